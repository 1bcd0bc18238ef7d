import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const CHAIN = object({ name: TEXT, next: { $ref: "#" } });
const fillers = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`option${index}`, TEXT]));
const SETTINGS = object({ ...fillers, timeZone: TEXT, owner: TEXT }, { required: ["owner"] });
const LOADED = { data: { option30: "set" } };

test("a recursive part is drawn when it is opened, which is not an edit", async ({ page, mount }) => {
  const form = await mount(CHAIN);
  await expect(form.at("/next/name")).toHaveCount(0);
  await form.at("/next").locator("summary").click();
  await expect(form.at("/next/name")).toBeVisible();
  expect(await form.data()).toEqual({});
  await form.at("/next/name").getByRole("textbox").focus();
  await page.keyboard.type("Bo");
  expect(await form.data()).toEqual({ next: { name: "Bo" } });
  expect(await form.axe()).toEqual([]);
});

test("focus opens every fold above a field, and refuses one that does not apply", async ({ page, mount }) => {
  const form = await mount(CHAIN);
  expect(await page.evaluate(() => [form.focus("/nothing"), form.focus("/next/next/name")])).toEqual([false, true]);
  await expect(form.at("/next/next/name").getByRole("textbox")).toBeFocused();
});

test("a schema with a million possible fields draws only its first level", async ({ page, mount }) => {
  const level = (below) => object(Object.fromEntries([..."abcdefghij"].map((key) => [key, below])));
  const $defs = { 0: TEXT };
  for (let depth = 1; depth <= 6; depth++) $defs[depth] = level({ $ref: `#/$defs/${depth - 1}` });
  await mount({ $defs, $ref: "#/$defs/6" });
  await expect(page.locator("[data-path^='/']")).toHaveCount(10);
});

test("among many fields, the filled and required ones come first, and the rest are found", async ({ page, mount }) => {
  const form = await mount(SETTINGS, LOADED);
  await expect(page.getByRole("textbox")).toHaveCount(2);
  await page.getByRole("searchbox").fill("zone");
  await expect(page.getByRole("status")).toHaveText("1 field found");
  await expect(page.getByRole("textbox")).toHaveCount(3);
  await form.field("Time zone").pressSequentially("UTC");
  expect(await form.data()).toEqual({ option30: "set", timeZone: "UTC" });
  expect(await form.axe()).toEqual([]);

  await page.evaluate(() => form.focus("/option1"));
  await expect(form.at("/option1").getByRole("textbox")).toBeFocused();
});

test("a found field keeps focus when the host writes the data back", async ({ page, mount }) => {
  const form = await mount(SETTINGS, LOADED);
  await page.evaluate(() => (form.on("change", form.setData), form.focus("/timeZone")));
  await page.keyboard.type("UTC");
  expect(await form.data()).toEqual({ option30: "set", timeZone: "UTC" });
});

test("setData brings a value out from among the empty fields", async ({ page, mount }) => {
  const form = await mount(SETTINGS, LOADED);
  await page.evaluate(() => form.setData({ timeZone: "UTC" }));
  await expect(form.field("Time zone")).toBeVisible();
});

test("a recursive list grows by one level at a time", async ({ page, mount }) => {
  const form = await mount(object({ name: TEXT, children: { type: "array", items: { $ref: "#" } } }));
  await button(page, "Add item Children").click();
  await page.keyboard.type("Bo");
  expect(await form.data()).toEqual({ children: [{ name: "Bo" }] });
});

test("among hundreds of fields, one that appears takes its place, and the others keep theirs", async ({
  page,
  mount,
}) => {
  const keys = Array.from({ length: 300 }, (_, index) => `field${index}`);
  // The last of one batch of fields, one in the middle of another, and the last of all.
  const asking = ["field49", "field170", "field299"];
  const dependentSchemas = Object.fromEntries(
    asking.map((key) => [
      key,
      { if: { properties: { [key]: { const: "yes" } } }, then: { properties: { [`${key}More`]: TEXT } } },
    ]),
  );
  const data = Object.fromEntries(keys.map((key) => [key, "no"]));
  const form = await mount(object(Object.fromEntries(keys.map((key) => [key, TEXT])), { dependentSchemas }), { data });
  const order = () =>
    page.locator("[data-path^='/']").evaluateAll((all) => all.map(({ dataset }) => dataset.path.slice(1)));
  for (const key of asking) {
    await page.evaluate((key) => form.focus(`/${key}`), key);
    await form.at(`/${key}`).getByRole("textbox").fill("yes");
    await page.keyboard.press("Tab");
    await expect(form.at(`/${key}More`).getByRole("textbox")).toBeFocused();
    await expect(form.at(`/${key}More`)).toBeInViewport();
  }
  expect(await order()).toEqual(keys.flatMap((key) => (asking.includes(key) ? [key, `${key}More`] : key)));
  await page.evaluate((data) => form.setData(data), data);
  expect(await order()).toEqual(keys);
});

test("the browser's own search finds a field that is far down", async ({ page, mount }) => {
  const keys = Array.from({ length: 300 }, (_, index) => `field${index}`);
  const schema = object(Object.fromEntries(keys.map((key) => [key, TEXT])), { required: keys });
  await mount(schema);
  expect(await page.evaluate(() => globalThis.find("Field288"))).toBe(true);
});

test("a focused field stays on screen while those around it turn out taller than was guessed", async ({
  page,
  mount,
}) => {
  const described = { ...TEXT, description: "Many words. ".repeat(24) };
  for (const [count, target] of [
    [120, 35],
    [300, 50],
    [300, 149],
  ]) {
    const keys = Array.from({ length: count }, (_, index) => `field${index}`);
    const form = await mount(object(Object.fromEntries(keys.map((key) => [key, described])), { required: keys }));
    await page.evaluate(async (path) => {
      form.focus(path);
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    }, `/field${target}`);
    await expect(form.at(`/field${target}`)).toBeInViewport({ ratio: 1 });
  }
});

test("a form of some dozens of tall fields is laid out whole, so that axe sees no overlap", async ({ page, mount }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const flag = { type: "boolean", description: "Many words. ".repeat(6) };
  const group = object({ a: flag, b: flag, c: flag }, { required: ["a", "b", "c"] });
  const keys = Array.from({ length: 30 }, (_, index) => `group${index}`);
  const form = await mount(object(Object.fromEntries(keys.map((key) => [key, group])), { required: keys }));
  const heights = await page
    .locator(".fl-nested[data-path^='/']")
    .evaluateAll((all) => all.map((one) => Math.round(one.getBoundingClientRect().height)));
  expect(new Set(heights).size).toBe(1);
  expect(await form.axe()).toEqual([]);
});

test("a select of more than ten thousand options has them all, in order", async ({ mount }) => {
  const codes = Array.from({ length: 10_050 }, (_, index) => `c${index}`);
  const form = await mount(object({ code: { enum: codes } }), { data: { code: "c10020" } });
  const select = form.at("/code").locator("select");
  await expect(select).toHaveValue("c10020");
  expect(await select.evaluate(({ options }) => [...options].map(({ value }) => value))).toEqual(["", ...codes]);
});
