import { expect, test } from "./fixtures.js";
import { choices, object, picker, TEXT } from "./helpers.js";

const CARD = object({ kind: { const: "card" }, number: TEXT, note: TEXT }, { required: ["kind", "number"] });
const CASH = object({ kind: { const: "cash" }, till: TEXT, note: TEXT }, { required: ["kind", "till"] });
const PAYMENT = object({ pay: { oneOf: [CARD, CASH] } });

test("branches without titles are named by their const, keys or type, in one flat picker", async ({ mount }) => {
  const byKeys = { oneOf: [object({ filePath: TEXT }), object({ webAddress: TEXT })] };
  const source = { anyOf: [{ type: ["string", "boolean"] }, byKeys] };
  const form = await mount(object({ ...PAYMENT.properties, source }));
  await expect(choices(picker(form.at("/pay")))).toContainText(["Card", "Cash"]);
  await expect(form.at("/source").getByRole("combobox")).toHaveCount(1);
  await expect(choices(picker(form.at("/source")))).toContainText(["Text", "Yes or no", "File path", "Web address"]);
  expect(await form.axe()).toEqual([]);
});

test("invalid loaded data opens its own branch and gets that branch's errors", async ({ mount }) => {
  const form = await mount(PAYMENT, { data: { pay: { kind: "cash" } } });
  await form.validate();
  await expect(form.summary.getByRole("link")).toHaveText(["Till is required"]);
});

test("switching away and back loses nothing, and focus stays on the picker", async ({ page, mount }) => {
  const data = { pay: { kind: "card", number: "42", note: "tip" } };
  const form = await mount(PAYMENT, { data });
  await picker(page).press("ArrowDown");
  expect(await form.data()).toEqual({ pay: { kind: "cash", note: "tip" } });
  await expect(picker(page)).toBeFocused();
  await page.keyboard.press("ArrowUp");
  expect(await form.data()).toEqual(data);
  await expect(picker(page)).toBeFocused();
});

test("an optional choice can be taken back", async ({ page, mount }) => {
  const form = await mount(PAYMENT);
  await picker(page).selectOption("Card");
  await picker(page).selectOption("Choose…");
  expect(await form.data()).toEqual({});
});

test("the arrow keys pass through every type and back to the loaded value", async ({ page, mount }) => {
  const form = await mount(object({ any: {} }), { data: { any: "text" } });
  await picker(page).focus();
  for (const value of [undefined, false, {}, [], null]) {
    await page.keyboard.press("ArrowDown");
    expect((await form.data()).any).toEqual(value);
  }
  for (let step = 0; step < 5; step++) await page.keyboard.press("ArrowUp");
  expect(await form.data()).toEqual({ any: "text" });
});

test("a pick holds while its value is half typed", async ({ page, mount }) => {
  const oneOf = [
    { title: "Code", ...TEXT, maxLength: 3 },
    { title: "Email", ...TEXT, format: "email" },
  ];
  const form = await mount(object({ contact: { oneOf } }));
  await picker(page).selectOption("Email");
  await page.getByRole("textbox").pressSequentially("ab");
  await expect(picker(page)).toHaveValue("Email");
  await page.keyboard.type("@example.com");
  expect(await form.data()).toEqual({ contact: "ab@example.com" });
});

test("focusing a field with a picker focuses its text box", async ({ page, mount }) => {
  await mount(object({ size: { type: ["string", "number"] } }));
  await page.evaluate(() => form.focus("/size"));
  await expect(page.getByRole("textbox", { name: "Size" })).toBeFocused();
});

const ADDRESS = object(
  { country: TEXT, phone: TEXT },
  {
    if: { properties: { country: { pattern: "^(US|に)" } }, required: ["country"] },
    then: { properties: { state: TEXT, country: { description: "Ships by air" } } },
  },
);
const paths = (page) => page.locator("[data-path^='/']").evaluateAll((all) => all.map((one) => one.dataset.path));

test("a conditional field follows the one that decides it, and keeps its value while away", async ({ page, mount }) => {
  const form = await mount(ADDRESS, { data: { country: "US", state: "Ohio" } });
  expect(await paths(page)).toEqual(["/country", "/state", "/phone"]);
  await form.field("Country").press("Home");
  await page.keyboard.type("A");
  expect(await form.data()).toEqual({ country: "AUS" });
  await page.keyboard.press("Backspace");
  await expect(form.field("State")).toHaveValue("Ohio");
  await page.keyboard.type("B");
  expect(await form.data()).toEqual({ country: "BUS" });
});

test("a field that appears does not interrupt an IME composition", async ({ page, mount }) => {
  const form = await mount(ADDRESS);
  const ime = await page.context().newCDPSession(page);
  await form.field("Country").focus();
  for (const text of ["n", "に", "にほ"]) {
    await ime.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await expect(form.field("Country")).toHaveValue(text);
  }
  await expect(form.field("State")).toBeVisible();
  await ime.send("Input.insertText", { text: "日本" });
  expect(await form.data()).toEqual({ country: "日本" });
});

test("a field whose own text changes its control keeps focus", async ({ page, mount }) => {
  const contact = { ...TEXT, if: { pattern: "@" }, then: { format: "email" } };
  const form = await mount(object({ contact }));
  await form.field("Contact").focus();
  await page.keyboard.type("ada@example.com");
  expect(await form.data()).toEqual({ contact: "ada@example.com" });
});

test("a branch that another field decides has no picker", async ({ page, mount }) => {
  const branch = (pet, more) => ({ properties: { pet: { const: pet }, ...more } });
  const dependencies = { pet: { oneOf: [branch("Cat", { lives: TEXT }), branch("Dog", { breed: TEXT })] } };
  const form = await mount(object({ pet: { enum: ["Cat", "Dog"] } }, { dependencies }));
  await form.field("Pet").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  expect(await paths(page)).toEqual(["/pet", "/breed"]);
  await expect(picker(page)).toHaveCount(0);
  await expect(form.field("Pet")).toBeFocused();
});

test("radios keep focus when their own answer brings in another rule for them", async ({ page, mount }) => {
  const rule = {
    if: { properties: { size: { const: "M" } } },
    then: { properties: { size: { description: "Fits most" } } },
  };
  const form = await mount(object({ size: { enum: ["S", "M", "L"] } }, { required: ["size"], ...rule }));
  await form.field("S").check();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect(form.field("L")).toBeFocused();
  expect(await form.data()).toEqual({ size: "L" });
});

test("the branch of loaded data holds while its value is retyped", async ({ page, mount }) => {
  const anyOf = [{ type: "integer" }, { ...TEXT, pattern: "^[0-9]+%$" }];
  const form = await mount(object({ width: { anyOf } }), { data: { width: "50%" } });
  await page.getByRole("textbox").clear();
  await page.keyboard.type("75%");
  expect(await form.data()).toEqual({ width: "75%" });
});
