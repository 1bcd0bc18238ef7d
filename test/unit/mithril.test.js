import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { create, FormloomError, fromMithril } from "formloom/all";
import { faults, holds } from "./forms.js";

function open(fields, data, host) {
  const { schema, options } = fromMithril(fields, host);
  const form = create(schema, options);
  form.setData(data);
  return form;
}

const text = (id, more) => ({ id, type: "text", ...more });
const probe = (show) => text("probe", { required: true, show });
const isShown = (form) => faults(form).some((fault) => fault.endsWith("/probe required"));

for (const [show, data, expected] of [
  ["a", { a: "x" }, true],
  ["a", { a: false }, false],
  ["a", { a: [] }, false],
  ["!a", {}, true],
  ["a=1", { a: 1 }, true],
  ["a === 1", { a: "1" }, false],
  ["a = x", { a: ["x", "y"] }, true],
  ["a = x", { a: "xy" }, false],
  ["a != x", { a: ["x"] }, false],
  ["a != x", { a: "y" }, true],
  ["a !== x", { a: "" }, false],
  ["a != x", {}, false],
  ["a >= 2 & a < 3", { a: 2 }, true],
  ["a & !b", {}, false],
  ["a; b", { a: 1, b: 1 }, true],
  ["a,b", { a: 1 }, false],
  [["a", "b = false"], { b: false }, true],
  ["a.b[1].c = true", { a: { b: [{}, { c: true }] } }, true],
  [[], {}, true],
  [false, {}, false],
])
  test(`${JSON.stringify(show)} is ${expected} for ${JSON.stringify(data)}, in the data or in the context`, () => {
    assert.equal(isShown(open([probe(show)], data)), expected);
    assert.equal(isShown(open([probe(show)], {}, { context: [data] })), expected);
  });

test("a name means the nearest field that has it", () => {
  const list = (...type) => [text("a"), { id: "rows", repeat: 0, type }];
  assert.ok(isShown(open(list(probe("a")), { a: "x", rows: [{}] })));
  assert.ok(!isShown(open(list(text("a"), probe("a")), { a: "x", rows: [{}] })));
});

test("saved data opens without errors and comes back untouched", () => {
  const types = "text email url number date time datetime select radio options tags rating base64 colour".split(" ");
  const fields = types.map((type) => ({ id: type, type, options: ["a", "b"] }));
  const all = (value) => Object.fromEntries(types.map((type) => [type, value]));
  const usual = {
    $key: 7,
    options: "a",
    tags: "b",
    select: "gone",
    date: 1e12,
    datetime: "Sun, 01 Mar 2020 10:00:00 GMT",
  };
  for (const data of [all(""), all(null), usual]) {
    const form = open(fields, data);
    assert.deepEqual(faults(form), []);
    holds(form, data);
  }
});

test("an answer that an edit hides is set aside, and returns", () => {
  const form = open([{ id: "on", type: "switch" }, text("why", { show: "on" })], { on: true, why: "x" });
  form.setValue("/on", false);
  holds(form, { on: false });
  form.setValue("/on", true);
  holds(form, { on: true, why: "x" });
});

test("a new form has its values, generated ids and filled-in placeholders", () => {
  const fields = [
    { id: "id", autogenerate: "id" },
    text("who", { value: "Ada" }),
    text("greeting", { value: "Hi {{who}}" }),
    { id: "home", type: [text("land", { value: "NL" }), text("town", { required: true })] },
  ];
  const { id, ...rest } = open(fields).getData();
  assert.match(id, /^id[\da-f]{8}$/);
  assert.deepEqual(rest, { who: "Ada", greeting: "Hi Ada", home: { land: "NL" } });
});

test("placeholders are formatted, and one without a value hides its field", () => {
  const fields = [text("probe", { required: true, label: "**{{n}}**{{ok:yes:no}} {{at:iso}}" })];
  const [error] = open(fields, { n: 12345, ok: false, at: 0 }).getErrors();
  assert.equal(error.message, "12345no 1970-01-01T00:00:00.000Z is required");
  assert.ok(!isShown(open(fields, { n: 1, ok: true })));
});

test("fields and groups that share an id each have their own rules", () => {
  const group = (show, id) => ({ id: "pay", show, type: [text(id, { required: true })] });
  const named = (show, label) => text("name", { show, label, required: true });
  const fields = [
    text("by"),
    group("by = card", "pan"),
    group("by = bank", "iban"),
    named("by = card", "Holder"),
    named("by = bank", "Payee"),
  ];
  const messages = (by) =>
    open(fields, { by })
      .getErrors()
      .map(({ message }) => message);
  assert.deepEqual(messages("card"), ["Pan is required", "Holder is required"]);
  assert.deepEqual(messages("bank"), ["Iban is required", "Payee is required"]);
});

test("lists and dates keep to their limits", () => {
  const fields = [
    { id: "rows", repeat: true, min: 2, max: 2, type: [text("a")] },
    { id: "day", type: "date", min: 1e12 },
  ];
  assert.deepEqual(faults(open(fields, { rows: [{}], day: 5e11 })), ["/rows minItems", "/day check"]);
  assert.deepEqual(faults(open(fields, { rows: [{}, {}, {}], day: 1e12 })), ["/rows maxItems"]);
});

test("one section can be shown, while the others keep their data", () => {
  const part = (id) => [{ id, type: "section" }, text(id, { required: true })];
  const form = open([...part("a"), ...part("b"), ...part("c")], { a: "kept" }, { section: "b" });
  assert.deepEqual(faults(form), ["/b required"]);
  form.setValue("/b", "x");
  holds(form, { a: "kept", b: "x" });
});

test("what an effect changes is written to its own row", async () => {
  const effect = async (row, value) => void (row.size = value.length);
  const form = open([{ id: "rows", repeat: true, type: [text("a", { effect })] }], { rows: [{ a: "x" }, { a: "y" }] });
  form.setValue("/rows/1/a", "four");
  await form.settled();
  holds(form, { rows: [{ a: "x" }, { a: "four", size: 4 }] });
});

test("what is not carried over is a warning with its place", () => {
  const { warnings } = fromMithril([
    text("a", { icon: "note", show: "(b)" }),
    { id: "rows", repeat: true, type: [{ id: "spot", type: "map" }, null, { id: "c", options: [{ id: 1 }] }] },
  ]);
  assert.deepEqual(warnings.map(({ place }) => place).sort(), [
    "/0/icon",
    "/0/show",
    "/1/type/0",
    "/1/type/1",
    "/1/type/2/options/0",
  ]);
});

test("the wrong kind of input is told what was expected", () => {
  for (const wrong of [undefined, "[]", { type: "object" }, ["a"]])
    assert.throws(
      () => fromMithril(wrong),
      (error) => error instanceof FormloomError && /list of fields/.test(error.message),
    );
});

test("odd expressions and texts make a form that runs", () => {
  const odd = fc.string({
    unit: fc.constantFrom(..."ab1 .[]!=<>&;,{}:|*/~\\\n", "{{", "}}", "__proto__", "<b>"),
    maxLength: 14,
  });
  const runs = (show, label, options) => {
    const form = open([text("a"), { id: "b", type: "select", show, disabled: show, label, options, required: true }], {
      a: "1",
    });
    form.getErrors();
    holds(form, { a: "1" });
  };
  fc.assert(fc.property(odd, odd, odd, runs), { seed: 6, numRuns: 300 });
  for (const unit of [" ", "{{", "<a ", "[", "[a](", "*a ", " _a", "a.", "!"])
    runs(`a${unit.repeat(2e4)}`, unit.repeat(2e4), "a");
});

const placesOf = (...input) => fromMithril(...input).warnings.map(({ place }) => place);

test("steps from a decimal minimum are checked", () => {
  const fields = [{ id: "a", type: "number", min: 0.3, step: 0.1 }];
  assert.deepEqual(faults(open(fields, { a: 0.7 })), []);
  assert.deepEqual(faults(open(fields, { a: 0.35 })), ["/a multipleOf"]);
});

test("date formats and limits that cannot be used are warnings, and the form works", () => {
  const fields = [{ id: "day", type: "date", min: 1e12, max: "soon" }];
  const host = { i18n: { locales: "en_GB" } };
  assert.deepEqual(placesOf(fields, host), ["hostOptions.i18n", "/0/max"]);
  assert.match(open(fields, { day: 1 }, host).getErrors()[0].message, /or later$/);
  assert.deepEqual(placesOf([text("a", { i18n: { dateTimeOptions: { month: "x" } } })]), ["/0/i18n"]);
});

test("a list that has the id of an earlier group is a warning", () => {
  const group = { id: "a", type: [text("b")] };
  assert.deepEqual(placesOf([group, group]), []);
  assert.deepEqual(placesOf([group, { ...group, repeat: true }]), ["/1"]);
});

test("a value that JSON cannot hold is refused at its field", () => {
  assert.throws(() => fromMithril([text("a", { value: 1n })]), { name: "FormloomError", place: "/0" });
});
