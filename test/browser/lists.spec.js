import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const TAGS = object({ tags: { type: "array", items: TEXT, maxItems: 3 } });
const ABC = { data: { tags: ["a", "b", "c"] } };

test("Add appends a row, focuses it and says so, until the list is full", async ({ page, mount }) => {
  const form = await mount(TAGS, { data: { tags: ["a", "b"] } });
  await button(page, "Add item Tags").click();
  await expect(form.field("Tags 3")).toBeFocused();
  await expect(page.getByRole("status")).toHaveText("Tags 3 added");
  await page.keyboard.type("c");
  expect(await form.data()).toEqual(ABC.data);
  await expect(button(page, "Add item Tags")).toBeHidden();
  expect(await form.axe()).toEqual([]);
});

test("Remove moves focus to the next row, and Undo brings the row back", async ({ page, mount }) => {
  const form = await mount(TAGS, ABC);
  await button(page, "Remove Tags 2").click();
  await expect(form.at("/tags/1").getByRole("textbox")).toBeFocused();
  await expect(form.field("Tags 2")).toHaveValue("c");
  await expect(page.getByRole("status")).toHaveText("Tags 2 removed");

  await button(page, "Undo").click();
  expect(await form.data()).toEqual(ABC.data);
  await expect(form.at("/tags").locator(":focus")).toHaveCount(1);
  await expect(button(page, "Undo")).toBeHidden();
});

test("removing the last row removes an optional list and focuses Add", async ({ page, mount }) => {
  const form = await mount(TAGS, { data: { tags: ["a"] }, bundle: "formloom.all.min.js" });
  await button(page, "Remove Tags 1").click();
  expect(await form.data()).toEqual({});
  await expect(button(page, "Add item Tags")).toBeFocused();
  await page.keyboard.press("Control+z");
  expect(await form.data()).toEqual({ tags: ["a"] });
  await page.keyboard.press("Control+Shift+z");
  expect(await form.data()).toEqual({});
});

test("a moved row takes focus and its pointers along", async ({ page, mount }) => {
  const data = [{ name: "a" }, { name: "b" }, { name: "c" }];
  const form = await mount({ type: "array", items: object({ name: TEXT }) }, { data, bundle: "formloom.all.min.js" });
  await button(page, "Move down Item 1").press("Enter");
  await expect(button(page, "Move down Item 2")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(button(page, "Move up Item 3")).toBeFocused();
  await expect(page.getByRole("status")).toHaveText("Moved to position 3 of 3");
  await expect(form.at("/2/name").getByRole("textbox")).toHaveValue("a");
  expect(await form.data()).toEqual([data[1], data[2], data[0]]);

  await page.keyboard.press("Control+z");
  await expect(button(page, "Move up Item 2")).toBeFocused();
});

test("a row's unreadable text and its error move with it", async ({ page, mount }) => {
  const form = await mount({ type: "array", items: { type: "integer" } }, { data: [1, 2] });
  await form.field("Item 1").fill("4o");
  await button(page, "Move down Item 1").click();
  await expect(form.field("Item 2")).toHaveValue("4o");
  await expect(form.field("Item 2")).toHaveAccessibleDescription(/Item 2 must be a whole number/);
});

test("in nested lists, focus goes to the Add button of the list that was emptied", async ({ page, mount }) => {
  await mount({ type: "array", items: { type: "array", items: TEXT } }, { data: [["a"], ["b"]] });
  await button(page, "Remove Item 2 1").click();
  await expect(button(page, "Add item Item 2")).toBeFocused();
});

test("a tuple has fixed positions and ends at the last one that is filled", async ({ page, mount }) => {
  const prefixItems = ["X", "Y"].map((title) => ({ title, type: "number" }));
  const form = await mount(object({ point: { type: "array", prefixItems, items: false } }));
  await form.field("X").pressSequentially("12");
  await form.field("Y").pressSequentially("34");
  expect(await form.data()).toEqual({ point: [12, 34] });
  await expect(page.getByRole("button")).toHaveCount(0);
  await form.field("Y").clear();
  await expect(form.field("Y")).toBeFocused();
  expect(await form.data()).toEqual({ point: [12] });
  await form.field("X").clear();
  expect(await form.data()).toEqual({});
});

test("unreadable text in a tuple stays on screen and blocks the submit", async ({ mount }) => {
  const form = await mount(object({ point: { type: "array", prefixItems: [{ title: "X", type: "number" }] } }));
  await form.field("X").pressSequentially("1x");
  await expect(form.field("X")).toHaveValue("1x");
  expect(await form.errors()).toMatchObject([{ path: "/point/0" }]);
});

const DAYS = object({ days: { type: "array", uniqueItems: true, items: { enum: ["Mon", "Tue"] } } });

test("a checkbox group keeps the loaded order, and goes when nothing is ticked", async ({ mount }) => {
  const form = await mount(DAYS, { data: { days: ["Tue", "Sun"] } });
  await form.field("Mon").check();
  expect(await form.data()).toEqual({ days: ["Tue", "Sun", "Mon"] });
  for (const day of ["Mon", "Tue", "Sun"]) await form.field(day).uncheck();
  await expect(form.field("Sun")).toBeFocused();
  expect(await form.data()).toEqual({});
});

test("a ticked value that is not allowed is reported at its group", async ({ page, mount }) => {
  const form = await mount(DAYS, { data: { days: ["Sun"] } });
  await form.submit();
  await expect(page.getByRole("group", { name: "Days" })).toHaveAccessibleDescription(/must be/);
  await form.summary.getByRole("link").click();
  await expect(form.field("Mon")).toBeFocused();
  await form.field("Sun").uncheck();
  await expect(form.summary).toBeHidden();
});

test("a new row of a list of choices starts on its first branch, with focus inside", async ({ page, mount }) => {
  const oneOf = ["circle", "square"].map((kind) => object({ kind: { const: kind }, size: TEXT }));
  const form = await mount(object({ shapes: { type: "array", items: { oneOf } } }));
  await button(page, "Add item Shapes").click();
  await expect(form.at("/shapes/0").getByRole("combobox")).toBeFocused();
  expect(await form.data()).toEqual({ shapes: [{ kind: "circle" }] });
});

test("a row added after a tuple's positions can be removed, and the positions cannot", async ({ page, mount }) => {
  const form = await mount({ type: "array", prefixItems: [{ ...TEXT, title: "Command" }], items: TEXT });
  await form.field("Command").fill("ls");
  await button(page, "Add item Item").click();
  await page.keyboard.type("-l");
  expect(await form.data()).toEqual(["ls", "-l"]);
  await page.getByRole("button", { name: "Remove" }).click();
  expect(await form.data()).toEqual(["ls"]);
});
