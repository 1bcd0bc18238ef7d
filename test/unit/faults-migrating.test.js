import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ask, create, fromMithril, MissingValuesError } from "formloom/all";
import { string as stringSchema } from "formloom/authoring";
import { boolean, holds, number, object, string } from "./forms.js";

const inNode = { skip: !process.getBuiltinModule };
const saved = (...parts) => JSON.parse(readFileSync(join(...parts), "utf8"));

function newFolder(context) {
  const folder = mkdtempSync(join(tmpdir(), "formloom-"));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("save joins the parts of its path, and need not be awaited", inNode, (context) => {
  const folder = newFolder(context);
  stringSchema().save(folder, "out", "sub", "s.json");
  stringSchema().save(pathToFileURL(folder), "url.json");
  assert.deepEqual(saved(folder, "out", "sub", "s.json"), string);
  assert.deepEqual(saved(folder, "url.json"), string);
});

test("save tells a callback how it went, and then does not reject", inNode, async (context) => {
  const folder = newFolder(context);
  const outcomes = [];
  await stringSchema().save(folder, "s.json", (error) => outcomes.push(error, saved(folder, "s.json")));
  await stringSchema().save(folder, (error) => outcomes.push(/cannot be saved/.test(error.message)));
  assert.deepEqual(outcomes, [null, string, true]);
});

test("save refuses what is no part of a path, and writes nothing", inNode, async (context) => {
  const folder = newFolder(context);
  await assert.rejects(stringSchema().save(join(folder, "out"), undefined, "s.json"), /save takes a path/);
  await assert.rejects(stringSchema().save(), /save takes a path/);
  assert.deepEqual(readdirSync(folder), []);
});

const asked = (schema, a) => ask(object({ a: schema }, { required: ["a"] }), { a }, { interactive: false }).a;

test("ask takes the numbers 0 and 1 for a boolean, wherever it is", () => {
  assert.equal(asked(boolean, 0), false);
  assert.equal(asked(boolean, 1), true);
  assert.equal(asked({ type: ["boolean", "null"] }, 0), false);
  assert.equal(asked({ enum: [true, "maybe"] }, 1), true);
  assert.equal(asked({ anyOf: [boolean, string] }, 1), true);
  assert.deepEqual(asked({ type: "array", items: boolean }, [1, 0]), [true, false]);
  assert.deepEqual(asked({ type: "array", items: object({ b: boolean }) }, '[{"b":0}]'), [{ b: false }]);
});

test("ask leaves 0 and 1 as numbers where they are valid, and no other number is a boolean", () => {
  assert.equal(asked({ type: ["boolean", "integer"] }, 1), 1);
  assert.equal(asked({}, 0), 0);
  assert.throws(() => asked(boolean, 2), MissingValuesError);
  assert.throws(() => asked({ ...boolean, const: true }, 0), MissingValuesError);
});

function started(fields) {
  const { schema, options } = fromMithril(fields);
  const form = create(schema, options);
  form.setData(undefined);
  return form;
}

test("a mithril field's value starts in the type that its control stores", () => {
  const options = [{ id: 1, label: "One" }];
  const form = started([
    { id: "age", type: "number", value: "13" },
    { id: "next", type: "number", value: "{{age}}" },
    { id: "shown", type: "number", value: "1.5", readonly: true },
    { id: "score", type: "likert", value: "3" },
    { id: "code", type: "text", value: 7 },
    { id: "on", type: "switch", value: "true" },
    { id: "one", type: "select", value: "1", options },
    { id: "many", type: "options", value: "1", options },
  ]);
  holds(form, { age: 13, shown: 1.5, score: 3, code: "7", on: true, one: 1, many: [1], next: 13 });
});

test("a mithril value under a transform stays as its author wrote it", () => {
  const transform = (direction, value) => (direction === "from" ? Number(value) : `${value}`);
  holds(started([{ id: "age", type: "number", value: "13", transform }]), { age: "13" });
});

function resolving(answers, data, options) {
  const schema = object({ kind: string, detail: { "x-form": { resolve: "detail", dependsOn: ["kind"] } } });
  const form = create(schema, { ...options, functions: { detail: ({ get }) => answers[get("kind") ?? "a"] } });
  form.setData(data);
  return form;
}

test("a resolved default gives way to that of the next schema, and an answer does not", () => {
  const form = resolving({ a: { ...number, default: 1 }, b: { ...number, default: 2 }, c: number });
  form.setValue("/kind", "b");
  assert.deepEqual(form.getData(), { kind: "b", detail: 2 });
  form.setValue("/kind", "c");
  assert.deepEqual(form.getData(), { kind: "c" });
  form.setValue("/detail", 5);
  form.setValue("/kind", "b");
  assert.deepEqual(form.getData(), { kind: "b", detail: 5 });
});

test("inside a resolved object, only the members that nobody answered get new defaults", () => {
  const pair = (start) => object({ x: { ...number, default: start }, y: { ...number, default: start } });
  const form = resolving({ a: pair(1), b: pair(2) });
  form.setValue("/detail/x", 5);
  form.setValue("/kind", "b");
  assert.deepEqual(form.getData(), { kind: "b", detail: { x: 5, y: 2 } });
});

test("a late schema's default joins loaded data only where all defaults are filled", async () => {
  const answers = { a: Promise.resolve({ ...number, default: 1 }) };
  const [plain, filled] = [resolving(answers, {}), resolving(answers, {}, { defaults: "all" })];
  await Promise.all([plain.settled(), filled.settled()]);
  holds(plain, {});
  holds(filled, { detail: 1 });
});
