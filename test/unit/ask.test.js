import assert from "node:assert/strict";
import { test } from "node:test";
import { ask as askAll } from "formloom/all";
import { ask, MissingValuesError } from "formloom/ask";
import { defineElement } from "formloom/element";
import { z } from "zod";

const [string, integer, boolean] = ["string", "integer", "boolean"].map((type) => ({ type }));
const object = (properties, more) => ({ type: "object", properties, required: Object.keys(properties), ...more });
const complete = (schema, given, options) => ask(schema, given, { ...options, interactive: false });
const one = (schema, text, options) => complete(object({ a: schema }), { a: text }, options).a;

function missing(...call) {
  try {
    complete(...call);
  } catch (error) {
    assert.ok(error instanceof MissingValuesError, error);
    for (const { path } of error.errors) assert.ok(error.message.includes(`${path}: `));
    return error.errors.map(({ path }) => path);
  }
}

test("text is read as people write it", () => {
  for (const text of ["yes", "Y", "t", "TRUE", "1"]) assert.equal(one(boolean, text), true);
  for (const text of ["No", "n", "f", "false", "0"]) assert.equal(one(boolean, text), false);
  assert.equal(one(string, "007"), "007");
  assert.equal(one({ type: "number" }, " -1,234.5 "), -1234.5);
  assert.equal(one({ enum: [1, 2] }, "2"), 2);
  assert.equal(one({ type: ["integer", "null"] }, "null"), null);
  assert.equal(one({ anyOf: [integer, boolean] }, "yes"), true);
  assert.deepEqual(one({ type: "array", items: integer }, "[1, 2]"), [1, 2]);
  assert.deepEqual(one({ type: "array", prefixItems: [string, boolean] }, '["a", "y"]'), ["a", true]);
  assert.deepEqual(one({ type: "object", additionalProperties: integer }, '{"x": "1"}'), { x: 1 });
});

test("hexadecimal is read only where it is allowed", () => {
  assert.equal(one(integer, "-0x1F", { hexadecimal: true }), -31);
  assert.deepEqual(one({ items: integer }, ["0x10"], { hexadecimal: ["/a/*"] }), [16]);
  assert.deepEqual(missing(object({ a: integer, b: integer }), "a=0x1&b=0x1", { hexadecimal: ["/a"] }), ["/b"]);
});

test("a big integer keeps every digit", () => {
  const digits = "12345678901234567891";
  assert.equal(one(integer, digits), digits);
  assert.equal(one(integer, BigInt(digits), { bigInteger: BigInt }), BigInt(digits));
  assert.equal(one(string, digits, { bigInteger: BigInt }), digits);
  assert.deepEqual(one({ items: integer }, `[1, ${digits}]`, { bigInteger: BigInt }), [1, BigInt(digits)]);
  assert.equal(ask(object({ a: integer }), { a: digits }, { bigInteger: BigInt }).getData().a, BigInt(digits));
  assert.deepEqual(missing(object({ a: { ...integer, maximum: 9 } }), { a: digits }), ["/a"]);
});

test("a query nests by dots and pointers, and leaves out names that the schema does not know", () => {
  const list = (items) => ({ type: "array", items });
  const schema = object({
    to: object({ zip: integer, "a.b": string }),
    tags: list(string),
    ids: list(integer),
    rows: list(object({ n: integer })),
  });
  const query = "?to.zip=1&/to/a.b=x&tags=a&tags=b&ids=4&rows.0.n=5&utm=1&__proto__.x=1";
  const data = { to: { zip: 1, "a.b": "x" }, tags: ["a", "b"], ids: [4], rows: [{ n: 5 }] };
  assert.deepEqual(complete(schema, query), data);
  assert.deepEqual(askAll(schema, new URLSearchParams(query), { interactive: false }), data);
  assert.equal({}.x, undefined);
});

test("each missing path is named, and only a default stands in for an answer", () => {
  const schema = object({
    a: boolean,
    b: object({ c: string }),
    d: { type: "array" },
    e: { type: ["string", "null"] },
    f: { default: 1 },
  });
  assert.deepEqual(missing(schema, {}), ["/a", "/b/c", "/d", "/e"]);
  assert.deepEqual(complete(schema, { a: false, b: { c: "" }, d: [], e: null }), {
    a: false,
    b: { c: "" },
    d: [],
    e: null,
    f: 1,
  });
});

test("an invalid value is reported once and left out, and the rest is kept", () => {
  const reports = [];
  const onInvalid = ({ path, value, errors }) => reports.push([path, value, errors[0].message]);
  const form = ask(object({ to: object({ zip: integer, city: string }) }), "to.zip=x&to.city=Ely", { onInvalid });
  assert.equal(form.isDirty(), false);
  form.reset();
  assert.deepEqual(form.getData(), { to: { city: "Ely" } });
  assert.deepEqual(reports, [["/to/zip", "x", "Zip must be a whole number"]]);
});

test("conditionals apply, whatever the order and however late", () => {
  const schema = object({ car: boolean }, { if: object({ car: { const: true } }), then: object({ seats: integer }) });
  assert.deepEqual(complete(schema, "seats=4&car=y"), { car: true, seats: 4 });
  assert.deepEqual(complete(schema, "seats=4&car=n"), { car: false });
  assert.deepEqual(missing(schema, "car=y"), ["/seats"]);
  const form = ask(schema, "seats=4");
  form.setValue("/car", true);
  assert.deepEqual(form.getData(), { car: true, seats: 4 });
});

test("a value is not refused by rules that only an invalid value brought", () => {
  const rules = { required: [], if: { required: ["age"] }, then: { properties: { seats: { maximum: 1 } } } };
  assert.deepEqual(missing(object({ seats: integer, age: integer }, rules), "seats=2&age=old"), ["/age"]);
});

test("given values choose their branch", () => {
  const tagged = { oneOf: [object({ kind: { const: "a" }, x: string }), object({ kind: { const: "b" }, n: integer })] };
  assert.deepEqual(complete(tagged, "n=1&kind=b"), { kind: "b", n: 1 });
  assert.deepEqual(complete({ oneOf: [object({ x: string }), object({ n: integer })] }, "n=1"), { n: 1 });
});

test("a Zod refinement judges a given value", () => {
  const schema = z.object({ n: z.int().refine((n) => n % 2 === 0) });
  assert.deepEqual(complete(schema, "n=2"), { n: 2 });
  assert.deepEqual(missing(schema, "n=3"), ["/n"]);
});

test("what cannot be given is refused", () => {
  const cycle = {};
  cycle.a = cycle;
  for (const given of [5, [], new Map(), cycle, { a: NaN }, "a=1&a.b=2"])
    assert.throws(() => ask(object({ a: {} }), given), { name: "FormloomError", message: /^given/ });
});

test("the element can be imported and defined on a server", () => {
  assert.doesNotThrow(() => defineElement());
});

test("an invalid value does not take away the one that was loaded", () => {
  const form = ask(object({ age: integer, name: string }), "age=old");
  form.setData({ age: 30, name: "Ada" });
  assert.equal(JSON.stringify(form.getData()), '{"age":30,"name":"Ada"}');
});

test("JSON text that no form can hold is an invalid value", () => {
  const schema = object({ a: { type: "array" } });
  for (const a of ["[1e999]", "[".repeat(20_000) + "]".repeat(20_000)])
    assert.deepEqual(missing(schema, { a }), ["/a"]);
});

test("a form that is no object starts as usual when nothing is given", () => {
  const reports = [];
  const form = ask({ ...string, default: "x" }, "", { onInvalid: (one) => reports.push(one) });
  assert.deepEqual([form.getData(), reports], ["x", []]);
});
