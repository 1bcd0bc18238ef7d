import { tailwind } from "formloom/themes";
import { readAll } from "../../scripts/specifications.js";
import { axe, expect, field, test } from "./fixtures.js";
import { object, TEXT } from "./helpers.js";
import { buildCss, FORMS, LAYERED, open, OWN_ACCENT, THEMED } from "./tailwind-page.js";

const CHOICES = object({
  news: { type: "boolean", title: "News", "x-form": { widget: "checkbox" } },
  by: { title: "By", enum: ["Email", "Post"], "x-form": { widget: "radios" } },
  size: { title: "Size", enum: ["S", "M"], "x-form": { widget: "select" } },
  name: { ...TEXT, title: "Name", description: "- One\n- Two", "x-form": { class: "mt-12" } },
});

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

/** The shares of a control's middle that are coloured, light and dark. */
async function shades(control) {
  const bytes = [...(await control.screenshot())];
  return control.evaluate(async (_, bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(4, 4, image.width - 8, image.height - 8);
    const shares = { coloured: 0, light: 0, dark: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [low, , high] = data.slice(at, at + 3).sort();
      shares[high - low > 50 ? "coloured" : low > 127 ? "light" : "dark"] += 4 / data.length;
    }
    return shares;
  }, bytes);
}

test("the manual's stylesheet has every class of the theme, thanks to its @source", async ({ page }) => {
  const classes = [...new Set(Object.values(tailwind).flatMap((list) => list.split(" ")))];
  const missingFrom = async (source) =>
    page.evaluate(
      ([classes, css]) => classes.filter((name) => !css.includes(`.${CSS.escape(name)}`)),
      [classes, await buildCss(source)],
    );
  expect(await missingFrom(THEMED)).toEqual([]);
  expect(await missingFrom(LAYERED)).toContain("font-semibold");
});

for (const [colorScheme, plugin] of [
  ["light", ""],
  ["dark", FORMS],
])
  test(`every example passes axe and fits 360 px in the ${colorScheme} theme`, async ({ page }) => {
    test.setTimeout(300_000);
    await page.setViewportSize({ width: 360, height: 800 });
    await page.emulateMedia({ colorScheme });
    const show = await open(page, await buildCss(THEMED + plugin), { theme: "tailwind" });
    const check = async (name) => {
      expect.soft(await axe(page), name).toEqual([]);
      expect.soft(await overflow(page), name).toBeLessThanOrEqual(0);
    };
    for (const [path, examples] of readAll("examples.json"))
      for (const { name, schema, data } of examples) {
        await show(schema, data);
        await page.evaluate(() => form.validate());
        await check(`${path}: ${name}`);
      }
    await show(CHOICES, { news: true, size: "XL" }, { editor: true });
    await page.evaluate(() => form.validate());
    await check("the editor");
  });

for (const [look, source, settings] of [
  ["the theme", THEMED, { theme: "tailwind" }],
  ["the theme with the forms plugin", THEMED + FORMS, { theme: "tailwind" }],
  ["the layered default look with the forms plugin", LAYERED + FORMS],
  [
    "formloom.css before the forms plugin",
    `@import "tailwindcss";${FORMS}`,
    { sheets: ["/dist/formloom.css", "/app.css"] },
  ],
  [
    "formloom.css after the forms plugin",
    `@import "tailwindcss";${FORMS}`,
    { sheets: ["/app.css", "/dist/formloom.css"] },
  ],
])
  test(`${look}: ticks show, a select has one arrow and Preflight flattens nothing`, async ({ page }) => {
    const show = await open(page, await buildCss(source), settings);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await show(CHOICES);
      for (const control of [field(page, "News"), field(page, "Post")]) {
        expect((await shades(control))[colorScheme], `empty, ${colorScheme}`).toBeGreaterThan(0.9);
        await control.check();
        await page.mouse.move(0, 0);
        const { coloured } = await shades(control);
        expect(coloured, `ticked, ${colorScheme}`).toBeGreaterThan(0.3);
        expect(coloured, `its mark, ${colorScheme}`).toBeLessThan(0.97);
      }
      expect(await axe(page)).toEqual([]);
    }
    await expect(field(page, "Size")).toHaveCSS("appearance", "none");
    await expect(field(page, "Size")).toHaveCSS("background-image", /^linear-gradient(?!.*url)/);
    await expect(field(page, "Name")).toHaveCSS("border-top-width", "1px");
    await expect(field(page, "Name")).toHaveCSS("border-radius", "6px");
    await expect(page.getByRole("list")).toHaveCSS("list-style-type", "disc");
  });

test("utilities in a theme and in x-form.class beat the layered default look", async ({ page }) => {
  const show = await open(page, await buildCss(`${LAYERED}@source inline("mt-12 rounded-none px-6");`));
  await show(CHOICES, {}, { theme: { input: "rounded-none px-6" } });
  await expect(page.locator('[data-path="/name"]')).toHaveCSS("margin-top", "48px");
  await expect(field(page, "Name")).toHaveCSS("border-radius", "0px");
  await expect(field(page, "Name")).toHaveCSS("padding-left", "24px");
});

test("the theme takes the app's accent, and its dark variant", async ({ page }) => {
  const colours = "@theme { --color-emerald-700: #007a55; --color-emerald-400: #00d492; }";
  const source = `${THEMED}@custom-variant dark (&:where(.dark, .dark *));${colours}${OWN_ACCENT}`;
  await page.emulateMedia({ colorScheme: "dark" });
  const show = await open(page, await buildCss(source), { theme: "tailwind" });
  await show(CHOICES);
  const submit = page.getByRole("button", { name: "Submit" });
  await expect(submit).toHaveCSS("background-color", "rgb(0, 122, 85)");
  await page.evaluate(() => document.documentElement.classList.add("dark"));
  await expect(submit).toHaveCSS("background-color", "rgb(0, 212, 146)");
  expect(await axe(page)).toEqual([]);
});

test("a page's own plain rules still beat what undoes a reset", async ({ page }) => {
  const css = "input { appearance: none } ul { list-style: square }";
  const show = await open(page, css, { sheets: ["/app.css", "/dist/formloom.css"] });
  await show(CHOICES);
  await expect(field(page, "News")).toHaveCSS("appearance", "none");
  await expect(page.getByRole("list")).toHaveCSS("list-style-type", "square");
});
