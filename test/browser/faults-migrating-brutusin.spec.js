/* global BF, bf, log, schema */
import { object, open } from "./brutusin-page.js";
import { expect, test } from "./fixtures.js";

const string = { type: "string" };
const list = (items) => ({ type: "array", items });
const choice = (...values) => ({ ...string, required: true, enum: values });
const after = (...dependsOn) => ({ dependsOn });

/** Answers each id with `schema.answers[id]`, or with the entry there for the value of `a`. */
function answerFromSchema() {
  bf.schemaResolver = (ids, data, answer) => {
    log.push([ids, data]);
    const give = () => answer(schema.answers[data?.a] ?? schema.answers);
    if (schema.isLate) setTimeout(give, 5);
    else give();
  };
}

for (const [when, isLate] of [
  ["at once", false],
  ["later", true],
]) {
  test(`a new default replaces one that nobody typed over, given ${when}`, async ({ page }) => {
    const starting = (word, ...others) => ({
      "$.b": { ...string, default: word },
      "$.c": { ...string, default: word },
      "$.d": choice(word, ...others),
      "$.e": { ...list(string), default: [word] },
    });
    const answers = { x: starting("one", "two"), y: starting("two", "one") };
    const properties = { a: choice("x", "y"), b: after("a"), c: after("a"), d: after("a"), e: after("a") };
    const form = await open(page, object(properties, { answers, isLate }), { before: answerFromSchema });
    await form.field("c").fill("typed");
    await form.field("a").selectOption("y");
    await expect.poll(form.data).toEqual({ a: "y", b: "two", c: "typed", d: "two", e: ["two"] });
    await expect(form.field("b")).toHaveValue("two");
    await form.field("a").selectOption("x");
    await expect.poll(form.data).toEqual({ a: "x", b: "one", c: "typed", d: "one", e: ["one"] });
  });

  for (const data of [{}, undefined])
    test(`each link of a chain is asked once, with its data, given ${when} and ${data ? "" : "no "}data`, async ({
      page,
    }) => {
      const answers = { "$.b": choice("p", "q"), "$.c": choice("r") };
      const chain = object({ a: choice("x", "y"), b: after("a"), c: after("b") }, { answers, isLate });
      const form = await open(page, chain, { before: answerFromSchema, data });
      await expect.poll(form.data).toEqual({ a: "x", b: "p", c: "r" });
      expect(await form.log()).toEqual([
        [["$.b"], { a: "x" }],
        [["$.c"], { a: "x", b: "p" }],
      ]);
      expect(await form.validate()).toBe(true);
    });

  test(`a loaded number is read as the text that an answer asks for, given ${when}`, async ({ page }) => {
    const answers = { "$.b": { ...string, enum: [1, 2], required: "true" } };
    const pair = object({ a: string, b: after("a") }, { answers, isLate });
    const form = await open(page, pair, { before: answerFromSchema, data: { b: 2 } });
    await expect.poll(form.data).toEqual({ b: "2" });
    expect(await form.validate()).toBe(true);
  });
}

test("a default that a script commits unchanged still gives way", async ({ page }) => {
  const answers = { x: { "$.b": { ...string, default: "one" } }, y: { "$.b": { ...string, default: "two" } } };
  const form = await open(page, object({ a: choice("x", "y"), b: after("a") }, { answers }), {
    before: answerFromSchema,
  });
  await form.field("b").evaluate((input) => input.onchange());
  await form.field("a").selectOption("y");
  expect(await form.data()).toEqual({ a: "y", b: "two" });
});

test("the first call sees a required checkbox, and the first option in a group or a row", async ({ page }) => {
  const pair = object({ k: choice("x"), b: after("k") });
  const properties = { on: { type: "boolean", required: true }, b: after("on"), group: pair, rows: list(pair) };
  const answers = { "$.b": string, "$.group.b": string, "$.rows[#].b": string };
  const form = await open(page, object(properties, { answers }), { before: answerFromSchema, data: { rows: [{}] } });
  const calls = await form.log();
  const dataFor = Object.fromEntries(calls.map(([[id], data]) => [id, data]));
  expect(calls).toHaveLength(3);
  expect(dataFor).toMatchObject({
    "$.b": { on: false },
    "$.group.b": { group: { k: "x" } },
    "$.rows[0].b": { rows: [{ k: "x" }] },
  });
});

test("an optional group starts with its members' values, though they do not complete it", async ({ page }) => {
  const group = object({ k: choice("x"), name: { ...string, required: true }, b: after("k") });
  const answers = { "$.group.b": string };
  const form = await open(page, object({ group }, { answers }), { before: answerFromSchema });
  await expect(form.field("b")).toBeVisible();
  expect(await form.log()).toEqual([[["$.group.b"], { group: { k: "x" } }]]);
  expect(await form.validate()).toBe(false);
});

for (const data of ["", [], false, 0, "{}"])
  test(`the data ${JSON.stringify(data)} gives an empty form, without defaults`, async ({ page }) => {
    const form = await open(page, object({ a: { ...string, default: "x" } }), { data });
    expect(await form.data()).toBe(null);
    await form.field("a").fill("y");
    expect(await form.data()).toEqual({ a: "y" });
    expect(await form.validate()).toBe(true);
  });

test("a group, a list or a row that was saved as nothing can be filled in", async ({ page }) => {
  const given = object({ group: object({ a: string }), tags: list(string), rows: list(object({ b: string })) });
  const form = await open(page, given, { data: { group: false, tags: false, rows: [[], ""] } });
  expect(await form.validate()).toBe(true);
  await form.field("a").fill("x");
  await form.field("b").last().fill("y");
  expect(await form.data()).toEqual({ group: { a: "x" }, rows: [null, { b: "y" }] });
});

// The schema of a member, what is loaded for it, what it then holds, and the verdict.
const LOOSE = {
  "required as text": [{ ...string, required: "true" }, undefined, undefined, false],
  "required as a number": [{ ...string, required: 1 }, undefined, undefined, false],
  "a minimum as text": [{ type: "integer", minimum: "1", maximum: "10" }, 0, 0, false],
  "a maximum as text": [{ type: "integer", minimum: "1", maximum: "10" }, 9, 9, true],
  "an exclusive flag as text": [{ type: "number", minimum: "1", exclusiveMinimum: "true" }, 1, 1, false],
  "a length as text": [{ ...string, minLength: "2" }, "x", "x", false],
  "a count as text": [{ ...list(string), maxItems: "1" }, ["x", "y"], ["x", "y"], false],
  "limits that are no numbers": [{ type: "number", maximum: "none", multipleOf: 0, minLength: -1 }, 5, 5, true],
  "numbers as the options of a string": [choice(1, 2), undefined, "1", true],
  "a loaded number among them": [choice(1, 2), 2, "2", true],
  "text as the options of a number": [{ type: "integer", enum: ["1", "2"] }, "2", 2, true],
  "a blank first option": [choice("", "x"), undefined, undefined, false],
  "a number as the default of a string": [{ ...string, default: 5 }, undefined, "5", true],
  "a default among respelt options": [{ ...choice(1, 2), default: 2 }, undefined, "2", true],
  "a default that is no option": [{ ...choice("x", "y"), default: "z" }, undefined, "x", true],
  "numbers in the default of a list of text": [{ ...list(string), default: [1, 2] }, undefined, ["1", "2"], true],
  "an empty default": [{ ...string, required: true, default: "" }, undefined, undefined, false],
  "a title that is a number": [{ ...string, title: 1, description: 2 }, "x", "x", true],
};

for (const [name, [a, loaded, expected, isValid]] of Object.entries(LOOSE))
  test(`a loose schema is read as it was: ${name}`, async ({ page }) => {
    const form = await open(page, object({ a }), { data: loaded === undefined ? undefined : { a: loaded } });
    expect((await form.data())?.a).toEqual(expected);
    expect(await form.validate()).toBe(isValid);
  });

test("an option of another type can be picked, and a blank one is no answer", async ({ page }) => {
  const form = await open(page, object({ a: { ...string, enum: [1, 2] }, b: choice("", "x") }), { data: { b: "x" } });
  await form.field("a").selectOption("2");
  expect(await form.data()).toEqual({ a: "2", b: "x" });
  expect(await form.validate()).toBe(true);
  await form.field("b").selectOption({ index: 0 });
  expect(await form.validate()).toBe(false);
});

test("a decorator that rewrites text changes labels for good, and spares hints and errors", async ({ page }) => {
  const before = () =>
    BF.addDecorator((node, schema) => {
      if (node.nodeType === Node.TEXT_NODE && schema?.caption) node.nodeValue = schema.caption;
    });
  const a = { ...string, required: true, caption: "Nombre", description: "As in your *passport*" };
  const form = await open(page, object({ a }), { before });
  await form.validate();
  await expect(form.field("Nombre")).toHaveAccessibleDescription(/^As in your passport Error: (?!Nombre$)/);
});

test("the guide's recipe hides a field, which keeps its value", async ({ page }) => {
  const before = () =>
    BF.addDecorator((node, schema) => {
      if (schema?.hidden && node.matches?.("[data-path]")) node.style.display = "none";
    });
  const row = object({ id: { ...string, hidden: true, default: "7" }, name: string });
  const form = await open(page, list(row), { before });
  await page.locator("button.addItem").click();
  await form.field("name").fill("x");
  await expect(page.getByText("id", { exact: true })).toBeHidden();
  await expect(form.field("id")).toBeHidden();
  expect(await form.data()).toEqual([{ id: "7", name: "x" }]);
});

test("a list starts with no rows, and a group has no button of its own", async ({ page }) => {
  const given = object({ tags: { ...list(string), required: true, minItems: 2 }, group: object({ a: string }) });
  await open(page, given, { data: { group: { a: "x" } } });
  await expect(page.getByRole("textbox")).toHaveCount(1);
  await expect(page.getByRole("button")).toHaveText([/Add item/]);
});

test("branches that only list members are picked one at a time", async ({ page }) => {
  const oneOf = [object({ iban: string }, { title: "Bank" }), object({ number: string }, { title: "Card" })];
  const form = await open(page, object({ pay: { oneOf } }), { data: { pay: { iban: "x" } } });
  await expect(form.field("number")).toHaveCount(0);
  await page.getByRole("combobox").selectOption("Card");
  await form.field("number").fill("1");
  expect(await form.data()).toEqual({ pay: { number: "1" } });
  expect(await form.validate()).toBe(true);
});

test("read-only controls look different from the rest", async ({ page }) => {
  const locked = { a: string, b: { type: "number" }, c: { ...string, format: "text" }, d: choice("x") };
  const properties = Object.entries(locked).map(([name, one]) => [name, { ...one, readOnly: "true" }]);
  const form = await open(page, object({ free: string, ...Object.fromEntries(properties) }));
  const usual = await form.field("free").evaluate((input) => getComputedStyle(input).backgroundColor);
  for (const name of Object.keys(locked)) await expect(form.field(name)).not.toHaveCSS("background-color", usual);
});
