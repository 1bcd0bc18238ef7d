import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const bundle = "formloom.all.min.js";
const ask = (schema, form) => object({ a: { title: "Answer", ...schema, "x-form": form } });
const list = (items = TEXT) => ({ type: "array", items });
const status = (page) => page.getByRole("status");
const chips = (page) => page.locator(".fl-chip-text");

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("a switch is turned and cleared by keyboard", async ({ mount, page }) => {
  const form = await mount(ask({ type: "boolean" }, { widget: "switch", props: { on: { en: "Sent" } } }), { bundle });
  await expect(form.at("/a")).toContainText("Not set");
  await press(page, "Tab", "Space");
  await expect(page.getByRole("switch", { name: "Answer" })).toBeChecked();
  await expect(form.at("/a")).toContainText("Sent");
  await press(page, "Space");
  expect(await form.data()).toEqual({ a: false });
  await press(page, "Tab", "Enter");
  expect(await form.data()).toEqual({});
  await expect(page.getByRole("switch")).toBeFocused();
});

test.describe("combobox", () => {
  const options = [
    { value: "CI", label: "Côte d’Ivoire" },
    { value: "FR", label: "France", disabled: true },
    { value: "RE", label: "Réunion", hint: "Overseas" },
  ];
  const many = ask({ enum: Array.from({ length: 5000 }, (_, index) => `Part ${index}`) }, { widget: "combobox" });

  test("reaches any of 5,000 options by keyboard, and draws few", async ({ mount, page }) => {
    const form = await mount(many, { bundle });
    await press(page, "Tab", "ArrowUp", "PageUp");
    expect(await page.getByRole("option").count()).toBeLessThan(100);
    const active = page.locator(`#${await form.field("Answer").first().getAttribute("aria-activedescendant")}`);
    await expect(active).toHaveAttribute("aria-posinset", "4990");
    await expect(active).toBeInViewport();
    await expect(status(page)).toHaveText("5000 options found");
    expect(await form.axe()).toEqual([]);
    await press(page, "Enter", "ArrowDown", "ArrowDown", "Escape");
    expect(await form.data()).toEqual({ a: "Part 4989" });
    await press(page, "ArrowDown", "ArrowDown", "Tab");
    expect(await form.data()).toEqual({ a: "Part 4990" });
  });

  test("draws further options as the list is scrolled", async ({ mount, page }) => {
    const form = await mount(many, { bundle });
    await page.getByRole("combobox").click();
    await page.getByRole("listbox").evaluate((box) => box.scrollTo(0, box.scrollHeight));
    await page.getByRole("option", { name: "Part 65", exact: true }).click();
    expect(await form.data()).toEqual({ a: "Part 65" });
  });

  test("ignores accents and case, and keeps other text with an error", async ({ mount, page }) => {
    const form = await mount(ask(TEXT, { widget: "combobox", options }), { bundle });
    const box = page.getByRole("combobox");
    await box.pressSequentially("COTE d'");
    await press(page, "Enter");
    await expect(box).toHaveValue("Côte d’Ivoire");
    await box.fill("reunion");
    await box.blur();
    await expect(box).toHaveValue("Réunion");
    expect(await form.data()).toEqual({ a: "RE" });
    await box.fill("France");
    await press(page, "ArrowDown", "Enter", "Tab");
    await expect(box).toHaveValue("France");
    await expect(box).toHaveAccessibleDescription(/must be chosen from the list/);
    expect(await form.data()).toEqual({});
  });

  test("takes any text when free, and offers options after minLength", async ({ mount, page }) => {
    const props = { free: true, minLength: 2 };
    const form = await mount(ask(TEXT, { widget: "combobox", options, props }), { bundle });
    await page.getByRole("combobox").pressSequentially("r");
    await expect(page.getByRole("option")).toHaveCount(0);
    await page.keyboard.type("eu");
    await expect(page.getByRole("option")).toHaveCount(1);
    expect([await form.data(), await form.errors()]).toEqual([{ a: "reu" }, []]);
  });
});

test("a multiselect is filled and emptied by keyboard", async ({ mount, page }) => {
  const form = await mount(ask(list({ enum: ["Red", "Green", "Blue"] }), { widget: "multiselect" }), { bundle });
  await press(page, "Tab", "b", "Enter", "ArrowDown", "Enter", "ArrowDown", "Enter");
  expect(await form.axe()).toEqual([]);
  await press(page, "ArrowUp", "Enter", "Escape");
  expect(await form.data()).toEqual({ a: ["Blue", "Green"] });
  await press(page, "Backspace");
  await expect(button(page, "Remove Green")).toBeFocused();
  await press(page, "Backspace");
  await expect(status(page)).toHaveText("Green removed");
  await press(page, "x", "Tab");
  await expect(page.getByRole("combobox")).toHaveAccessibleDescription(/must be chosen from the list/);
  await page.getByRole("combobox").fill("");
  expect([await form.data(), await form.errors()]).toEqual([{ a: ["Blue"] }, []]);
});

test.describe("tags", () => {
  test("end at Enter or a comma, take suggestions, and are not repeated", async ({ mount, page }) => {
    const form = await mount(ask(list(), { widget: "tags", suggestions: ["compost"] }), { bundle });
    await press(page, "Tab");
    await page.keyboard.type("soil, seed trays\nsoil,");
    await expect(status(page)).toHaveText("soil is already in the list");
    await press(page, "c", "ArrowDown", "Enter", "x", "Tab");
    await expect(chips(page)).toHaveText(["soil", "seed trays", "compost", "x"]);
    expect(await form.data()).toEqual({ a: ["soil", "seed trays", "compost", "x"] });
  });

  test("split what is pasted, and count text that is still in the box", async ({ mount, page }) => {
    const form = await mount(ask(list({ type: "number" }), { widget: "tags" }), { bundle });
    await page.getByRole("textbox").evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", "1\r\n2.5, 3");
      input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
    });
    await page.getByRole("textbox").pressSequentially("14");
    expect(await form.data()).toEqual({ a: [1, 2.5, 3, 14] });
    await button(page, "Remove 1").click();
    await expect(chips(page)).toHaveText(["2.5", "3", "14"]);
  });
});

test("a slider is unset until it is moved, and keeps to the schema's steps", async ({ mount, page }) => {
  const schema = { type: "number", exclusiveMinimum: 0, maximum: 0.75, multipleOf: 0.1 };
  const form = await mount(ask(schema, { widget: "range", props: { endLabel: "Most" } }), { bundle });
  const slider = page.getByRole("slider");
  await press(page, "Tab");
  await expect(slider).toHaveAttribute("aria-valuetext", "Not set");
  await press(page, "Home", "ArrowRight", "ArrowRight");
  expect(await form.data()).toEqual({ a: 0.3 });
  await press(page, "End");
  await expect(slider).toHaveAttribute("aria-valuetext", "0.7 (Most)");
  await press(page, "Tab", "Enter");
  expect(await form.data()).toEqual({});
  await slider.click();
  expect(await form.data()).toEqual({ a: 0.4 });
});

test("a rating is chosen and cleared by keyboard", async ({ mount, page }) => {
  const props = { captions: { 2: "Fair" } };
  const form = await mount(ask({ type: "integer" }, { widget: "rating", props }), { bundle });
  await press(page, "Tab", "ArrowRight");
  await expect(page.getByRole("radio", { name: "2 out of 5 (Fair)" })).toBeChecked();
  expect(await form.data()).toEqual({ a: 2 });
  await press(page, "Tab", "Enter");
  expect(await form.data()).toEqual({});
  await expect(page.getByRole("radio").first()).toBeFocused();
});

test("a checklist's buttons leave disabled options alone", async ({ mount, page }) => {
  const options = ["x", { value: "y", disabled: true }, { value: "z", disabled: true }];
  const form = await mount(ask(list(), { widget: "checklist", options }), { bundle, data: { a: ["y"] } });
  await press(page, "Tab", "Tab", "Enter");
  expect(await form.data()).toEqual({ a: ["y", "x"] });
  await expect(status(page)).toHaveText("2 options selected");
  await press(page, "Tab", "Enter");
  expect(await form.data()).toEqual({ a: ["y"] });
});

test("radios can be set in a line, with a divider", async ({ mount, page }) => {
  const props = { inline: true, dividers: { Neither: "or" } };
  await mount(ask({ enum: ["Tea", "Neither"] }, { widget: "radios", props }), { bundle: "formloom.all.min.js" });
  await expect(page.locator(".fl-radios > *")).toHaveText(["Tea", "or", "Neither"]);
  const [first, last] = await Promise.all((await page.getByRole("radio").all()).map((one) => one.boundingBox()));
  expect(last.y).toBe(first.y);
});

const options = ["x", "y"];
for (const [widget, schema, value, settings] of [
  ["switch", { type: "boolean" }, "77"],
  ["combobox", TEXT, "77", { options }],
  ["multiselect", list(), ["77"], { options }],
  ["tags", list(), ["77"], { options }],
  ["checklist", list(), ["77"], { options }],
  ["range", { type: "integer", maximum: 10 }, 77],
  ["rating", { type: "integer", maximum: 5 }, 77],
])
  test(`a read-only ${widget} shows a value that it does not offer, and keeps it`, async ({ mount, page }) => {
    const data = { a: value };
    const form = await mount(ask({ ...schema, readOnly: true }, { widget, ...settings }), { bundle, data });
    if (widget === "combobox") await expect(page.getByRole("combobox")).toHaveValue("77");
    else await expect(form.at("/a")).toContainText("77");
    await press(page, "Tab", "ArrowDown", "Space", "Backspace", "Backspace", "Enter");
    await form.validate();
    await expect(form.at("/a").locator(".fl-error")).toBeVisible();
    expect(await form.data()).toEqual(data);
  });

test("a press that began elsewhere and ends on a slider sets nothing", async ({ mount, page }) => {
  const form = await mount(ask({ type: "integer" }, { widget: "range" }), { bundle });
  await page.mouse.move(1, 1);
  await page.mouse.down();
  await page.getByRole("slider").hover();
  await page.mouse.up();
  expect(await form.data()).toEqual({});
  await page.getByRole("slider").click();
  expect(await form.data()).toEqual({ a: 50 });
});

test("text that names no option comes back with its error, so that it can be erased", async ({ mount, page }) => {
  const form = await mount(ask(list({ enum: ["x"] }), { widget: "multiselect" }), { bundle });
  const input = page.getByRole("combobox");
  await input.fill("nope");
  await input.blur();
  await input.fill("");
  await page.evaluate(() => globalThis.form.undo());
  await expect(input).toHaveValue("nope");
  await input.fill("");
  expect(await form.errors()).toEqual([]);
});

test("the keys for undo work on a slider, and are left to editable text", async ({ mount, page }) => {
  const options = () => ({
    widgets: { prose: ({ element }) => ({ element: element("div", "", { contenteditable: "true" }, "Words") }) },
  });
  const widgets = { a: { type: "integer", "x-form": { widget: "range" } }, b: { "x-form": { widget: "prose" } } };
  const form = await mount(object(widgets), { bundle, options });
  await page.getByRole("slider").press("End");
  await page.getByText("Words").press("Control+z");
  expect(await form.data()).toEqual({ a: 100 });
  await page.getByRole("slider").press("Control+z");
  expect(await form.data()).toEqual({});
});
