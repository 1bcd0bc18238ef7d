import { fileURLToPath } from "node:url";
import { readAll } from "../../scripts/specifications.js";
import { axe, expect, field, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const THEMES = {
  bootstrap5: { stylesheet: "bootstrap/dist/css/bootstrap.min.css", main: "container" },
  govuk: {
    stylesheet: "govuk-frontend/dist/govuk/govuk-frontend.min.css",
    main: "govuk-width-container",
    options: { mark: "optional", headingLevel: 1 },
  },
};

/** Opens a page that has the framework's stylesheet in place of formloom.css. Returns a function that shows a form. */
async function open(page, theme) {
  const { stylesheet, main, options } = THEMES[theme];
  const body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="/node_modules/${stylesheet}"><link rel="stylesheet" href="/dist/formloom-themes.css">
    <script src="/dist/formloom.all.min.js"></script><main class="${main}"><div id="here"></div></main></html>`;
  await page.route("http://localhost/**", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/") return route.fulfill({ body, contentType: "text/html" });
    // GOV.UK's font is left out: Arial stands in.
    if (pathname.startsWith("/assets/")) return route.abort();
    return route.fulfill({ path: fileURLToPath(new URL(`../..${pathname}`, import.meta.url)) });
  });
  await page.goto("http://localhost/");
  return (schema, data) =>
    page.evaluate(
      ({ schema, data, theme, options }) => {
        globalThis.form?.destroy();
        globalThis.form = Formloom.create(schema, { theme: Formloom.themes[theme], submitButton: true, ...options });
        form.render("#here", data);
        return form.settled();
      },
      { schema, data, theme, options },
    );
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

for (const theme of Object.keys(THEMES))
  test(`${theme}: every example passes axe and fits 360 px, with and without errors`, async ({ page }) => {
    test.setTimeout(300_000);
    await page.setViewportSize({ width: 360, height: 800 });
    const show = await open(page, theme);
    for (const [path, examples] of readAll("examples.json"))
      for (const [index, { name, schema, data }] of examples.entries()) {
        const check = async (state) => {
          expect.soft(await axe(page), `${path}: ${name}, ${state}`).toEqual([]);
          expect.soft(await overflow(page), `${path}: ${name}, ${state}`).toBeLessThanOrEqual(0);
        };
        await show(schema, data);
        if (index === 0) await check("as loaded");
        if (!(await page.evaluate(() => form.validate()))) await check("with errors");
      }
  });

const CONTACT = {
  field: "by",
  reveal: { Email: [{ field: "email", required: true }] },
};
const APPLICATION = object(
  { name: { ...TEXT, title: "Full name" }, by: { title: "Contact by", enum: ["Email", "Post"] }, email: TEXT },
  {
    required: ["name", "by"],
    "x-form": {
      layout: {
        type: "steps",
        items: [
          { type: "step", id: "you", title: "About you", items: ["name", CONTACT] },
          { type: "step", id: "check", title: "Check your answers", items: [{ type: "summary" }] },
        ],
      },
    },
  },
);

test("govuk: a journey has the look of GOV.UK, errors included", async ({ page }) => {
  const RED = "rgb(202, 53, 53)";
  const show = await open(page, "govuk");
  await show(APPLICATION);
  await expect(page.getByRole("heading", { level: 1 })).toHaveCSS("font-size", "36px");
  await expect(field(page, "Full name")).toHaveCSS("border", "2px solid rgb(11, 12, 12)");
  await expect(button(page, "Continue")).toHaveCSS("background-color", "rgb(15, 122, 82)");
  await expect(page.getByRole("radio", { name: "Email" })).toHaveCSS("width", "44px");

  await page.getByRole("radio", { name: "Email" }).check();
  await expect(page.locator(".fl-reveal")).toHaveCSS("border-left-width", "4px");
  await button(page, "Continue").click();
  await expect(page.locator(".fl-summary")).toHaveCSS("border", `5px solid ${RED}`);
  await expect(field(page, "Full name")).toHaveCSS("border-color", RED);
  for (const path of ["/name", "/email"])
    await expect(page.locator(`[data-path="${path}"]`)).toHaveCSS("border-left", `5px solid ${RED}`);

  await field(page, "Full name").fill("Asha Rao");
  await page.getByRole("textbox", { name: "Email" }).fill("asha@example.com");
  await button(page, "Continue").click();
  await expect(page.getByRole("term").first()).toHaveCSS("display", "table-cell");
  expect(await axe(page)).toEqual([]);
});

test("bootstrap5: a journey has the look of Bootstrap, errors included", async ({ page }) => {
  const show = await open(page, "bootstrap5");
  await show(APPLICATION);
  await expect(field(page, "Full name")).toHaveCSS("border", "1px solid rgb(222, 226, 230)");
  await expect(button(page, "Continue")).toHaveCSS("background-color", "rgb(13, 110, 253)");

  await button(page, "Continue").click();
  await expect(page.locator(".fl-summary")).toHaveCSS("background-color", "rgb(248, 215, 218)");
  await expect(field(page, "Full name")).toHaveCSS("border-color", "rgb(220, 53, 69)");
  await expect(page.getByRole("radio", { name: "Post" })).toHaveCSS("border-color", "rgb(220, 53, 69)");
  await expect(page.locator('[data-path="/name"] .fl-error')).toBeVisible();

  await field(page, "Full name").fill("Asha Rao");
  await expect(field(page, "Full name")).not.toHaveClass(/is-invalid/);
  await page.getByRole("radio", { name: "Post" }).check();
  await button(page, "Continue").click();
  await expect(page.getByRole("term").first()).toHaveCSS("font-weight", "700");
  expect(await axe(page)).toEqual([]);
});
