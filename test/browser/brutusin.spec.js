/* global BF, bf, log, schema */
import { object, open } from "./brutusin-page.js";
import { axe, expect, test } from "./fixtures.js";

const string = { type: "string" };
const required = (type) => ({ type, required: true });
const list = (items) => ({ type: "array", items });
const tree = object({ name: string, kids: list({ $ref: "#" }) });
const pet = { oneOf: [object({ barks: required("string") }), object({ lives: list({ type: "integer" }) })] };
const SAME = Symbol();

// What is loaded, what `getData()` then gives, and the verdict.
const CASES = {
  "a lone optional boolean starts blank": [{ type: "boolean" }, undefined, null, true],
  "an empty form is null": [object({ a: string, b: list(string) }), undefined, null, true],
  "empties are pruned and rows keep their place": [
    object({ a: string, b: list(string), c: object({ d: string }) }),
    { a: "", b: ["", "x"], c: { d: null }, other: 1 },
    { b: [null, "x"] },
    true,
  ],
  "an empty optional row passes": [list({ type: "integer", enum: [1, 2] }), [null, 1], SAME, true],
  "data turns defaults off": [
    object({ a: { ...string, default: "x" }, b: required("boolean") }),
    {},
    { b: false },
    true,
  ],
  "a required enum starts on its first value": [
    object({ a: { ...required("integer"), enum: [0, 1] } }),
    {},
    { a: 0 },
    true,
  ],
  "a required list of names wins": [
    object({ a: required("string"), b: string }, { required: ["b"] }),
    { b: "x" },
    SAME,
    true,
  ],
  "a required object is kept": [object({ a: object({ b: string }, { required: true }) }), {}, { a: {} }, true],
  "a required list is not missed in a new form": [
    object({ a: { ...list(string), required: true } }),
    undefined,
    null,
    true,
  ],
  "nor inside a required object": [
    object({ a: object({ b: { ...list(string), required: true } }, { required: true }) }),
    {},
    { a: {} },
    true,
  ],
  "an optional object that holds nothing asks for nothing": [
    object({ o: object({ a: required("string"), b: { ...list(string), required: true } }) }),
    { o: { a: "" } },
    null,
    true,
  ],
  "formats and later keywords are not checked": [
    object({ a: { ...string, format: "email", const: "y" } }),
    { a: "x" },
    SAME,
    true,
  ],
  "odd keys keep 0 and false": [
    object({ "a-b": { type: "integer" }, $c$: string }, { additionalProperties: true }),
    { "a-b": 0, $c$: "x", more: false },
    SAME,
    true,
  ],
  "an empty form fails on its required fields": [object({ a: required("string") }), undefined, null, false],
  "an empty sibling is not a value": [
    object({ o: object({ a: required("string"), b: list(string) }) }),
    { o: { b: [] } },
    null,
    true,
  ],
  "required holds beside a reference": [
    object({ a: { $ref: "#/definitions/a", required: true } }, { definitions: { a: string } }),
    undefined,
    null,
    false,
  ],
  "required holds for empty rows": [list(required("string")), [""], [null], false],
  "lists survive inside any": [object({ a: { type: "any" } }), { a: { b: [1, [2]] } }, SAME, true],
  "the branch that fits is picked": [pet, { lives: [9] }, SAME, true],
  "references may be recursive": [tree, { kids: [{ kids: [{ name: "x" }] }] }, SAME, true],
  "a URL reference keeps its value": [object({ a: { $ref: "https://example.com/a" } }), { a: 1 }, SAME, true],
  "loaded values are not lost": [
    object({
      a: { ...string, format: "date-time" },
      b: { type: "integer", enum: [0, 1] },
      c: { ...string, enum: ["x"] },
      d: { type: "any" },
      e: { ...string, media: {} },
    }),
    { a: "2020-01-02T03:04:05Z", b: 0, c: "x", d: false, e: "file" },
    SAME,
    true,
  ],
  "multipleOf is exact": [{ type: "number", multipleOf: 0.1 }, 0.3, SAME, true],
  "maxLength may be 0": [{ ...string, maxLength: 0 }, "x", SAME, false],
  "exclusiveMinimum may be a number": [{ type: "number", exclusiveMinimum: 1 }, 1, SAME, false],
  "properties are counted in any object": [
    object({ a: string, b: string }, { minProperties: 2 }),
    { a: "x" },
    SAME,
    false,
  ],
};

for (const [name, [given, data, expected, isValid]] of Object.entries(CASES))
  test(name, async ({ page }) => {
    const form = await open(page, given, { data });
    expect(await form.data()).toEqual(expected === SAME ? data : expected);
    expect(await form.validate()).toBe(isValid);
    expect(await page.evaluate(() => schema), "the caller's schema").toEqual(given);
  });

test("controls follow the original's choices, and any is never run", async ({ page }) => {
  const form = await open(
    page,
    object({
      a: { type: "boolean" },
      b: { ...string, format: "text" },
      c: { type: "any" },
      d: { type: "boolean", readOnly: true },
    }),
  );
  await expect(form.field("a").locator("option")).toHaveText(["", "True", "False"]);
  await expect(form.field("d")).toBeDisabled();
  await form.field("a").selectOption("False");
  await form.field("b").fill("x\ny");
  await form.field("c").fill("1+1");
  expect(await form.data()).toEqual({ a: false, b: "x\ny" });
  expect(await form.validate()).toBe(false);
  await form.field("c").fill("[1]");
  expect(await form.validate()).toBe(true);
});

test("a branch can be taken back", async ({ page }) => {
  const form = await open(
    page,
    object({
      a: {
        oneOf: [
          { ...string, title: "Word" },
          { type: "number", title: "Count" },
        ],
      },
    }),
  );
  await page.getByRole("combobox").selectOption("Count");
  await page.getByRole("spinbutton").fill("3");
  expect(await form.data()).toEqual({ a: 3 });
  await page.getByRole("combobox").selectOption({ index: 0 });
  expect(await form.data()).toBe(null);
});

test("an instance answers before render, and a second render replaces the first", async ({ page }) => {
  const before = () => {
    log.push(bf.getData(), bf.validate());
    BF.postRender = (instance) => log.push(instance === BF.instances[0]);
  };
  const form = await open(page, object({ a: string }), { before });
  await page.evaluate(() => bf.render(undefined, { a: "x" }));
  await expect(page.locator("form.brutusin-form")).toHaveCount(1);
  expect(await form.data()).toEqual({ a: "x" });
  expect(await form.log()).toEqual([null, false, true, true]);
  expect(await page.evaluate(() => typeof Formloom)).toBe("undefined");
});

test("errors are shown and styled, in the page's own words", async ({ page }) => {
  const form = await open(
    page,
    object({ a: { ...string, minLength: 3 }, b: { ...string, pattern: "^y" }, c: list(string) }),
    {
      data: { a: "x", b: "x" },
      before: () => void (BF.messages = { minLength: "Al menos **`{0}`**", pattern: "Como `{0}`", addItem: "Añadir" }),
    },
  );
  expect(await form.validate()).toBe(false);
  await expect(form.field("a")).toHaveAccessibleDescription(/Al menos 3$/);
  await expect(form.field("b")).toHaveAccessibleDescription(/Como \^y$/);
  await expect(form.field("a")).toHaveClass(/\berror\b/);
  await expect(form.field("a")).toHaveCSS("display", "block");
  await expect(page.locator("button.addItem")).toContainText("Añadir");
  expect(await axe(page)).toEqual([]);
});

test("a decorator may retype, move, read, commit and check a control", async ({ page }) => {
  const before = () => {
    BF.onValidationError = (element, message) => log.push([element.schema, message]);
    BF.addDecorator((node, schema) => {
      if (node.tagName === "FORM") log.push(schema ?? "form");
      if (node.tagName !== "INPUT") return;
      log.push([schema.$id, schema.required, schema.custom, node.value, !!node.id]);
      node.type = "password";
      node.parentNode.appendChild(document.createElement("span")).append(node);
      node.getValue = () => node.value.toUpperCase();
      node.getValidationError = () => (node.value === "no" ? "Not that" : undefined);
    });
  };
  const form = await open(page, object({ a: { ...string, custom: 1 } }, { required: ["a"] }), {
    before,
    data: { a: "x" },
  });
  await form.field("a").fill("no");
  await expect(form.field("a")).toHaveAttribute("type", "password");
  await expect(form.field("a")).toHaveValue("no");
  expect(await form.validate()).toBe(false);
  await expect(form.field("a")).toHaveAccessibleDescription(/Not that/);
  await form.field("a").evaluate((input) => ((input.value = "yes"), input.onchange()));
  expect(await form.data()).toEqual({ a: "YES" });
  expect(await form.validate()).toBe(true);
  expect(await form.log()).toEqual(["form", ["$.a", true, 1, "x", true], ["$.a", "Not that"]]);
});

test("Bootstrap's classes and format decorators need no jQuery", async ({ page }) => {
  const before = () =>
    BF.bootstrap.addFormatDecorator(
      "file",
      "search",
      "glyphicon-search",
      (input) => ((input.value = "x"), input.onchange()),
    );
  const form = await open(page, object({ a: { ...string, format: "file" }, b: list(string) }), {
    before,
    bootstrap: true,
  });
  await expect(page.getByRole("searchbox")).toHaveClass(/form-control/);
  await expect(page.getByRole("button", { name: "Add item" })).toHaveClass(/btn-primary/);
  await page.getByRole("button", { name: "file…" }).click();
  expect(await form.data()).toEqual({ a: "x" });
});

test("a required value cannot be left empty", async ({ page }) => {
  const form = await open(page, object({ a: required("string") }));
  expect(await form.validate()).toBe(false);
  await expect(page.getByRole("button")).toHaveCount(0);
});

test("a required list is not missed when its object is filled in", async ({ page }) => {
  const form = await open(page, object({ o: object({ a: string, b: { ...list(string), required: true } }) }));
  await form.field("a").fill("x");
  expect(await form.data()).toEqual({ o: { a: "x" } });
  expect(await form.validate()).toBe(true);
});

test("a number that would be rounded is an error, and a point is a point in any language", async ({ page }) => {
  const before = () => void (document.documentElement.lang = "de");
  const form = await open(page, object({ a: { type: "number" } }), { before });
  await form.field("a").fill("12345678901234567891");
  expect(await form.data()).toBe(null);
  expect(await form.validate()).toBe(false);
  await form.field("a").fill("1.234");
  expect(await form.data()).toEqual({ a: 1.234 });
});

test("a message may have plural forms", async ({ page }) => {
  const before = () => void (BF.messages.minLength = { one: "One letter", other: "{limit} letters" });
  const form = await open(page, object({ a: { ...string, minLength: 3 } }), { before, data: { a: "x" } });
  expect(await form.validate()).toBe(false);
  await expect(form.field("a")).toHaveAccessibleDescription(/3 letters$/);
});

test("data that contains itself, and a schema nested without end, are refused", async ({ page }) => {
  await open(page, tree);
  const failures = await page.evaluate(() => {
    const data = { kids: [] };
    data.kids.push(data, data);
    let deep = { type: "string" };
    for (let level = 0; level < 20000; level++) deep = { type: "array", items: deep };
    return [() => bf.render(undefined, data), () => BF.create(deep).render()].map((render) => {
      try {
        render();
      } catch (error) {
        return error.name;
      }
    });
  });
  expect(failures).toEqual(["FormloomError", "FormloomError"]);
});
