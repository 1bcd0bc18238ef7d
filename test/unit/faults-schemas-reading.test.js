import assert from "node:assert/strict";
import { test } from "node:test";
import { validate } from "formloom";
import { faults, number, object, open, string } from "./forms.js";

const isValid = (schema, data) => !open(schema, data).getErrors().length;
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const found = (schema, data) => validate(schema, data).errors.map(({ path, keyword }) => `${path} ${keyword}`);

for (const [format, keyword, limit, good, bad] of [
  ["date", "formatMinimum", "2030-01-01", "2030-01-01", "2029-12-31"],
  ["date", "formatExclusiveMaximum", "2030-01-01", "2029-12-31", "2030-01-01"],
  ["time", "formatMaximum", "17:00:00Z", "18:00:00+01:00", "17:00:01Z"],
  ["time", "formatMinimum", "09:00", "09:00:00+05:00", "08:59:00-05:00"],
  ["date-time", "formatExclusiveMinimum", "2030-01-01T00:00:00Z", "2029-12-31T23:30:00-01:00", "2030-01-01t00:00:00z"],
  ["date-time", "formatMaximum", "2030-01-01", "2030-01-01T23:00:00Z", "2030-01-02T00:00:00Z"],
])
  test(`${keyword} ${limit} limits a ${format} where formats are asserted`, () => {
    const schema = { ...string, format, [keyword]: limit };
    assert.deepEqual(faults(open(schema, good)), []);
    assert.deepEqual(faults(open(schema, bad)), [` ${keyword}`]);
    assert.equal(validate(schema, bad).valid, true);
    assert.equal(validate(schema, bad, { assertFormats: true }).valid, false);
  });

for (const [pattern, good, bad] of [
  ["(?i)^(mon|tue)$", "TUE", "wed"],
  ["^(?i)a\\_b$", "A_B", "ab"],
  ["^(?i:ab)\\z", "AB", "ABz"],
  ["(?si)^a.b$", "A\nb", "ab"],
  ["(?m)\\Aa$", "a\nb", "b\na"],
  ["^(?P<x>.)(?P=x)\\Z", "aa", "ab"],
  ["^[[:alpha:]_]+$", "a_B", "a1"],
  ["^[(?i)]\\\\A\\_$", "?\\A_", "I\\A_"],
])
  test(`the pattern ${pattern} is read as its own language reads it`, () => {
    assert.deepEqual([isValid({ pattern }, good), isValid({ pattern }, bad)], [true, false]);
    const map = { patternProperties: { [pattern]: true }, additionalProperties: false };
    assert.deepEqual([isValid(map, { [good]: 1 }), isValid(map, { [bad]: 1 })], [true, false]);
  });

test("a condition takes such a pattern, but the format regex does not", () => {
  const schema = object({ a: string, b: { "x-form": { required: { path: "a", matches: "(?i)^x" } } } });
  assert.deepEqual(faults(open(schema, { a: "X" })), ["/b required"]);
  assert.equal(isValid({ format: "regex" }, "(?i)a"), false);
});

test("a URI may have only a query, and a url is checked", () => {
  assert.equal(isValid({ format: "uri" }, "magnet:?xt=1"), true);
  assert.equal(isValid({ format: "url" }, "https://example.com/café"), true);
  assert.match(open({ format: "url" }, "example.com").getErrors()[0].message, /full address/);
});

const child = (parent, key, more) => ({
  allOf: [ref(parent), object({ [key]: number }, { required: [key] })],
  ...more,
});
const parentOf = (propertyName, ...names) => ({ discriminator: { propertyName }, oneOf: names.map(ref) });
const tickets = {
  Ticket: object({ kind: string }, { required: ["kind"], ...parentOf("kind", "Day", "Season") }),
  Day: child("Ticket", "zone"),
  Season: child("Ticket", "months", parentOf("holder", "Student", "Senior")),
  Student: child("Season", "year"),
  Senior: child("Season", "age"),
};

test("children may extend the parent that lists them, at any depth", () => {
  for (const [name, data, expected] of [
    ["Ticket", { kind: "Day", zone: 1 }, []],
    ["Ticket", { kind: "Day" }, ["/zone required"]],
    ["Ticket", { kind: "Season", months: 1, holder: "Senior" }, ["/age required"]],
    ["Day", { zone: 1 }, ["/kind required"]],
    ["Student", { kind: "Season", year: 1 }, ["/months required"]],
  ]) {
    const schema = { ...ref(name), $defs: tickets };
    assert.deepEqual(faults(open(schema, data)), expected);
    assert.deepEqual(found(schema, data), expected);
  }
});

const pets = (mapping, dogKind = string) => ({
  oneOf: [ref("Cat"), ref("Dog")],
  discriminator: { propertyName: "kind", mapping },
  $defs: {
    Cat: object({ kind: string, lives: number }, { required: ["kind"] }),
    Dog: object({ kind: dogKind, tricks: number }, { required: ["kind", "tricks"] }),
  },
});

test("a mapping may give one schema several values, and allows no others", () => {
  const schema = pets({ cat: "Cat", kitten: "#/$defs/Cat", dog: "Dog", puppy: "Dog" });
  for (const [data, expected] of [
    [{ kind: "kitten", tricks: 1 }, []],
    [{ kind: "puppy", tricks: 1 }, []],
    [{ kind: "puppy", lives: 9 }, ["/tricks required"]],
    [{ kind: "fish" }, ["/kind enum"]],
  ]) {
    assert.deepEqual(faults(open(schema, data)), expected);
    assert.deepEqual(found(schema, data), expected);
  }
  const { options } = open(schema, { kind: "cat" }).field("/kind");
  assert.deepEqual(
    options.map(({ value }) => value),
    ["cat", "kitten"],
  );
});

test("a branch that a mapping leaves out goes by its name or its own constant", () => {
  assert.equal(isValid(pets({ cat: "Cat" }), { kind: "Dog", tricks: 1 }), true);
  assert.equal(isValid(pets({ cat: "Cat" }, { const: "dog" }), { kind: "dog", tricks: 1, lives: "x" }), true);
});

test("parts that share a titled definition are told apart", () => {
  const $defs = { Address: object({}, { title: "Address" }), Note: { ...string, title: "Remarks" } };
  const members = {
    billTo: ref("Address"),
    shipTo: { allOf: [ref("Address")] },
    own: { ...ref("Address"), title: "Home" },
  };
  const route = { type: "array", prefixItems: [ref("Address"), ref("Address")] };
  const form = open(object({ ...members, note: ref("Note"), route }, { $defs }), { route: [{}, {}] });
  assert.deepEqual(
    ["/billTo", "/shipTo", "/own", "/note", "/route/1"].map((path) => form.field(path).label),
    ["Bill to", "Ship to", "Home", "Remarks", "Address 2"],
  );
});

test("OpenAPI's example is shown as examples are", () => {
  const hintOf = (more) => open({ ...string, ...more }).field("").hint;
  assert.deepEqual(hintOf({ example: "Rex" }), hintOf({ examples: ["Rex"] }));
  assert.notDeepEqual(hintOf({ example: "Rex" }), hintOf());
});
