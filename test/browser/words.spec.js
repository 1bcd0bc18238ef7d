import { expect, test } from "./fixtures.js";

const object = (properties, more) => ({ type: "object", properties, ...more });
const LEAD = "Where the manifests are.";
const REST = "The path starts at the root of the repository, and may hold a pattern: see https://a.example/paths.";
const LONG = `${LEAD} ${REST}`;

test("a long description is in full only in the first row or entry, wherever they move", async ({ mount, page }) => {
  const row = object({ folder: { type: "string", description: LONG } });
  const { at, axe } = await mount(
    object({ list: { type: "array", items: row }, map: { type: "object", additionalProperties: row } }),
    {
      data: { list: [{ folder: "a" }, { folder: "b" }], map: { one: { folder: "c" }, two: { folder: "d" } } },
    },
  );
  const link = (path) => at(path).getByRole("link", { name: "https://a.example/paths" });
  const expectCounts = async (counts) => {
    for (const [path, count] of Object.entries(counts)) await expect(link(path)).toHaveCount(count);
  };
  await expectCounts({ "/list/0": 1, "/list/1": 0, "/map/one": 1, "/map/two": 0 });
  await expect(link("/list/0")).toHaveAttribute("target", "_blank");
  await expect(at("/list/1").getByText(LEAD, { exact: true })).toBeVisible();
  await expect(at("/list/1").getByLabel("Folder")).toHaveAccessibleDescription(LONG);

  await at("/list/1").locator('[data-action="up"]').click();
  await at("/map/one").locator('[data-action="remove"]').click();
  await expect(at("/list/0").getByLabel("Folder")).toHaveValue("b");
  await expectCounts({ "/list/0": 1, "/list/1": 0, "/map/two": 1 });

  await at("/list/1").getByText("More", { exact: true }).click();
  await expect(link("/list/1")).toBeVisible();
  await expect(at("/list/1").getByText(LEAD, { exact: true })).toBeHidden();
  expect(await axe()).toEqual([]);
  await expect(page.getByRole("link")).toHaveCount(3);
});

test("the descriptions that editors read, and a second help text, describe their controls", async ({ mount, page }) => {
  const { field, at, axe } = await mount(
    object(
      {
        marked: { type: "string", description: "Plain", markdownDescription: "With `code`" },
        old: { type: "string", description: "A name.", deprecationMessage: "Use marked." },
        speed: {
          enum: ["slow", "fast", "other"],
          markdownEnumDescriptions: ["Takes *long*", "Is {{soon}} over"],
          "x-form": { optionOrder: "label" },
        },
        size: { enum: ["s", "l"], enumDescriptions: ["Small", "Large"] },
        below: { type: "string", description: "Hint.", "x-form": { help: "Not {{marked}}." } },
        asked: { type: "string", "x-form": { help: "On the **back**.", helpDisplay: "request" } },
      },
      { required: ["size"] },
    ),
  );
  await expect(field("Marked")).toHaveAccessibleDescription("With code");
  await expect(page.getByLabel("Old Deprecated")).toHaveAccessibleDescription("Use marked. A name.");
  await expect(page.getByRole("radio", { name: "l" })).toHaveAccessibleDescription("Large");
  for (const [option, hint] of [
    ["slow", "Takes long"],
    ["fast", "Is {{soon}} over"],
    ["other", ""],
  ]) {
    await field("Speed").selectOption(option);
    await expect(field("Speed")).toHaveAccessibleDescription(hint);
  }

  await field("Marked").fill("this");
  await expect(field("Below")).toHaveAccessibleDescription("Hint. Not this.");
  expect((await page.getByText("Not this.").boundingBox()).y).toBeGreaterThan((await field("Below").boundingBox()).y);
  await expect(field("Asked")).toHaveAccessibleDescription("On the back.");
  await expect(page.getByText("On the back.")).toBeHidden();
  await at("/asked").getByText("Help", { exact: true }).press("Enter");
  await expect(page.getByText("back", { exact: true })).toBeVisible();
  expect(await axe()).toEqual([]);
});

test("options come in the order asked for", async ({ mount }) => {
  const ordered = (optionOrder) => ({ enum: ["z", "ä", "a10", "a9"], "x-form": { optionOrder } });
  const { at } = await mount(
    object({
      label: ordered("label"),
      first: ordered(["a9", "gone"]),
      last: ordered(["a9", "*", "z"]),
      many: { type: "array", uniqueItems: true, items: { enum: ["b", "a"] }, "x-form": { optionOrder: "label" } },
    }),
    { options: { locale: "sv" } },
  );
  const options = (path) => at(path).locator('option:not([value=""])');
  await expect(options("/label")).toHaveText(["a9", "a10", "z", "ä"]);
  await expect(options("/first")).toHaveText(["a9", "z", "ä", "a10"]);
  await expect(options("/last")).toHaveText(["a9", "ä", "a10", "z"]);
  await expect(at("/many").locator("label")).toHaveText(["a", "b"]);
});

test("a box that must be ticked is marked, and a refused key leaves its value unmarked", async ({ mount }) => {
  const map = { type: "object", propertyNames: { pattern: "^a" }, additionalProperties: { type: "string" } };
  const { at, field, validate } = await mount(
    object({ agree: { const: true }, news: { type: "boolean" }, map }, { required: ["agree", "news"] }),
    { data: { map: { b: "text" } } },
  );
  await expect(at("/agree").locator("label")).toHaveClass(/fl-required/);
  await expect(field("Agree")).toHaveAttribute("aria-required", "true");
  await expect(at("/news").locator("label")).not.toHaveClass(/fl-required/);
  await validate();
  await expect(at("/map/b").locator('[aria-invalid="true"]')).toHaveAttribute("data-action", "key");
});
