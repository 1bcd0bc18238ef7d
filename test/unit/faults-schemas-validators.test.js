import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv";
import { create, validate } from "formloom";
import { z } from "zod";
import { boolean, faults, number, object, open, string } from "./forms.js";

const allErrors = () => new Ajv({ allErrors: true });
const messages = (form) => form.getErrors().map(({ path, message }) => `${path}: ${message}`);
const letters = z.string().regex(/^[a-z]+$/i);

test("a library's verdict decides where its JSON Schema only approximates it", () => {
  const schema = z.object({
    a: letters.min(2),
    b: z.string().trim().max(3),
    c: z.union([letters, z.email()]),
    d: z.record(letters, z.number()),
    n: z.number(),
  });
  const good = { a: "ABC", b: "abc ", c: "X", d: { K: 1 }, n: 1 };
  for (const [change, expected] of [
    [{}, []],
    [{ n: "x" }, ["/n type"]],
    [{ a: "A" }, ["/a minLength"]],
    [{ a: "A1", b: "abcd" }, ["/a pattern", "/b maxLength"]],
  ]) {
    const data = { ...good, ...change };
    assert.deepEqual(faults(open(schema, data)), expected);
    assert.deepEqual(
      validate(schema, data).errors.map(({ path, keyword }) => `${path} ${keyword}`),
      expected,
    );
  }
});

test("a fault that the library overrules does not hide one that it finds", () => {
  const a = z
    .string()
    .trim()
    .min(3, "Short")
    .regex(/^[a-z]+$/i);
  assert.deepEqual(messages(open(z.object({ a }), { a: "AB " })), ["/a: Short"]);
});

test("a keyword that is only in a library's metadata is still checked", () => {
  const a = z.string().meta({ format: "email" }).optional().describe("Yours");
  assert.deepEqual(faults(open(z.object({ a }), { a: "x" })), ["/a format"]);
});

test("what Zod coerces to a date is asked for as one", () => {
  const schema = z.object({ at: z.coerce.date().min(new Date("2030-01-01"), "Too soon") });
  assert.equal(open(schema).field("/at").widget, "date");
  assert.deepEqual(messages(open(schema, { at: "2020-01-01" })), ["/at: Too soon"]);
  for (const at of ["2031-01-01", "2031-01-01T10:00:00Z"]) assert.deepEqual(faults(open(schema, { at })), []);
});

test("a date that Zod preprocesses is asked for too, and one that nothing converts to is refused", () => {
  const at = z.preprocess((text) => new Date(text), z.date());
  assert.deepEqual(faults(open(z.object({ at }), { at: "2031-01-01" })), []);
  assert.throws(() => create(z.object({ at, plain: z.date().transform(String) })), /Date cannot/);
});

test("Valibot is told to leave out what JSON Schema cannot say", () => {
  const standard = {
    vendor: "valibot",
    validate: () => ({ issues: [{ type: "check", message: "No", path: [{ key: "a" }] }] }),
    jsonSchema: {
      input: ({ libraryOptions }) => (libraryOptions.errorMode === "ignore" ? object({ a: string }) : assert.fail()),
    },
  };
  assert.deepEqual(messages(open({ "~standard": standard }, { a: "x" })), ["/a: No"]);
});

const unasked = {
  "hidden by show": { "x-form": { show: { path: "on", equals: true } } },
  disabled: { "x-form": { disabled: true } },
  "read-only": { readOnly: true },
};
for (const [name, keywords] of Object.entries(unasked))
  test(`a required member that is ${name} is no error under another validator`, () => {
    const plain = object({ on: boolean, id: { ...string, ...keywords }, n: number }, { required: ["id", "n"] });
    const zod = z.object({ on: z.boolean().optional(), id: z.string().meta(keywords), n: z.number() });
    const other = object({ other: string }, { required: ["other"] });
    for (const [schema, options] of [
      [zod],
      [z.union([zod, z.object({ other: z.string() })])],
      [plain, { ajv: allErrors() }],
      [plain, { ajv: new Ajv() }],
      [{ oneOf: [plain, other] }, { ajv: allErrors() }],
    ]) {
      assert.deepEqual(faults(open(schema, { on: false, n: 1 }, options)), []);
      assert.deepEqual(faults(open(schema, { on: false, n: "x" }, options)), ["/n type"]);
      if (keywords["x-form"]?.show)
        assert.deepEqual(faults(open(schema, { on: true, n: 1 }, options)), ["/id required"]);
    }
  });

test("an issue about a member that the form does not have is still shown", () => {
  const schema = z.object({}).refine(() => false, { path: ["other"], error: "No" });
  assert.deepEqual(messages(open(schema, {})), [": No"]);
});

test("an Ajv error without params keeps its message", () => {
  const odd = () => !(odd.errors = [{ keyword: "odd", message: "Must be odd" }]);
  const ajv = allErrors().addKeyword({ keyword: "odd", validate: odd });
  assert.deepEqual(messages(open(object({ a: { odd: true } }), { a: 2 }, { ajv })), ["/a: Must be odd"]);
});

test("the annotations that a form reads do not trip Ajv's strict mode", () => {
  const schema = object({ example: { enum: [1], enumNames: ["One"], example: 1 } });
  assert.deepEqual(faults(open(schema, { example: 2 }, { ajv: allErrors() })), ["/example enum"]);
});

test("no nested $id stays in Ajv, and its own schemas do", () => {
  const ajv = allErrors().addSchema(object({ b: { $id: "urn:x:kept", ...string } }, { $id: "urn:x:own" }));
  const before = Object.keys(ajv.refs);
  for (const type of ["string", "number"]) create(object({ a: { $id: "urn:x:inner", type } }), { ajv });
  assert.deepEqual(Object.keys(ajv.refs), before);
});

test("rows are not blamed for failing to be what contains refers to", () => {
  const definitions = { big: { ...number, minimum: 10 }, row: { ...number, multipleOf: 2 } };
  const schema = {
    type: "array",
    items: { $ref: "#/definitions/row" },
    contains: { $ref: "#/definitions/big" },
    definitions,
  };
  assert.deepEqual(faults(open(schema, [2, 3], { ajv: allErrors() })), [" contains", "/1 multipleOf"]);
});

test("what ajv-errors says of a schema that Ajv already has is shown at the field", () => {
  const errors = [{ keyword: "required", instancePath: "", params: { missingProperty: "a" } }];
  const wrap = () => !(wrap.errors = [{ keyword: "errorMessage", message: "Give A", params: { errors } }]);
  const ajv = allErrors().addKeyword({ keyword: "wrap", validate: wrap });
  assert.deepEqual(messages(open(object({ a: string }, { wrap: true }), {}, { ajv })), ["/a: Give A"]);
});
