import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "formloom";
import { faults, number, object, open, string } from "./forms.js";

const SITE = "https://example.test/";

/** Loads `start` from a pretend site. A string is served as it is. */
async function loadFrom(files, start) {
  const asked = [];
  const fetch = async (url) => {
    const name = url.replace(SITE, "");
    const file = files[name];
    asked.push(name);
    return new Response(typeof file === "string" ? file : JSON.stringify(file), { status: file ? 200 : 404 });
  };
  return { schema: await load(SITE + start, { fetch }), asked };
}

test("references resolve against the document that holds them, and the result is plain JSON", async () => {
  const files = {
    "forms/order.json": object({ to: { $ref: "../parts/address.json" } }),
    "parts/address.json": object({ zip: { $ref: "text.json#/$defs/zip" } }),
    "parts/text.json": { $defs: { zip: string } },
  };
  const { schema } = await loadFrom(files, "forms/order.json");
  assert.deepEqual(faults(open(JSON.parse(JSON.stringify(schema)), { to: { zip: 1 } })), ["/to/zip type"]);
});

test("documents that refer to each other are fetched once each", async () => {
  const files = { a: object({ b: { $ref: "b" }, n: number }), b: object({ a: { $ref: "a" } }) };
  const { schema, asked } = await loadFrom(files, "a");
  assert.deepEqual(asked, ["a", "b"]);
  assert.deepEqual(faults(open(schema, { b: { a: { n: "x" } } })), ["/b/a/n type"]);
});

test("a fragment picks a part of the document", async () => {
  const { schema, asked } = await loadFrom({ a: { $defs: { "a b": number } } }, "a#/$defs/a%20b");
  assert.deepEqual(asked, ["a"]);
  assert.deepEqual(faults(open(schema, "x")), [" type"]);
});

test("a part of an OpenAPI document brings the documents that it refers to", async () => {
  const files = { api: { components: { schemas: { Pet: object({ age: { $ref: "age" } }) } } }, age: number };
  const { schema } = await loadFrom(files, "api#/components/schemas/Pet");
  assert.deepEqual(faults(open(schema, { age: "x" })), ["/age type"]);
});

const failures = {
  "a missing document": [{ a: { $ref: "b" } }, "a", /example\.test\/b.*404/],
  "a document that is not JSON": [{ a: "<html>" }, "a", /example\.test\/a.*not JSON/],
  "a cycle of bare references": [{ a: { $ref: "b" }, b: { $ref: "a" } }, "a", /loop/],
  "a missing fragment": [{ a: {} }, "a#/$defs/gone", /cannot find.*gone/],
};
for (const [name, [files, start, message]] of Object.entries(failures))
  test(`${name} is named in the error`, () =>
    assert.rejects(loadFrom(files, start), { name: "FormloomError", message }));
