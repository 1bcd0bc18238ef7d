import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv";
import { create, load, validate } from "formloom/all";

const string = { type: "string" };
const messages = (form) => form.getErrors().map(({ path, message }) => `${path}: ${message}`);
function open(schema, data, options) {
  const form = create(schema, options);
  form.setData(data);
  return form;
}

const pair = { type: "object", properties: { a: { ...string, minLength: 2 }, b: string } };
const differ = ({ a, b }) => (a === b ? [{ path: "/b", message: "Must differ" }] : undefined);

test("validate adds errors, which show by the usual rules", () => {
  const form = open(pair, { a: "xx" }, { validate: differ });
  const field = form.field("/b");
  field.setText("xx");
  assert.deepEqual(form.getErrors(), [
    { path: "/b", keyword: "validate", params: { message: "Must differ" }, message: "Must differ" },
  ]);
  assert.equal(field.error, "");
  field.leave();
  assert.equal(field.error, "Must differ");
  form.setValue("/a", "y");
  assert.equal(field.error, "");
  assert.equal(form.field("/a").accepts("y"), false, "the schema still counts");
});

test("a submit asks validate again, since it may read more than the data", () => {
  let taken = "";
  const form = open(pair, { a: "xx" }, { validate: ({ a }) => differ({ a, b: taken }) });
  const { context } = form.field("");
  taken = "xx";
  assert.deepEqual([context.submit(), form.field("/b").error], [false, "Must differ"]);
  taken = "";
  assert.deepEqual([context.submit(), form.field("/b").error], [true, ""]);
});

test("Continue asks validate again", () => {
  let taken = "";
  const items = ["b", "a"].map((id) => ({ type: "step", id, title: id, items: [id] }));
  const schema = { ...pair, "x-form": { layout: [{ type: "steps", items }] } };
  const form = open(schema, { a: "xx" }, { validate: ({ a }) => differ({ a, b: taken }) });
  const stepAfterContinue = (value) => {
    taken = value;
    form.field("").context.submit();
    return form.getStep().id;
  };
  assert.deepEqual([stepAfterContinue("xx"), stepAfterContinue("")], ["b", "a"]);
});

test("setSchema asks formats and an async validate again", async () => {
  let taken = "";
  const schema = { properties: { a: { ...string, format: "free" }, b: string } };
  const options = { formats: { free: (text) => text !== taken }, validate: async ({ a }) => differ({ a, b: taken }) };
  const form = open(schema, { a: "xx" }, options);
  await form.settled();
  assert.equal(form.validate(), true);
  taken = "xx";
  form.setSchema(schema);
  await form.settled();
  assert.deepEqual(
    form.getErrors().map(({ path }) => path),
    ["/a", "/b"],
  );
});

test("an error of validate without a field goes to the nearest", () => {
  const warnings = [];
  const errors = ["/a/deep", "/none", "b", undefined].map((path) => ({ path, message: `at ${path}` }));
  const form = open(pair, {}, { validate: () => errors, onWarning: ({ place }) => warnings.push(place) });
  assert.deepEqual(messages(form), [": at /none", ": at b", ": at undefined", "/a: at /a/deep"]);
  assert.deepEqual(warnings, ["options.validate"]);
});

test("only the latest answer of validate counts, or is waited for", async (t) => {
  const logged = t.mock.method(console, "error", () => {});
  const calls = [];
  const form = open(pair, {}, { validate: () => new Promise((resolve, reject) => calls.push({ resolve, reject })) });
  for (const text of ["1", "2", "3"]) form.setValue("/b", text);
  assert.equal(form.validate(), false);
  calls[3].resolve([]);
  calls[1].resolve([{ path: "/b", message: "Stale" }]);
  calls[2].reject(new Error("aborted"));
  await form.settled();
  assert.deepEqual([form.validate(), calls.length, logged.mock.callCount()], [true, 4, 0]);
});

test("a validate that fails makes the form invalid, and a rejection is tried again", async (t) => {
  const logged = t.mock.method(console, "error", () => {});
  const keywords = (form) => form.getErrors().map(({ keyword }) => keyword);
  for (const broken of [() => JSON.parse(""), () => false, async () => ["text"], () => [{ path: "/a" }]]) {
    const form = open(pair, {}, { validate: broken });
    await form.settled();
    assert.deepEqual(keywords(form), ["failed"]);
  }
  assert.match(logged.mock.calls[1].arguments[0].message, /^options.validate: must return a list/);

  let isOnline = false;
  const form = open(pair, {}, { validate: async () => (isOnline ? [] : Promise.reject(new Error("offline"))) });
  await form.settled();
  isOnline = true;
  assert.equal(form.validate(), false);
  await form.settled();
  assert.equal(form.validate(), true);
});

test("a step is held up only by the errors of validate that are its own", () => {
  const items = ["a", "b", "c"].map((id) => ({ type: "step", id, items: [id] }));
  const schema = { properties: { a: string, b: string, c: string }, "x-form": { layout: { type: "steps", items } } };
  const form = open(schema, {}, { validate: differ });
  for (let press = 0; press < 2; press++) form.field("").context.submit();
  assert.deepEqual([form.getStep().id, form.field("/b").error], ["b", "Must differ"]);
  assert.equal(form.setStep("c"), false);
});

test("a bad value for empty or validate is a clear error", () => {
  assert.throws(() => create(pair, { empty: null }), { message: 'options.empty: must be the text "absent" or "null"' });
  assert.throws(() => create(pair, { validate: true }), { message: "options.validate: must be a function" });
});

test("formats serve load, validate, create and Ajv alike", async () => {
  const formats = { iban: (text) => text.startsWith("GB") };
  const written = { type: "object", properties: { format: { ...string, format: "iban" } } };
  const schema = await load("https://example.com/s.json", { formats, fetch: async () => Response.json(written) });
  assert.equal(validate(schema, { format: "x" }, { formats }).errors[0].params.format, "iban");
  const shared = new Ajv();
  for (const ajv of [undefined, shared]) {
    const options = { formats, ajv, messages: { "format.iban": "Enter an IBAN" } };
    const errors = (format, more) => messages(open(written, { format }, { ...options, ...more }));
    assert.deepEqual(errors("x"), ["/format: Enter an IBAN"]);
    assert.deepEqual(errors("GB1"), []);
    assert.deepEqual(errors("x", { assertFormats: false }), []);
    assert.deepEqual(errors("x", { formats: { iban: () => true } }), []);
  }
  assert.deepEqual(Object.keys(shared.formats), []);
});

const orNull = (type, more) => ({ type: [type, "null"], ...more });
const shape = (key) => ({ type: "object", properties: { [key]: string }, required: [key] });
const clear = (field) => field.setValue(undefined);
const WAYS = {
  text: [orNull("string"), "x", (field) => field.setText("")],
  number: [{ anyOf: [{ type: "number" }, { type: "null" }] }, 1, (field) => field.setText("")],
  select: [{ enum: ["a", "b", null] }, "a", clear],
  boolean: [orNull("boolean"), true, clear],
  object: [orNull("object", { properties: { a: string } }), { a: "x" }, clear],
  "last member": [
    orNull("object", { properties: { a: string } }),
    { a: "x" },
    (field) => field.children[0].setText(""),
  ],
  "last row": [orNull("array", { items: string }), ["x"], (field) => field.children[0].remove()],
  "last entry": [orNull("object", { additionalProperties: string }), { a: "x" }, (field) => field.entries[0].remove()],
  branch: [{ oneOf: [shape("a"), shape("b"), { type: "null" }] }, { a: "x" }, (field) => field.branches[0].pick(-1)],
};

for (const [name, [inner, value, empty]] of Object.entries(WAYS))
  test(`empty "null" erases what was loaded, and invents nothing: ${name}`, () => {
    const schema = { properties: { outer: { type: "object", properties: { inner, other: orNull("string") } } } };
    const data = { outer: { inner: value } };
    const form = open(schema, data, { empty: "null" });
    empty(form.field("/outer/inner"));
    assert.deepEqual(form.getData(), { outer: { inner: null } });
    assert.deepEqual(form.getErrors(), []);
    assert.ok(!form.field("/outer/inner").specialValues.some(({ action }) => action === "clear"));
    form.undo();
    assert.deepEqual(form.getData(), data);

    form.setData({});
    form.setValue("/outer/inner", value);
    empty(form.field("/outer/inner"));
    assert.deepEqual(form.getData(), {});
  });

test('empty "null" follows a row that has moved, and leaves alone what may not be null or is removed by name', () => {
  const items = { type: "object", properties: { id: string, note: orNull("string") } };
  const form = open({ type: "array", items }, [{ id: "a", note: "x" }, { id: "b" }], { empty: "null" });
  form.field("/0").move(1);
  for (const path of ["/0/note", "/1/note"]) for (const text of ["y", ""]) form.field(path).setText(text);
  assert.deepEqual(form.getData(), [{ id: "b" }, { id: "a", note: null }]);
  form.field("/0/id").setText("");
  form.setValue("/1/note", undefined);
  assert.deepEqual(form.getData(), [{}, { id: "a" }]);
});
