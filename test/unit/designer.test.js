// The edits that the playground's design tab makes to a schema's text.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { create } from "formloom/all";

// Node 20 cannot import TypeScript.
const [{ text: bundle }] = buildSync({
  entryPoints: [fileURLToPath(new URL("../../playground/design/edits.ts", import.meta.url))],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const { isKeyTaken, isRequired, remove, rename, repeatedKey, setRequired } = await import(
  `data:text/javascript,${encodeURIComponent(bundle)}`
);

const edit = (change, schema, ...rest) => JSON.parse(change(JSON.stringify(schema), ...rest));
const text = { type: "string" };
const shownBy = (path) => ({ "x-form": { show: { path, present: true } } });

/** A schema that names its field in every way. `name` is its key, and `part` the same in a path. */
const naming = (name, part, fragment = part) => ({
  properties: {
    [name]: text,
    copy: { $ref: `#/properties/${fragment}` },
    beside: shownBy(part),
    greeting: { "x-form": { label: `Hello {{${part}}}, by name` } },
    rows: { type: "array", items: { properties: { name: text, up: shownBy(`../../${part}`), own: shownBy("name") } } },
    pet: { properties: { name: text, far: shownBy(`/${part}`) }, required: ["name"], "x-form": { layout: ["name"] } },
  },
  required: [name],
  dependentRequired: { [name]: ["copy"], copy: [name] },
  allOf: [{ if: { properties: { [name]: { const: "name" } }, required: [name] }, then: { required: ["pet"] } }],
  "x-form": {
    layout: [
      { type: "section", title: "name", items: [part] },
      { field: "pet/far", disabled: { path: "name", present: true } },
    ],
  },
});

test("a new key is followed wherever the field is named, and other fields of that name are left alone", () => {
  assert.deepEqual(edit(rename, naming("name", "name"), ["properties", "name"], "who"), naming("who", "who"));
});

test("a key is escaped in paths and references", () => {
  const odd = naming("a/b c", "a~1b c", "a~1b%20c");
  assert.deepEqual(edit(rename, naming("name", "name"), ["properties", "name"], "a/b c"), odd);
  assert.deepEqual(edit(rename, odd, ["properties", "a/b c"], "name"), naming("name", "name"));
  assert.doesNotThrow(() => create(odd));
});

test("a member of a row is followed in paths from the root", () => {
  const schema = (name) => ({
    properties: {
      rows: { items: { properties: { [name]: text } } },
      a: shownBy(`/rows/*/${name}`),
      b: shownBy(`rows/0/${name}`),
    },
  });
  const path = ["properties", "rows", "items", "properties", "x"];
  assert.deepEqual(edit(rename, schema("x"), path, "__proto__"), schema("__proto__"));
});

test("a key that another branch has is taken", () => {
  const schema = JSON.stringify({ properties: { a: text }, oneOf: [{ properties: { b: text } }] });
  assert.deepEqual(
    ["b", "constructor"].map((name) => isKeyTaken(schema, ["properties", "a"], name)),
    [true, false],
  );
});

test("removing a field takes it out of its own layout only", () => {
  const pet = { properties: { name: text }, "x-form": { layout: ["name"] } };
  const schema = {
    properties: { name: text, pet },
    required: ["name"],
    "x-form": { layout: [{ field: "name" }, "pet"] },
  };
  assert.deepEqual(edit(remove, schema, ["properties", "name"]), {
    properties: { pet },
    "x-form": { layout: ["pet"] },
  });
});

test("removing a field from a branch keeps its place while the object has it too", () => {
  const rest = { properties: { a: text }, "x-form": { layout: ["a"] } };
  const removed = edit(remove, { ...rest, then: { properties: { a: text } } }, ["then", "properties", "a"]);
  assert.deepEqual(removed, { ...rest, then: { properties: {} } });
});

test("draft 3's flags are read and kept", () => {
  const schema = (a) => ({ required: true, properties: { a } });
  const path = ["properties", "a"];
  assert.equal(isRequired(JSON.stringify(schema({ required: true })), path), true);
  assert.deepEqual(edit(setRequired, schema({}), path, true), schema({ required: true }));
  assert.deepEqual(edit(setRequired, schema({ required: true }), path, false), schema({}));
});

test("a key that is written twice is found", () => {
  assert.equal(repeatedKey('{ "a": { "b": 1 }, "b": [{ "a": 1 }] }'), undefined);
  assert.equal(repeatedKey('{ "a": { "": 1, "": 2 } }'), "");
});
