import { expect, test } from "./fixtures.js";
import { button, object, picker, TEXT } from "./helpers.js";

const ENV = object({ env: { type: "object", additionalProperties: TEXT } });
const AB = { data: { env: { a: "1", b: "2" } } };
const keys = (scope) => scope.locator("[data-action=key]");

test("a new entry is named, then filled, from the keyboard", async ({ page, mount }) => {
  const form = await mount(ENV);
  await button(page, "Add entry Env").click();
  await page.keyboard.type("HOME");
  await page.keyboard.press("Tab");
  await page.keyboard.type("/root");
  expect(await form.data()).toEqual({ env: { HOME: "/root" } });
  expect(await form.axe()).toEqual([]);
});

test("a value typed before its name is kept", async ({ page, mount }) => {
  const form = await mount(ENV);
  await button(page, "Add entry Env").click();
  await form.field("New entry").fill("1");
  await keys(page).pressSequentially("ab");
  expect(await form.data()).toEqual({ env: { ab: "1" } });
});

test("renaming keeps the entry's place and focus, even through a name that is taken", async ({ page, mount }) => {
  const form = await mount(ENV, AB);
  await keys(page).first().selectText();
  await page.keyboard.type("bee");
  await expect(keys(form.at("/env/bee"))).toBeFocused();
  expect(JSON.stringify(await form.data())).toBe('{"env":{"bee":"1","b":"2"}}');
  await page.evaluate(() => form.undo());
  expect(await form.data()).toEqual(AB.data);
  await expect(keys(page).first()).toHaveValue("a");
});

for (const [name, message] of [
  ["", /Enter a name/],
  ["b", /already in use/],
]) {
  test(`the name "${name}" is an error that overwrites nothing`, async ({ page, mount }) => {
    const form = await mount(ENV, AB);
    await keys(page).first().fill(name);
    await page.keyboard.press("Tab");
    await expect(keys(page).first()).toHaveAccessibleDescription(message);
    expect(await form.data()).toEqual(AB.data);
    await form.submit();
    await form.summary.getByRole("link").click();
    await expect(keys(page).first()).toBeFocused();
  });
}

test("a duplicate name is taken once the other entry gives it up", async ({ page, mount }) => {
  const form = await mount(ENV, AB);
  await keys(page).first().fill("b");
  await button(form.at("/env/b"), "Remove b").click();
  expect(await form.errors()).toEqual([]);
  expect(await form.data()).toEqual({ env: { b: "1" } });
});

test("a removed entry comes back in its place", async ({ page, mount }) => {
  const form = await mount(ENV, AB);
  await button(page, "Remove a").click();
  await expect(form.field("b")).toBeFocused();
  expect(await form.data()).toEqual({ env: { b: "2" } });
  await button(page, "Undo").click();
  expect(JSON.stringify(await form.data())).toBe(JSON.stringify(AB.data));
});

test("the pattern that a name matches decides the control", async ({ page, mount }) => {
  const patternProperties = { "^is": { type: "boolean" }, "^n": { type: "number" } };
  const form = await mount({ type: "object", patternProperties, additionalProperties: false });
  await page.getByRole("button", { name: "Add" }).click();
  await page.keyboard.type("isOpen");
  await page.getByRole("checkbox").check();
  expect(await form.data()).toEqual({ isOpen: true });
  await keys(page).fill("other");
  await keys(page).blur();
  await expect(keys(page)).toHaveAccessibleDescription(/name is not allowed/);
});

test("a name that propertyNames refuses is reported at the name", async ({ page, mount }) => {
  const schema = { type: "object", additionalProperties: TEXT, propertyNames: { pattern: "^[a-z]+$" } };
  const form = await mount(schema, { data: { a: "1" } });
  await keys(page).fill("A");
  await form.field("a").focus();
  await expect(keys(page)).toHaveAccessibleDescription(/name is not allowed/);
  await form.submit();
  await form.summary.getByRole("link").click();
  await expect(keys(page)).toBeFocused();
});

test("a free-form value is built to any depth", async ({ page, mount }) => {
  const form = await mount(object({ meta: {} }));
  await picker(form.at("/meta")).selectOption("Group of fields");
  await button(page, "Add entry Meta").click();
  await page.keyboard.type("sizes");
  await picker(form.at("/meta/sizes")).selectOption("List");
  await button(page, "Add item sizes").click();
  await picker(form.at("/meta/sizes/0")).selectOption("Number");
  await form.at("/meta/sizes/0").getByRole("textbox").fill("7");
  expect(await form.data()).toEqual({ meta: { sizes: [7] } });
  expect(await form.axe()).toEqual([]);
});

test("an undescribed loaded value is shown and can be edited", async ({ mount }) => {
  const form = await mount(object({ name: TEXT }), { data: { old: { sizes: [1] } } });
  await form.at("/old/sizes/0").getByRole("textbox").fill("2");
  expect(await form.data()).toEqual({ old: { sizes: [2] } });
});

test("a loaded value of the wrong type is shown and can be replaced", async ({ page, mount }) => {
  const form = await mount(object({ name: TEXT }), { data: { name: ["Ada"] } });
  await expect(form.at("/name/0").getByRole("textbox")).toHaveValue("Ada");
  await picker(form.at("/name")).selectOption("Text");
  await page.keyboard.type("Bo");
  expect(await form.data()).toEqual({ name: "Bo" });
});

for (const [type, value] of [
  ["array", []],
  ["object", {}],
  [["number", "null"], null],
]) {
  test(`${JSON.stringify(value)} can be entered where a value is required`, async ({ page, mount }) => {
    const form = await mount(object({ thing: { type } }, { required: ["thing"] }), { data: {} });
    await form.validate();
    await page.getByRole("button", { name: /Leave empty|Use no value/ }).click();
    expect(await form.data()).toEqual({ thing: value });
    await expect(form.summary).toBeHidden();
    await expect(form.at("/thing").locator(":focus")).toHaveCount(1);
  });
}
