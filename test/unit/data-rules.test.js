import assert from "node:assert/strict";
import { test } from "node:test";
import { validate } from "formloom";
import { boolean, faults, holds, number, object, open, string } from "./forms.js";

const when = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });
const delivery = object(
  { ship: boolean },
  {
    allOf: [
      { if: when("ship", true), then: { properties: { country: string, speed: { default: "slow" } } } },
      { if: when("country", "US"), then: { properties: { state: string }, required: ["state"] } },
    ],
  },
);
const payment = {
  oneOf: [
    object({ kind: { const: "card" }, note: string, digits: string }, { required: ["kind", "digits"] }),
    object({ kind: { const: "bank" }, note: string, iban: string }, { required: ["kind", "iban"] }),
  ],
};

test("invalid and undescribed data comes back in its own order, and is reported", () => {
  const data = { z: [1, { y: null }], age: "old", name: "" };
  const form = open(object({ name: string, age: number, town: { default: "Oslo" } }), data);
  assert.deepEqual(faults(form), ["/age type"]);
  holds(form, data);
});

test("__proto__, constructor, the empty key and slashes are ordinary keys", () => {
  const form = open({ additionalProperties: number }, {});
  for (const path of ["/__proto__", "/constructor", "/", "/a~1b"]) form.setValue(path, "x");
  assert.equal(JSON.stringify(form.getData()), '{"__proto__":"x","constructor":"x","":"x","a/b":"x"}');
  assert.deepEqual(faults(form), ["/__proto__ type", "/constructor type", "/ type", "/a~1b type"]);
});

test("an edited key keeps its place, and a new one goes last", () => {
  const form = open(object({ a: number, b: number, c: number }), { c: 3, b: 2 });
  form.setValue("/a", 1);
  form.setValue("/c", 4);
  holds(form, { c: 4, b: 2, a: 1 });
});

test("an optional object or list that editing has emptied is removed, and a required one stays", () => {
  const properties = { home: object({ town: string }), tags: { type: "array" } };
  const data = { home: { town: "Oslo" }, tags: ["a"] };
  const [optional, required] = [[], ["home", "tags"]].map((keys) => open(object(properties, { required: keys }), data));
  for (const form of [optional, required]) for (const path of ["/home/town", "/tags/0"]) form.setValue(path, undefined);
  holds(optional, {});
  holds(required, { home: {}, tags: [] });
});

test("an optional object raises errors only once it holds something", () => {
  const form = open(object({ home: object({ town: string, zip: string }, { required: ["zip"] }) }));
  assert.deepEqual(faults(form), []);
  form.setValue("/home/town", "Oslo");
  assert.deepEqual(faults(form), ["/home/zip required"]);
});

test("a hidden value stops feeding conditions and raising errors, and returns with its field", () => {
  const data = { ship: true, country: "US", state: 5 };
  const form = open(delivery, data);
  form.setValue("/ship", false);
  holds(form, { ship: false });
  assert.deepEqual(faults(form), []);
  form.setValue("/ship", true);
  holds(form, { ...data, speed: "slow" });
  assert.deepEqual(faults(form), ["/state type"]);
});

test("a loaded value whose field does not apply survives other edits", () => {
  const form = open(delivery, { country: "NO" });
  form.setValue("/ship", false);
  holds(form, { country: "NO", ship: false });
});

test("an undescribed value that a new rule rejects is kept and reported", () => {
  const form = open({ if: when("strict", true), then: { additionalProperties: boolean } }, { size: 3 });
  form.setValue("/strict", true);
  holds(form, { size: 3, strict: true });
  assert.deepEqual(faults(form), ["/size type"]);
});

test("a default that was cleared does not come back with its field", () => {
  const form = open(delivery, {});
  form.setValue("/ship", true);
  holds(form, { ship: true, speed: "slow" });
  form.setValue("/speed", undefined);
  form.setValue("/ship", false);
  form.setValue("/ship", true);
  holds(form, { ship: true });
});

test("a withdrawn option leaves the data until it is offered again", () => {
  const towns = (country, names) => ({ if: when("country", country), then: { properties: { town: { enum: names } } } });
  const schema = object({ country: string, town: string }, { allOf: [towns("NO", ["Oslo"]), towns("SE", ["A", "B"])] });
  const form = open(schema, { country: "NO", town: "Oslo" });
  form.setValue("/country", "SE");
  holds(form, { country: "SE" });
  form.setValue("/country", "NO");
  holds(form, { country: "NO", town: "Oslo" });
});

test("leaving a branch sets its own values aside, and carries over those that the next one accepts", () => {
  const data = { kind: "card", note: "hi", digits: "42" };
  const form = open(payment, data);
  form.setValue("/kind", "bank");
  holds(form, { kind: "bank", note: "hi" });
  assert.deepEqual(faults(form), ["/iban required"]);
  form.setValue("/kind", "card");
  holds(form, data);
});

test("errors come from the branch that the data was meant for", () => {
  assert.deepEqual(faults(open(payment, { kind: "bank", iban: 5 })), ["/iban type"]);
});

test("data that starts with the empty key still finds its branch", () => {
  assert.deepEqual(faults(open(payment, { "": 1, kind: "bank" })), ["/iban required"]);
});

test("multipleOf is exact in decimals", () => {
  const schema = { multipleOf: 0.01 };
  assert.deepEqual(faults(open(schema, 19.99)), []);
  assert.deepEqual(faults(open(schema, 19.991)), [" multipleOf"]);
});

test("a missing property is reported at its own path, by its label", () => {
  const [error] = open(object({ homeTown: string }, { required: ["homeTown"] }), {}).getErrors();
  assert.equal(error.path, "/homeTown");
  assert.match(error.message, /home town/i);
});

/** Schemas and data where a form's live rules could part from a single walk. */
const corners = {
  "a false subschema under a condition": [{ if: { required: ["a"] }, then: false }, { a: 1 }],
  "a property that is both required and forbidden": [{ required: ["a"], additionalProperties: false }, {}],
  "an absent member under unevaluatedProperties": [{ allOf: [{ required: ["a"] }], unevaluatedProperties: false }, {}],
  "two matching branches under unevaluatedProperties": [
    {
      oneOf: [object({ a: true }, { required: ["a"] }), object({ b: true }, { required: ["b"] })],
      unevaluatedProperties: false,
    },
    { a: 1, b: 1 },
  ],
};
for (const [name, [schema, data]] of Object.entries(corners))
  test(`a form gives the verdict of validate() for ${name}`, () => {
    assert.equal(open(schema, data).validate(), validate(schema, data).valid);
  });
