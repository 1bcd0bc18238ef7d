import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv";
import { validate } from "formloom";
import { number, object, open, string } from "./forms.js";

const lines = (errors) => errors.map(({ path, message }) => `${path}: ${message}`).sort();
const messageOf = (a, value, options) => open(object({ a }), { a: value }, options).getErrors()[0].message;

for (const [schema, value, expected] of [
  [{ uniqueItems: true }, ["x", "y", "x"], /twice: see items 1 and 3$/],
  [{ contains: { title: "Owner", type: "object" } }, [1], /at least 1 of this kind of item: Owner$/],
  [{ contains: object({ role: { const: "admin" } }) }, [1], /: role = admin$/],
  [{ contains: { ...number, minimum: 5 } }, [1], /: ≥ 5$/],
  [{ contains: number, maxContains: 1 }, [1, 2], /at most 1 of this kind of item: a number$/],
  [{ propertyNames: { enum: ["mon", "tue"] } }, { x: 1 }, /not allowed: try mon or tue$/],
  [{ propertyNames: { pattern: "^a" } }, { x: 1 }, /must match \^a$/],
  [{ format: "duration" }, "3 days", /like P3D/],
  [{ format: "time" }, "09:30:00", /offset/],
  [{ format: "date-time" }, "2030-01-01T09:30", /offset/],
  [{ format: "time" }, "25:00:00", /real time$/],
  [{ format: "date", formatMinimum: "2030-01-02" }, "2020-01-01", /^A must be January 2, 2030 or later$/],
  [{ format: "time", formatExclusiveMinimum: "09:00:00+01:00" }, "07:00:00Z", /after 09:00 UTC\+01:00$/],
  [{ formatMaximum: "2000-01-02T09:00:00Z" }, "2020-01-01", /January 2, 2000, 09:00 UTC or earlier$/],
])
  test(`the message of ${JSON.stringify(schema)} says what to mend`, () => {
    assert.match(messageOf(schema, value), expected);
    assert.match(validate(object({ a: schema }), { a: value }, { assertFormats: true }).errors[0].message, expected);
  });

test("a replaced message comes before a more detailed built-in one", () => {
  const messages = { uniqueItems: "Twice", format: "Format", "format.time": "Time" };
  assert.equal(messageOf({ uniqueItems: true }, [1, 1], { messages }), "Twice");
  assert.equal(messageOf({ format: "duration" }, "x", { messages }), "Format");
  assert.equal(messageOf({ format: "time" }, "09:30:00", { messages }), "Time");
});

const needs = (pattern, errorMessage) => ({ ...string, pattern, errorMessage });
const authored = {
  "as one text": [object({ a: needs("x", "No x") }), { a: "y" }, ["/a: No x"]],
  "by keyword, with a default": [
    object({ a: { ...needs("x", { minLength: "Short", _: "Odd" }), minLength: 2 } }),
    { a: "y" },
    ["/a: Odd", "/a: Short"],
  ],
  "for only its own subschema": [
    object({ a: { allOf: [needs("x", "No x"), needs("y", "No y"), needs("z", "No z")] } }),
    { a: "x" },
    ["/a: No y", "/a: No z"],
  ],
  "for each required member": [
    object({ a: string, b: string }, { required: ["a", "b"], errorMessage: { required: { a: "Give A" } } }),
    {},
    ["/a: Give A", "/b: B is required"],
  ],
  "for dependencies and unknown members": [
    object(
      { a: string, b: string },
      {
        dependencies: { a: ["b"] },
        additionalProperties: false,
        errorMessage: { dependencies: { a: "With A" }, additionalProperties: "Stray" },
      },
    ),
    { a: "x", c: 1 },
    ["/b: With A", "/c: Stray"],
  ],
  "for all that is inside a member": [
    object(
      { a: { type: "array", items: number }, b: needs("x", "Own") },
      { errorMessage: { properties: { a: "Bad", b: "Bad" } } },
    ),
    { a: ["x"], b: "y" },
    ["/a/0: Bad", "/b: Own"],
  ],
  "with the data in it": [
    object({ n: number, a: needs("x", "${0#} is ${0}, not ${/n} or ${1/n}") }),
    { n: 1, a: "y" },
    ['/a: "a" is "y", not 1 or 1'],
  ],
};
for (const [name, [schema, data, expected]] of Object.entries(authored))
  test(`errorMessage works ${name}`, () => {
    assert.deepEqual(lines(open(schema, data).getErrors()), expected);
    assert.deepEqual(lines(open(schema, data, { ajv: new Ajv({ allErrors: true }) }).getErrors()), expected);
    assert.deepEqual(lines(validate(schema, data).errors), expected);
  });

test("x-form.messages comes before errorMessage", () => {
  assert.equal(messageOf({ ...needs("x", "No x"), "x-form": { messages: { pattern: "Mine" } } }, "y"), "Mine");
});
