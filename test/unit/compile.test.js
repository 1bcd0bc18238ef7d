import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { compile, FormloomError, validate } from "formloom";
import { z } from "zod";
import { schemas, values } from "./arbitraries.js";

const person = { type: "object", required: ["name"], properties: { name: {}, age: { type: "number" } } };
const faults = ({ errors }) => errors.map(({ path, keyword }) => `${path} ${keyword}`);

test("one validator judges many documents, and keeps nothing between them", () => {
  const check = compile(person);
  assert.deepEqual(check({ age: "4" }), validate(person, { age: "4" }));
  assert.deepEqual(faults(check({ age: "4" })), ["/name required", "/age type"]);
  assert.deepEqual(check({ name: "A" }), { valid: true, errors: [] });
  assert.deepEqual(faults(check(undefined)), [" required"]);
});

test("a broken schema throws at once, and options are taken", () => {
  assert.throws(() => compile({ minimum: "1" }), FormloomError);
  assert.deepEqual(faults(compile({ format: "date" }, { assertFormats: true })("soon")), [" format"]);
});

test("changing the schema or an error afterwards changes no verdict", () => {
  const schema = { type: "string", enum: ["a"] };
  const check = compile(schema);
  schema.enum.push(1);
  check(1).errors[0].params.types.push("number");
  assert.deepEqual(faults(check(1)), [" type", " enum"]);
});

test("data is judged as the JSON that it would be sent as", () => {
  const check = compile(person);
  assert.deepEqual(faults(check({ name: undefined })), ["/name required"]);
  assert.deepEqual(faults(check({ name: "A", toJSON: () => ({}) })), ["/name required"]);
  assert.deepEqual(faults(compile({ type: "object" })(new Date(0))), [" type"]);
  const cyclic = { name: "A" };
  cyclic.self = cyclic;
  for (const data of [cyclic, { name: NaN }, { name: new Map() }]) assert.throws(() => check(data), FormloomError);
});

test("limits count for each document, and for each place of an object that is used many times", () => {
  const check = compile({ items: { type: "object" } }, { limits: { references: 5, values: 30 } });
  for (let round = 0; round < 3; round++) assert.equal(check(Array(20).fill({})).valid, true);
  assert.throws(() => check(Array(40).fill({})), /limits\.values/);
});

test("a Standard Schema still has the last word", () => {
  const check = compile(z.string().refine((text) => text !== "no"));
  assert.deepEqual([check("yes").valid, check("no").valid], [true, false]);
});

test("plain data gets the verdict of data that has to be copied first", () => {
  const property = fc.property(schemas, fc.array(values, { maxLength: 4 }), (schema, documents) => {
    const check = compile(schema);
    for (const data of documents) assert.deepEqual(check(data), check({ toJSON: () => data }));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
