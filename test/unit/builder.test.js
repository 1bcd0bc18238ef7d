import assert from "node:assert/strict";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { create, validate } from "formloom";
import { array, boolean, integer, nullType, number, object, schema, string, type } from "formloom/authoring";

const require = createRequire(import.meta.url);
const refusal = (message) => ({ name: "FormloomError", message });

test("each type has a shortcut, as a function and as a method", () => {
  for (const [name, start] of Object.entries({ array, boolean, integer, null: nullType, number, object, string }))
    for (const built of [start(), schema()[name](), type(name)]) assert.deepEqual(built.json(), { type: name });
  assert.deepEqual(type("string", "null").json(), { type: ["string", "null"] });
});

test("each keyword of the meta-schemas has a method", () => {
  const vocabularies = ["core", "applicator", "validation", "meta-data", "content"];
  const files = [
    "json-metaschema/draft-03-schema.json",
    "json-metaschema/draft-04-schema.json",
    "ajv/dist/refs/json-schema-draft-07.json",
    ...vocabularies.map((name) => `ajv/dist/refs/json-schema-2019-09/meta/${name}.json`),
    ...[...vocabularies, "unevaluated"].map((name) => `ajv/dist/refs/json-schema-2020-12/meta/${name}.json`),
  ];
  const keywords = new Set(files.flatMap((file) => Object.keys(require(file).properties)));
  const missing = [...keywords].filter((keyword) => !schema()[keyword]);
  assert.deepEqual(missing, ["then"]);
});

test("a builder can be awaited, because `then` has another name", async () => {
  const built = await schema().if(string()).thenSchema(string().minLength(1)).else(false);
  assert.deepEqual(built.json(), { if: { type: "string" }, then: { type: "string", minLength: 1 }, else: false });
});

test("members, required names and settings add up, and other keywords are replaced", () => {
  const built = object({ a: true })
    .property("__proto__", array(integer()).uniqueItems())
    .required("a")
    .required(["a", "__proto__"])
    .xForm({ class: "x" })
    .xForm({ width: "half" })
    .enum(1, 2)
    .enum([[3]])
    .keyword("x-own", null);
  assert.deepEqual(built.json(), {
    type: "object",
    properties: { a: true, ["__proto__"]: { type: "array", items: { type: "integer" }, uniqueItems: true } },
    required: ["a", "__proto__"],
    "x-form": { class: "x", width: "half" },
    enum: [[3]],
    "x-own": null,
  });
});

test("nothing changes a builder", () => {
  const given = { list: [1] };
  const base = schema().default(given);
  base.title("Other");
  given.list.push(2);
  base.json().default.list.push(3);
  assert.deepEqual(base.json(), { default: { list: [1] } });
});

test("a builder can start from any schema", () => {
  assert.deepEqual(schema({ title: "A" }).string().json(), { title: "A", type: "string" });
  assert.equal(schema(false).json(), false);
  assert.deepEqual(schema(false).title("A").json(), { not: {}, title: "A" });
});

test("create and validate take a builder, alone or inside a plain schema", () => {
  const form = create(object({ seats: integer().default(2), name: string() }).required("name"));
  assert.deepEqual(form.getData(), { seats: 2 });
  assert.equal(form.getErrors()[0].path, "/name");
  assert.equal(validate({ items: integer().minimum(1) }, [0]).valid, false);
});

test("a wrong argument is refused by its keyword", () => {
  assert.throws(() => string().minLength(-1), refusal(/^minLength: must be a whole number/));
  assert.throws(() => type("text"), refusal(/^type: must be the name of a JSON type/));
  assert.throws(() => object({ a: "string" }), refusal(/^properties: must be an object of schemas/));
  assert.throws(() => object({ a: string }), refusal(/^properties\/a: is not a JSON value/));
  assert.throws(() => object().property("a"), refusal(/^properties: must be/));
  assert.throws(() => array().items(string(), number()), refusal(/^items: takes one value/));
  assert.throws(() => string().title(), refusal(/^title: needs a value/));
  assert.throws(() => schema("string"), refusal(/^schema: must be an object/));
});

test("save writes to a path or a URL", { skip: !process.getBuiltinModule }, async (context) => {
  const folder = await mkdtemp(join(tmpdir(), "formloom-"));
  context.after(() => rm(folder, { recursive: true }));
  const file = join(folder, "new folder", "a.json");
  await string().save(file);
  assert.equal(await readFile(file, "utf8"), '{\n  "type": "string"\n}\n');
  await integer().save(pathToFileURL(file));
  assert.deepEqual(JSON.parse(await readFile(file, "utf8")), { type: "integer" });
  await assert.rejects(string().save(folder), refusal(/cannot be saved/));
});
