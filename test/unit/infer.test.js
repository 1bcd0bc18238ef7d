import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { create, validate } from "formloom";
import { infer } from "formloom/authoring";

const $schema = "http://json-schema.org/draft-07/schema#";
const FORMATS = {
  email: "ada@example.org",
  uri: "https://example.org/a?b#c",
  date: "2024-02-29",
  time: "09:30:00Z",
  "date-time": "2024-02-29T09:30:00+01:00",
  uuid: "3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
};
const refusal = (message) => ({ name: "FormloomError", message });

test("a liberal schema gives types and requires nothing", () => {
  assert.deepEqual(infer({ n: 1, x: 1.5, big: 1e21, on: true, none: null, tags: ["a"], empty: [] }), {
    $schema,
    type: "object",
    properties: {
      n: { type: "integer" },
      x: { type: "number" },
      big: { type: "number" },
      on: { type: "boolean" },
      none: { type: "null" },
      tags: { type: "array", items: { type: "string" } },
      empty: { type: "array" },
    },
  });
});

test("a strict schema of several examples requires what they share, and allows nothing new", () => {
  const examples = [{ a: null, b: 1 }, { a: "x" }];
  assert.deepEqual(infer(examples, { merge: true, strict: true, baseURI: "https://example.org/s" }), {
    $schema,
    $id: "https://example.org/s",
    type: "object",
    properties: { a: { type: ["string", "null"] }, b: { type: "integer" } },
    required: ["a"],
    additionalProperties: false,
  });
});

test("a mixed list has one schema for all its items", () => {
  assert.deepEqual(infer([null, 1, 2.5, FORMATS.date, [true]]).items, {
    type: ["number", "string", "array", "null"],
    format: "date",
    items: { type: "boolean" },
  });
});

test("a format is given only when every text has it", () => {
  for (const [format, text] of Object.entries(FORMATS)) {
    assert.equal(infer([text]).items.format, format);
    assert.equal(infer([text, ""]).items.format, undefined);
  }
  for (const text of ["note:urgent", "2023-02-29", "09:30", "::", "a@b", "1.2.3"])
    assert.equal(infer([text]).items.format, undefined, text);
});

test("text is read as JSON, and is a string where it is no document", () => {
  assert.deepEqual(infer('\uFEFF// note\n{ "a": [1,], }'), infer({ a: [1] }));
  assert.equal(infer("42").type, "integer");
  assert.equal(infer(FORMATS.date).format, "date");
  assert.throws(() => infer('{\n"a": }'), refusal(/line 2/));
});

test("__proto__ is an ordinary key", () => {
  const schema = infer('{ "__proto__": { "constructor": 1 } }', { strict: true });
  assert.deepEqual(Object.keys(schema.properties), ["__proto__"]);
  assert.equal(validate(schema, JSON.parse('{ "__proto__": { "constructor": "x" } }')).valid, false);
});

test("bad input is refused by name", () => {
  const cyclic = {};
  cyclic.self = cyclic;
  assert.throws(() => infer(cyclic), refusal(/example\/self: is cyclic/));
  assert.throws(() => infer(undefined), refusal(/not a JSON value/));
  assert.throws(() => infer({ a: NaN }), refusal(/example\/a: is not a JSON value/));
  assert.throws(() => infer([1, 2, 3], { limits: { values: 3 } }), refusal(/limits.values/));
  assert.throws(() => infer("[".repeat(300) + "]".repeat(300)), refusal(/limits.depth|deep/));
  assert.throws(() => infer([], { merge: true }), refusal(/one or more examples/));
  assert.throws(() => infer(1, { baseURI: "not a URI" }), refusal(/baseURI/));
});

test("each example is valid against its schema, and comes back from its form", () => {
  const ajv = addFormats(new Ajv({ strict: false }));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.oneof(fc.constantFrom(...Object.values(FORMATS)), fc.emailAddress(), fc.webUrl(), fc.ipV6()),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom("a", "b", "", "$ref", "toJSON", "__proto__"), tie("value"), { maxKeys: 3 }),
    ),
  }));
  const property = fc.property(fc.array(value, { minLength: 1, maxLength: 3 }), fc.boolean(), (given, strict) => {
    const text = JSON.stringify(given);
    const schema = infer(text, { merge: true, strict });
    assert.ok(ajv.validateSchema(schema));
    for (const example of JSON.parse(text)) {
      assert.deepEqual(validate(schema, example, { assertFormats: true }).errors, []);
      const form = create(schema);
      form.setData(example);
      assert.deepEqual([form.getData(), form.getErrors()], [example, []]);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
