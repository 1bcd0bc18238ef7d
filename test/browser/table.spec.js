import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const bundle = "formloom.all.min.js";
const LINE = object(
  {
    name: TEXT,
    count: { type: "number", minimum: 1, description: "Whole packs" },
    size: {
      oneOf: [
        { const: "s", title: "Small" },
        { const: "l", title: "Large" },
      ],
    },
    gift: { type: "boolean" },
  },
  { title: "Line", required: ["name"] },
);
const tableOf = (items, more, form) =>
  object({ lines: { type: "array", items, ...more, "x-form": { widget: "table", ...form } } }, { required: ["lines"] });
const control = (page, name) => page.getByLabel(new RegExp(`^${name.replace(",", " ?,")}$`));

/** Pastes through the real clipboard. */
async function paste(target, text) {
  await target.page().context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await target.focus();
  await target.evaluate((_, copied) => navigator.clipboard.writeText(copied), text);
  await target.page().keyboard.press("ControlOrMeta+v");
}

test("a table has headers, named cells, errors in place, row tools, and cards when narrow", async ({ mount, page }) => {
  const { at, data, validate, axe, summary } = await mount(tableOf(LINE), { bundle });
  const table = page.getByRole("table", { name: "Lines" });
  const headers = ["Row", "Name", /^CountWhole packs$/, "Size", "Gift", "Actions", "Other details"];
  await expect(table.getByRole("columnheader")).toHaveText(headers);
  await expect(table.locator("th .fl-required")).toHaveText("Name");

  await button(page, "Add item Lines").click();
  await expect(control(page, "Name, Line 1")).toBeFocused();
  await page.keyboard.type("Tea");
  await button(page, "Add item Lines").click();
  await control(page, "Count, Line 2").fill("0");
  await expect(control(page, "Count, Line 2")).toHaveAccessibleDescription(/Whole packs/);
  await expect(page.getByText("Whole packs").filter({ visible: true })).toHaveCount(1);
  await control(page, "Gift, Line 1").check();
  await button(at("/lines/0/gift"), "Clear Gift").click();
  await validate();
  await expect(page.locator('td[data-path="/lines/1/name"] .fl-error')).toContainText("Name is required");
  await summary.getByRole("link").last().click();
  await expect(control(page, "Count, Line 2")).toBeFocused();
  const top = async (name) => (await control(page, name).boundingBox()).y;
  expect(await top("Name, Line 1")).toBe(await top("Count, Line 1"));
  expect(await axe()).toEqual([]);

  await at("/lines/0").locator("[data-action=down]").click();
  await expect(control(page, "Name, Line 2")).toHaveValue("Tea");
  await button(page, "Remove Line 2").click();
  await button(page, "Undo").click();
  expect(await data()).toEqual({ lines: [{ count: 0 }, { name: "Tea" }] });

  await page.setViewportSize({ width: 360, height: 800 });
  expect(await top("Count, Line 1")).toBeGreaterThan(await top("Name, Line 1"));
  expect((await at("/lines/0/name").locator("label").boundingBox()).width).toBeGreaterThan(30);
  await expect(table.getByRole("row")).toHaveCount(3);
  await expect(page.getByText("Whole packs").filter({ visible: true })).toHaveCount(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await axe()).toEqual([]);
});

test("whatever has no column is in its row", async ({ mount, page }) => {
  const items = {
    ...LINE,
    properties: { ...LINE.properties, tags: { type: "array", items: TEXT } },
    maxProperties: 4,
    if: { properties: { gift: { const: true } }, required: ["gift"] },
    then: { properties: { card: TEXT } },
  };
  const lines = [
    { name: "Tea", count: { a: 1 }, size: "s", tags: ["hot"], old: "kept" },
    "loose",
    null,
    { name: "Jam" },
  ];
  const schema = tableOf(items, {}, { props: { columns: ["gift", "name", "count"] } });
  const { at, data, validate, axe } = await mount(schema, { bundle, data: { lines } });
  await expect(page.getByRole("columnheader")).toContainText(["Gift", "Name", "Count"]);
  for (const path of ["0/count/a", "0/size", "0/tags/0", "0/old", "1", "2", "3/size"]) {
    await page.evaluate((pointer) => form.focus(pointer), `/lines/${path}`);
    await expect(at(`/lines/${path}`).locator(":focus")).toBeVisible();
  }
  await validate();
  await expect(at("/lines/0").locator(".fl-table-rest .fl-error").first()).toContainText("at most 4");
  expect(await data()).toEqual({ lines });
  expect(await axe()).toEqual([]);

  await control(page, "Gift, Line 4").check();
  await at("/lines/3/card").getByLabel("Card").fill("Enjoy");
  await expect(at("/lines/0/card")).toHaveCount(0);
  await at("/lines/1").locator("[data-action=branch]").selectOption({ index: 1 });
  await control(page, "Name, Line 2").fill("Oats");
  expect(await data()).toEqual({
    lines: [lines[0], { name: "Oats" }, null, { name: "Jam", gift: true, card: "Enjoy" }],
  });
});

test("pasted cells fill right and down as one step, and what is left out is said", async ({ mount, page }) => {
  const schema = tableOf(LINE, { minItems: 2, maxItems: 3 });
  const { at, data } = await mount(schema, { bundle, options: { locale: "de" } });
  const before = await data();
  const copied =
    '"Tea ""Earl""\r\nGrey"\t1.234,5\tlarge\tTRUE\r\n6" pot\tmany\ts\tnein\textra\r\nJam\t2\tHuge\t\r\nOats\t1\r\n';
  await paste(control(page, "Name, Line 1"), copied);
  await expect.poll(data).toEqual({
    lines: [
      { name: 'Tea "Earl"\nGrey', count: 1234.5, size: "l", gift: true },
      { name: '6" pot', size: "s", gift: false },
      { name: "Jam", count: 2 },
    ],
  });
  await expect(control(page, "Name, Line 1")).toBeFocused();
  await expect(control(page, "Count, Line 2")).toHaveValue("many");
  await expect(at("/lines/1/count").locator(".fl-error")).toBeVisible();
  await expect(page.locator(".fl-table-report li")).toHaveText([/1/, /Line 2.*extra/, /Line 3.*Huge.*Size/]);
  await page.evaluate(() => form.undo());
  expect(await data()).toEqual(before);
  await expect(control(page, "Count, Line 2")).toHaveValue("");

  await paste(control(page, "Count, Line 1"), "Gift\tname\nyes\tFigs\n");
  await expect.poll(data).toEqual({ lines: [{ name: "Figs", gift: true }] });
  await expect(page.locator(".fl-table-report")).toBeHidden();
  await paste(control(page, "Size, Line 1"), "Small\nLarge");
  await control(page, "Name, Line 1").press("End");
  await paste(control(page, "Name, Line 1"), " dried");
  await expect.poll(data).toEqual({ lines: [{ name: "Figs dried", size: "s", gift: true }, { size: "l" }] });
});

test("a paste into an empty table keeps defaults, follows conditions and never guesses a date", async ({
  mount,
  page,
}) => {
  const items = object(
    {
      due: { type: "string", format: "date" },
      note: TEXT,
      open: { type: "boolean" },
      id: { ...TEXT, readOnly: true },
      unit: { ...TEXT, default: "kg" },
    },
    { if: { properties: { open: { const: false } }, required: ["open"] }, then: { properties: { note: false } } },
  );
  const { data } = await mount(tableOf(items), { bundle });
  await paste(button(page, "Add item Lines"), "2027-03-01\ta\tyes\t7\n03/04/2027\t\tno\n");
  await expect.poll(data).toEqual({
    lines: [
      { due: "2027-03-01", note: "a", open: true, unit: "kg" },
      { open: false, unit: "kg" },
    ],
  });
  await expect(page.locator(".fl-table-report li")).toHaveText([/“7”.*cannot be changed/, /“03\/04\/2027”/]);
  const left = async (name) => (await control(page, name).boundingBox()).x;
  expect(await left("Unit, Lines 2")).toBe(await left("Unit, Lines 1"));
});

test("a read-only form shows the table as text", async ({ mount, page }) => {
  const data = { lines: [{ name: "Tea", size: "l", gift: true }] };
  const { at, axe } = await mount(tableOf(LINE), { bundle, data, options: { readOnly: true } });
  await expect(at("/lines/0/size").locator("output")).toHaveText("Large");
  await expect(page.getByRole("table").locator("input, select, button")).toHaveCount(0);
  await expect(page.getByRole("columnheader", { name: "Size" })).toBeVisible();
  expect(await axe()).toEqual([]);
});

test("rows with branches, rows of a map's shape and a value that is no list can all be edited", async ({
  mount,
  page,
}) => {
  const branch = (title, key) => ({ title, properties: { [key]: TEXT }, required: [key] });
  const { properties } = tableOf(
    object({ name: TEXT }, { title: "Contact", oneOf: [branch("Post", "town"), branch("Phone", "number")] }),
  );
  const loose = tableOf({ type: "object", additionalProperties: TEXT }).properties.lines;
  const schema = object({ ...properties, loose, wrong: tableOf(LINE).properties.lines });
  const { at, data, axe } = await mount(schema, { bundle, data: { loose: [{ a: "b" }], wrong: "text" } });
  await button(page, "Add item Lines").click();
  await control(page, "Name, Contact 1").fill("Ada");
  await at("/lines/0").locator("[data-action=branch]").selectOption("Phone");
  await at("/lines/0/number").getByRole("textbox").fill("123");
  await at("/loose/0").locator("[data-action=add]").click();
  for (const key of ["c", "Tab", "d"]) await page.keyboard.press(key);
  await expect(at("/wrong").getByRole("textbox")).toHaveValue("text");
  expect(await data()).toEqual({ lines: [{ name: "Ada", number: "123" }], loose: [{ a: "b", c: "d" }], wrong: "text" });
  expect(await axe()).toEqual([]);
  await at("/wrong").locator("[data-action=branch]").selectOption("List");
  await expect(at("/wrong").getByRole("table")).toBeVisible();
});

test("the editor leaves a table its rows and cells", async ({ mount, page }) => {
  const data = { lines: [{ name: "Tea" }] };
  const { axe } = await mount(tableOf(LINE), { bundle, data, options: { editor: true } });
  await page.evaluate(() => form.focus("/lines/0/count"));
  await expect(page.locator('tr[data-path="/lines/0"] > td[data-path="/lines/0/count"] input')).toBeFocused();
  expect(await axe()).toEqual([]);
});

test("rows of a long table can be reached, moved and added", async ({ mount, page }) => {
  const lines = Array.from({ length: 210 }, (_, index) => ({ name: `n${index}` }));
  const { at, data } = await mount(tableOf(object({ name: TEXT })), { bundle, data: { lines } });
  await page.evaluate(() => form.focus("/lines/150/name"));
  await expect(at("/lines/150/name").locator("input")).toBeInViewport();
  await page.keyboard.press("Alt+ArrowUp");
  await page.locator("[data-action=add]").click();
  await page.keyboard.type("last");
  const names = (await data()).lines.map(({ name }) => name);
  expect([names[149], names[150], names[210]]).toEqual(["n150", "n149", "last"]);
  expect(await page.locator("tbody input").evaluateAll((all) => all.map(({ value }) => value))).toEqual(names);
});
