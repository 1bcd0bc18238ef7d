import { startServer } from "../../scripts/server.js";
import { axe, expect, field, test } from "./fixtures.js";

const SCHEMA = JSON.stringify({ type: "object", properties: { seats: { type: "integer", maximum: 10 } } });

async function output(page, name) {
  return JSON.parse(await page.getByRole("region", { name }).locator("pre").textContent());
}

let server;
test.beforeAll(async () => (server = await startServer(0)));
test.afterAll(() => server.close());
test.beforeEach(({ page }) => page.goto(server.url));

test("a pasted schema and data become a form whose data and errors show live", async ({ page }) => {
  await field(page, "Schema").fill(SCHEMA);
  await field(page, "Data to load").fill('{ "seats": 3 }');
  await expect(field(page, "Seats")).toHaveValue("3");
  expect(await output(page, "getErrors()")).toEqual([]);

  await field(page, "Seats").fill("11");
  await expect.poll(() => output(page, "getData()")).toEqual({ seats: 11 });
  expect(await output(page, "getErrors()")).toMatchObject([{ path: "/seats", keyword: "maximum" }]);
});

test("the sample form can be submitted", async ({ page }) => {
  await field(page, "Name").fill("Ada");
  await field(page, "Email").fill("ada@example.com");
  await field(page, "Email").press("Enter");
  await expect(page.locator("#status")).toHaveText("Submitted");
});

for (const { mistake, editor, text, message } of [
  { mistake: "a schema that is not JSON", editor: "Schema", text: "{ oops", message: /not JSON/ },
  { mistake: "data that is not JSON", editor: "Data to load", text: "[1,", message: /not JSON/ },
  { mistake: "a broken schema", editor: "Schema", text: '{ "$ref": "#/nowhere" }', message: /nowhere/ },
]) {
  test(`${mistake} is explained, and the last good form stays until it is mended`, async ({ page }) => {
    await field(page, "Name").fill("Ada");
    const good = await field(page, editor).inputValue();

    await field(page, editor).fill(text);
    await expect(field(page, editor)).toHaveAccessibleDescription(message);
    await expect(field(page, "Name")).toHaveValue("Ada");

    await field(page, editor).fill(good);
    await expect(field(page, editor)).toHaveAccessibleDescription("");
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`the ${colorScheme} playground is accessible and fits a phone`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 740 });
    await expect(field(page, "Name")).toBeVisible();
    expect(await axe(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });
}

test("the server gives out the pages and the build, and nothing else of the project", async ({ page }) => {
  const status = async (path) => (await page.request.get(server.url + path)).status();
  expect(await status("examples/basic.html")).toBe(200);
  expect(await status("dist/missing.js")).toBe(404);
  expect(await status("package.json")).toBe(404);
  expect(await status("dist/..%2Fpackage.json")).toBe(404);
});
