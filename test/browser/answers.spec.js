// Answers that a person must be able to give and to take back, on the page.
import { expect, test } from "./fixtures.js";

const TEXT = { type: "string" };
const object = (properties, more) => ({ type: "object", properties, ...more });

test("a form that is fed its own data can be typed into", async ({ page, mount }) => {
  const members = {
    amount: { type: "number" },
    day: { ...TEXT, format: "date" },
    notes: { additionalProperties: TEXT },
  };
  const form = await mount(object(members));
  await page.evaluate(() => form.on("change", (data) => form.setData(data)));
  await form.field("Amount").pressSequentially("-5.5");
  await form.field("Day").pressSequentially("05052031");
  await page.getByRole("button", { name: "Add entry" }).click();
  await page.keyboard.type("a");
  await page.getByLabel("a", { exact: true }).fill("b");
  expect(await form.data()).toEqual({ amount: -5.5, day: "2031-05-05", notes: { a: "b" } });
});

test("an optional group that a radio has begun can be removed again", async ({ page, mount }) => {
  const gift = object({ paper: { enum: ["red", "gold"] }, to: TEXT }, { required: ["paper", "to"] });
  const form = await mount(object({ name: TEXT, gift }));
  await page.getByRole("radio", { name: "red" }).check();
  expect(await form.validate()).toBe(false);
  await page.getByRole("button", { name: "Clear Gift" }).click();
  await expect(page.getByRole("radio", { name: "red" })).not.toBeChecked();
  expect(await form.data()).toEqual({});
  expect(await form.validate()).toBe(true);
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await form.data()).toEqual({ gift: { paper: "red" } });
});

test("so can one that a layout places member by member", async ({ page, mount }) => {
  const gift = object({ paper: { enum: ["red", "gold"] } }, { required: ["paper"] });
  const form = await mount(object({ gift }, { "x-form": { layout: ["gift/paper"] } }), {
    bundle: "formloom.all.min.js",
  });
  await page.getByRole("radio", { name: "red" }).check();
  await page.getByRole("button", { name: "Clear Paper" }).click();
  expect(await form.data()).toEqual({});
});

test("only a map entry can be left as empty text", async ({ page, mount }) => {
  const form = await mount(object({ name: TEXT, notes: { additionalProperties: TEXT } }, { required: ["name"] }));
  await form.validate();
  await expect(page.getByRole("button", { name: "Leave empty" })).toHaveCount(0);
  await page.getByRole("button", { name: "Add entry" }).click();
  await page.keyboard.type("a");
  await page.getByRole("button", { name: "Leave empty" }).click();
  expect(await form.data()).toEqual({ notes: { a: "" } });
});

test("a map's key box offers the names that are allowed", async ({ page, mount }) => {
  await mount({ propertyNames: { enum: ["mon", "tue"] }, additionalProperties: TEXT }, { data: { mon: "9" } });
  const offered = await page.getByLabel("Name").evaluate(({ list }) => [...list.options].map(({ value }) => value));
  expect(offered).toEqual(["mon", "tue"]);
});

test("the rows that a list must have are there to type into", async ({ mount }) => {
  const point = { type: "array", items: { type: "number" }, minItems: 2, maxItems: 2 };
  const form = await mount(object({ point }, { required: ["point"] }));
  await form.field("Point 1").pressSequentially("-1");
  await form.field("Point 2").pressSequentially("20");
  expect(await form.data()).toEqual({ point: [-1, 20] });
  expect(await form.axe()).toEqual([]);
});
