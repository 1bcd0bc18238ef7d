import { expect, test } from "./fixtures.js";
import { button, choices, object, TEXT } from "./helpers.js";

const formatted = (format) => object({ value: { type: "string", format } });

test.describe("strings", () => {
  test.use({ timezoneId: "Asia/Tokyo" });

  for (const [format, type, good, odd] of [
    ["uri", "url", "https://example.com", " https://example.com"],
    ["date", "date", "2031-02-28", "2031-02-30"],
    ["time", "time", "07:05:09Z", "noon"],
    ["date-time", "datetime-local", "2031-02-28T07:05:00+01:00", "2031-02-28"],
    ["color", "color", "#aabbcc", "teal"],
  ]) {
    test(`${format} has a native control, and plain text for a value that it cannot show`, async ({ page, mount }) => {
      const form = await mount(formatted(format), { data: { value: good } });
      await expect(form.field("Value")).toHaveAttribute("type", type);
      await form.field("Value").press("Shift");
      await form.field("Value").blur();
      expect(await page.evaluate(() => form.isDirty())).toBe(false);

      await page.evaluate((value) => form.setData({ value }), odd);
      await expect(form.field("Value")).toHaveAttribute("type", "text");
      await expect(form.field("Value")).toHaveValue(odd);
    });
  }

  test("email brings up its keyboard, and shows a loaded value as it is", async ({ page, mount }) => {
    const form = await mount(formatted("email"), { data: { value: "ada@example.com" } });
    await expect(form.field("Value")).toHaveAttribute("inputmode", "email");
    await form.field("Value").press("Shift");
    await form.field("Value").blur();
    expect(await page.evaluate(() => form.isDirty())).toBe(false);

    await page.evaluate(() => form.setData({ value: " ada@example.com " }));
    await expect(form.field("Value")).toHaveValue(" ada@example.com ");
  });

  test("a loaded line break gets a textarea, where Enter adds a line", async ({ page, mount }) => {
    const form = await mount(object({ note: TEXT }), { data: { note: "one\ntwo" } });
    await form.field("Note").press("Control+End");
    await page.keyboard.type("\nthree");
    expect(await form.data()).toEqual({ note: "one\ntwo\nthree" });
  });

  test("editing text with Windows line endings keeps them", async ({ page, mount }) => {
    const form = await mount(object({ note: TEXT }), { data: { note: "one\r\ntwo" } });
    await form.field("Note").press("Control+End");
    await page.keyboard.type("s!");
    expect(await form.data()).toEqual({ note: "one\r\ntwos!" });
  });

  test("a half-typed date stays on screen with an error", async ({ page, mount }) => {
    const form = await mount(formatted("date"));
    await form.field("Value").pressSequentially("0303");
    await form.field("Value").blur();
    await expect(form.field("Value")).toHaveAccessibleDescription(/must be a real date/);
    expect(await form.field("Value").evaluate((input) => input.validity.badInput)).toBe(true);
    expect(await form.data()).toEqual({});

    await page.evaluate(() => form.reset());
    expect(await form.field("Value").evaluate((input) => input.validity.badInput)).toBe(false);
  });

  test("a date can be typed key by key", async ({ mount }) => {
    const form = await mount(formatted("date"));
    await form.field("Value").pressSequentially("03032031");
    expect(await form.data()).toEqual({ value: "2031-03-03" });
  });

  test("an edited date-time keeps its offset, and a new one takes the local offset", async ({ page, mount }) => {
    const form = await mount(formatted("date-time"), { data: { value: "2031-03-30T00:15:00-08:00" } });
    await form.field("Value").clear();
    await form.field("Value").fill("2031-04-01T09:30");
    expect(await form.data()).toEqual({ value: "2031-04-01T09:30:00-08:00" });

    await page.evaluate(() => form.setData({}));
    await form.field("Value").fill("2031-04-01T09:30");
    expect(await form.data()).toEqual({ value: "2031-04-01T09:30:00+09:00" });
  });

  test("typing in the middle keeps the caret, even if the host writes the data back", async ({ page, mount }) => {
    const form = await mount(object({ name: TEXT }), { data: { name: "ad" } });
    await page.evaluate(() => form.on("change", form.setData));
    await form.field("Name").press("End");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type("bc");
    expect(await form.data()).toEqual({ name: "abcd" });
  });
});

test("a number is a text box that keeps what was typed", async ({ mount }) => {
  const form = await mount(object({ price: { type: "number", minimum: 0 } }));
  await expect(form.field("Price")).toHaveAttribute("inputmode", "decimal");
  await form.field("Price").pressSequentially("1.50");
  await form.field("Price").blur();
  await expect(form.field("Price")).toHaveValue("1.50");
  expect(await form.data()).toEqual({ price: 1.5 });
});

test("a number is written in the language of the page", async ({ mount }) => {
  const html = '<div id="form" lang="de"></div>';
  const form = await mount(object({ price: { type: "number" } }), { data: { price: 2.5 }, html });
  await expect(form.field("Price")).toHaveValue("2,5");
});

test("an optional checkbox gives true, then false, and can be cleared", async ({ page, mount }) => {
  const form = await mount(object({ gift: { type: "boolean" } }));
  await form.field("Gift").check();
  expect(await form.data()).toEqual({ gift: true });
  await form.field("Gift").uncheck();
  expect(await form.data()).toEqual({ gift: false });
  await button(page, "Clear Gift").click();
  expect(await form.data()).toEqual({});
  await expect(form.field("Gift")).toBeFocused();
});

test("a short required enum is a group of radios whose values keep their type", async ({ page, mount }) => {
  const form = await mount(object({ size: { enum: [1, "two", null] } }, { required: ["size"] }));
  await page.getByRole("group", { name: "Size" }).getByLabel("1").check();
  expect(await form.data()).toEqual({ size: 1 });
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  expect(await form.data()).toEqual({ size: null });
});

test("an optional enum shows a loaded value outside its list, and can be cleared", async ({ mount }) => {
  const form = await mount(object({ size: { enum: ["S", "M"] } }), { data: { size: "XL" } });
  await expect(form.field("Size")).toHaveValue("XL");
  await form.field("Size").selectOption("");
  expect(await form.data()).toEqual({});
  await expect(choices(form.field("Size"))).toHaveText(["S", "M", "XL"]);
});

test("a required const is filled in and cannot be edited", async ({ mount }) => {
  const form = await mount(object({ version: { const: 2 } }, { required: ["version"] }));
  await expect(form.field("Version")).not.toBeEditable();
  expect(await form.data()).toEqual({ version: 2 });
});

test("readOnly reaches every control below it", async ({ page, mount }) => {
  const schema = object(
    { id: TEXT, on: { type: "boolean" }, tags: { type: "array", items: TEXT } },
    { readOnly: true },
  );
  await mount(schema, { data: { id: "a", on: true, tags: ["b"], extra: 1 } });
  await expect(page.locator("input")).toHaveCount(4);
  for (const control of await page.locator("input, select").all()) await expect(control).not.toBeEditable();
  await expect(page.getByRole("button")).toHaveCount(0);
});

test("writeOnly is masked, deprecated is marked, and examples and defaults are hinted at", async ({ mount }) => {
  const schema = object({
    secret: { ...TEXT, writeOnly: true },
    fax: { ...TEXT, deprecated: true },
    homeTown: { ...TEXT, description: "Where you `live`", examples: ["Leeds"], default: "York" },
  });
  const form = await mount(schema, { data: {} });
  await expect(form.field("Secret")).toHaveAttribute("type", "password");
  await expect(form.field(/Fax/)).toHaveAccessibleName("Fax Deprecated");
  await expect(form.field("Home town")).toHaveAccessibleDescription(/Where you live.*Leeds/);
  await expect(form.field("Home town")).toHaveAttribute("placeholder", "York");
  expect(await form.data()).toEqual({});
});

test("undo and redo reach a date-time control", async ({ page, mount }) => {
  const form = await mount(formatted("date-time"));
  for (const text of ["2031-04-01T09:30", "2032-05-02T10:45"]) {
    await form.field("Value").fill(text);
    await form.field("Value").blur();
  }
  await page.evaluate(() => form.undo());
  await expect(form.field("Value")).toHaveValue("2031-04-01T09:30");
  await page.evaluate(() => form.redo());
  await expect(form.field("Value")).toHaveValue("2032-05-02T10:45");
});

test("retyping the hour of a time keeps its seconds, fraction and offset", async ({ mount }) => {
  const form = await mount(formatted("time"), { data: { value: "07:05:09.25+02:00" } });
  await form.field("Value").pressSequentially("08");
  expect(await form.data()).toEqual({ value: "08:05:09.25+02:00" });
});
