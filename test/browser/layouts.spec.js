import { expect, test } from "./fixtures.js";

const bundle = "formloom.all.min.js";
const string = { type: "string" };
const abc = { a: string, b: string, c: string };
const is = (path, equals) => ({ path, equals });
const laidOut = (properties, layout, more) => ({ type: "object", properties, "x-form": { layout }, ...more });
const section = (title, ...items) => ({ type: "section", title, items });
const paths = (page) =>
  page.locator("[data-path^='/']:visible").evaluateAll((all) => all.map((one) => one.dataset.path));
const focus = (page, path) => page.evaluate((pointer) => form.focus(pointer), path);

/** Presses each key in turn. */
async function press(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

const TABS = { type: "tabs", items: [{ ...section("One", "a"), hint: "The first" }, section("Two", "b"), "c"] };

/** Each node, and the keys that enter x and y from the top of the page. */
const NODES = {
  section: [{ ...section("Both", "a", "b"), hint: "Some **help**" }, "Tab x Tab y"],
  columns: [{ type: "columns", spans: [8, 4], items: ["a", "b"] }, "Tab x Tab y"],
  tabs: [{ type: "tabs", items: [section("One", "a"), "b"] }, "Tab Tab x Shift+Tab ArrowRight Tab y"],
  fold: [{ type: "fold", title: "More", items: ["a", "b"] }, "Tab Enter Tab x Tab y"],
  content: [{ type: "content", text: "# Read\n\n[This](https://example.org) first" }, "Tab Tab x Tab y"],
  summary: [{ type: "summary" }, "Tab Tab Enter y Shift+Tab x"],
};

for (const [type, [node, keys]] of Object.entries(NODES))
  test(`${type}: works by keyboard, passes axe with and without errors, and obeys show`, async ({ mount, page }) => {
    const properties = { a: string, b: string, mode: { type: "string", "x-form": { widget: "hidden" } } };
    const layout = { ...node, class: "mine", show: { not: is("mode", "off") } };
    const form = await mount(laidOut(properties, layout, { required: ["a", "b"] }), { bundle });
    expect(await form.axe()).toEqual([]);
    await press(page, keys);
    expect(await form.data()).toEqual({ a: "x", b: "y" });
    await page.evaluate(() => globalThis.form.setData({}));
    expect(await form.validate()).toBe(false);
    expect(await form.axe()).toEqual([]);
    await expect(page.locator(".mine")).toBeVisible();
    await page.evaluate(() => globalThis.form.setValue("/mode", "off"));
    await expect(page.locator(".mine")).toHaveCount(0);
    expect(await form.validate()).toBe(!!node.items);
  });

test("references reach into objects, and what the layout leaves out follows it", async ({ mount, page }) => {
  const home = laidOut({ street: string, town: string }, ["town", "street"]);
  const form = await mount(laidOut({ a: string, home, b: string }, ["b", { field: "home/street", label: "Road" }]), {
    bundle,
  });
  expect(await paths(page)).toEqual(["/b", "/home/street", "/a", "/home/town"]);
  await form.field("Road").fill("Mill Lane");
  expect(await form.data()).toEqual({ home: { street: "Mill Lane" } });
});

test("a reference into a hidden object draws nothing", async ({ mount, page }) => {
  const home = { type: "object", properties: { street: string }, "x-form": { show: is("a", "x") } };
  const form = await mount(laidOut({ a: string, home }, ["a", "home/street"]), { bundle });
  expect(await paths(page)).toEqual(["/a"]);
  await form.field("A").fill("x");
  expect(await paths(page)).toEqual(["/a", "/home/street"]);
});

test("columns share out twelve, wrap, and stack on a phone", async ({ mount, page }) => {
  const form = await mount(laidOut(abc, { type: "columns", spans: [8, 4, 6], items: ["a", "b", "c"] }), { bundle });
  const boxes = () => Promise.all(["/a", "/b", "/c"].map((path) => form.at(path).boundingBox()));
  const [a, b, c] = await boxes();
  expect([b.y, c.x]).toEqual([a.y, a.x]);
  expect(a.width / b.width).toBeCloseTo(2.1, 1);
  await page.setViewportSize({ width: 320, height: 600 });
  expect(new Set((await boxes()).map(({ x, width }) => `${x} ${width}`)).size).toBe(1);
});

test("tabs follow arrows, Home and End, mirrored from right to left", async ({ mount, page }) => {
  await mount(laidOut(abc, TABS), { bundle, html: '<div id="form" dir="rtl"></div>' });
  await expect(page.getByRole("tabpanel", { name: "One" })).toContainText("The first");
  await press(page, "Tab");
  for (const [key, name] of [
    ["ArrowLeft", "Two"],
    ["End", "C"],
    ["ArrowLeft", "One"],
    ["ArrowRight", "C"],
    ["Home", "One"],
  ]) {
    await press(page, key);
    await expect(page.getByRole("tab", { name, selected: true })).toBeFocused();
  }
});

test("focus and error links open tabs and folds", async ({ mount, page }) => {
  const layout = { type: "tabs", items: ["a", section("Two", { type: "fold", title: "More", items: ["b"] }), "c"] };
  const form = await mount(laidOut(abc, layout, { required: ["c"] }), { bundle });
  await focus(page, "/b");
  await expect(page.getByRole("textbox", { name: "B" })).toBeFocused();
  await form.validate();
  await expect(page.getByRole("tab", { name: "C" })).toHaveAccessibleDescription(/Error/);
  await form.summary.getByRole("link").click();
  await expect(page.getByRole("textbox", { name: "C" })).toBeFocused();
});

const pets = { enum: ["cat", "dog"] };
for (const [name, pet, option, value, keys, undo] of [
  ["radios", { ...pets, "x-form": { widget: "radios" } }, "cat", "cat", "Tab Space", "ArrowDown"],
  ["a checkbox group", { type: "array", uniqueItems: true, items: pets }, "cat", ["cat"], "Tab Space", "Space"],
  ["a checkbox", { type: "boolean" }, "true", true, "Tab Space", "Space"],
  ["a select", { ...pets, "x-form": { widget: "select" } }, "cat", "cat", "Tab ArrowDown", "ArrowDown"],
])
  test(`a question revealed by ${name} is next for Tab, and is set aside when it goes`, async ({ mount, page }) => {
    const layout = { field: "pet", reveal: { [option]: ["name"] } };
    const form = await mount(laidOut({ pet, name: string }, layout, { required: ["pet", "name"] }), { bundle });
    await expect(form.field("Name")).toHaveCount(0);
    await press(page, keys);
    expect(await form.axe()).toEqual([]);
    await press(page, `Tab x Shift+Tab ${undo}`);
    await expect(form.field("Name")).toHaveCount(0);
    expect(await form.data()).not.toHaveProperty("name");
    await page.evaluate((again) => globalThis.form.setValue("/pet", again), value);
    expect(await form.data()).toEqual({ pet: value, name: "x" });
    await form.field("Name").clear();
    expect(await form.validate()).toBe(false);
    expect(await form.axe()).toEqual([]);
  });

test("a revealed question stays under its option when the options change", async ({ mount, page }) => {
  const options = [{ value: "ant", show: is("a", "x") }, "cat", "dog"];
  const layout = ["a", { field: "b", widget: "radios", options, reveal: { cat: ["c"] } }];
  const form = await mount(laidOut(abc, layout), { bundle, data: { b: "cat" } });
  await form.field("A").fill("x");
  await expect(page.locator("label")).toHaveText([/a/i, /ant/i, /cat/i, /c/i, /dog/i]);
});

test("content follows the answers, which stay plain text", async ({ mount, page }) => {
  const layout = [
    { field: "a", widget: "textarea" },
    { type: "content", text: "# Hello\n\nDear **{{a}}**" },
  ];
  const form = await mount(laidOut({ a: string }, layout), { bundle });
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("Hello");
  await form.field("A").fill("*b* <i>c</i> [d](https://example.org)\n\n# `e` \\ ");
  await expect(page.locator("strong")).toHaveText("*b* <i>c</i> [d](https://example.org) # `e` \\");
  await expect(page.locator("strong *")).toHaveCount(0);
});

const tree = laidOut(
  { name: string, note: string, partner: { $ref: "#" }, children: { type: "array", items: { $ref: "#" } } },
  [{ type: "columns", items: ["name", { field: "note", show: is("name", "x") }] }, "children"],
);

test("each row of a recursive schema has its own layout and conditions", async ({ mount, page }) => {
  const form = await mount(tree, { bundle, data: { children: [{ name: "a" }, { name: "b" }] } });
  await form.at("/children/1/name").getByRole("textbox").fill("x");
  await form.field("Note").fill("mine");
  await form.at("/children/1").locator("[data-action=up]").click();
  expect(await form.data()).toEqual({ children: [{ name: "x", note: "mine" }, { name: "a" }] });
  await focus(page, "/partner/partner/name");
  await expect(form.at("/partner/partner/name").getByRole("textbox")).toBeFocused();
  expect(await form.axe()).toEqual([]);
});

test("a read-only form is text, with no controls and no secrets", async ({ mount, page }) => {
  const spare = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`spare${index}`, string]));
  const properties = {
    secret: { type: "string", format: "password" },
    keys: { type: "array", items: { type: "string", writeOnly: true } },
    either: { type: ["string", "number"] },
    pay: { oneOf: ["card", "bank"].map((key) => ({ type: "object", properties: { [key]: string }, required: [key] })) },
    size: {
      oneOf: [
        { const: "s", title: "Small" },
        { const: "l", title: "Large" },
      ],
    },
    rows: { type: "array", items: { type: "object", properties: { on: { type: "boolean" } } } },
    map: { type: "object", additionalProperties: string },
    again: { $ref: "#" },
    ...spare,
  };
  const data = {
    secret: "hunter2",
    keys: ["hunter3"],
    either: 4,
    pay: { bank: "Mine" },
    size: "l",
    rows: [{ on: true }],
    map: { k: "v" },
  };
  const form = await mount({ type: "object", properties }, { bundle, data, options: { readOnly: true } });
  await expect(page.locator("input, select, textarea, button, summary")).toHaveCount(0);
  expect(await page.content()).not.toContain("hunter");
  for (const [label, text] of Object.entries({
    Either: "4",
    Bank: "Mine",
    Size: "Large",
    On: "Yes",
    k: "v",
    Again: "Not answered",
  }))
    await expect(form.field(label)).toHaveText(text);
  expect(await form.data()).toEqual(data);
  expect(await form.axe()).toEqual([]);
  await page.evaluate(() => globalThis.form.setData({ again: { size: "s" } }));
  await expect(form.at("/again/size")).toContainText("Small");
});

test("ask draws what a given answer reveals, and nothing that holds only given answers", async ({ page, mount }) => {
  const schema = laidOut({ ...abc, d: string, e: { type: "boolean" }, f: { type: "boolean" } }, [
    { field: "a", reveal: { yes: ["b"] } },
    { type: "tabs", items: [section("Given", "c"), section("Open", "d")] },
    { type: "checkboxes", items: ["e", "f"] },
  ]);
  await mount(schema, { bundle });
  await page.evaluate((schema) => Formloom.ask(schema, "a=yes&c=1&e=y").render("#form"), schema);
  expect(await paths(page)).toEqual(["/b", "/d", "/f"]);
  await expect(page.getByRole("tab")).toHaveText(["Open"]);
});

test("a reference into something that is no object does not hide it", async ({ page, mount }) => {
  const properties = { tags: { type: "array", items: string }, home: { type: "object", properties: abc } };
  await mount(laidOut(properties, ["tags/0", "home/a"]), { bundle, data: { tags: ["x"], home: "Ely" } });
  expect(await paths(page)).toEqual(expect.arrayContaining(["/tags", "/tags/0", "/home"]));
});

test("a widget that cannot word its answer does not break the summary", async ({ page, mount }) => {
  const options = () => {
    globalThis.reportError = () => {};
    const odd = ({ element }) => ({ element: element("div") });
    return { widgets: { odd: Object.assign(odd, { answer: () => JSON.parse("") }) } };
  };
  const schema = laidOut({ a: string }, [{ field: "a", widget: "odd" }, { type: "summary" }]);
  await mount(schema, { bundle, options, data: { a: "plain" } });
  await expect(page.locator(".fl-answer-value")).toHaveText("plain");
});

test("half a character in an answer does not break a link that quotes it", async ({ page, mount }) => {
  const link = { type: "button", name: "find", label: "Find", href: "/find?q={{a}}" };
  await mount(laidOut({ a: string }, link), { bundle, data: { a: "\ud83d" } });
  await expect(page.getByRole("link")).toHaveAttribute("href", "/find?q=%EF%BF%BD");
});
