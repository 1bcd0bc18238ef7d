// Valid answers that the controls once gave no way to.
import assert from "node:assert/strict";
import { test } from "node:test";
import { boolean, faults, holds, object, open, string } from "./forms.js";

const part = object({ name: string });

test("an `if` on the value's own type offers the types of both outcomes", () => {
  const form = open({ type: "array", items: { if: { type: "object" }, then: part, else: string } }, ["a.json"]);
  const row = form.field("/0");
  assert.deepEqual(row.kinds, ["object", "string"]);
  row.pickKind("object");
  form.field("/0/name").setText("b");
  holds(form, [{ name: "b" }]);
  assert.deepEqual(row.kinds, ["object", "string"]);
  row.pickKind("string");
  holds(form, ["a.json"]);
});

test("such an `if` offers them beside listed values, and no type that is ruled out", () => {
  const listed = { if: string, then: { enum: ["a", "b"] }, else: part };
  assert.deepEqual(open(object({ v: listed }), { v: "a" }).field("/v").kinds, ["string", "object"]);
  assert.deepEqual(open(object({ v: { ...listed, ...string } }), { v: "a" }).field("/v").kinds, []);
});

test("a set whose items may be more than the listed values is a list of rows", () => {
  const widgetFor = (items) => open({ type: "array", uniqueItems: true, items }).field("").widget;
  assert.equal(widgetFor({ anyOf: [{ enum: ["a", "b"] }, part] }), "list");
  assert.equal(widgetFor({ anyOf: [{ enum: ["a", "b"] }, { const: "c" }] }), "checkboxes");
});

test("listed values of another type than the free text beside them can be picked", () => {
  const form = open(object({ v: { anyOf: [{ enum: ["auto", false] }, string] } }));
  const field = form.field("/v");
  field.branches[0].pick(0);
  assert.deepEqual(
    field.options.map(({ value }) => value),
    ["auto", false],
  );
});

test("picking a branch does not turn on its optional constants", () => {
  const version = (number, more) => object({ version: { const: number }, ...more }, { required: ["version"] });
  const form = open({ oneOf: [version(1), version(2, { tracing: { const: "on" } })] });
  form.field("").branches[0].pick(1);
  holds(form, { version: 2 });
});

test("a key that only the other outcome describes can be added, once it is typed in full", () => {
  const rule = { if: { required: ["on"] }, then: { properties: { x: string } }, else: { properties: { y: string } } };
  const form = open(object({ on: boolean }, rule));
  form.field("/on").setValue(true);
  const entry = form.field("").add();
  entry.setKey("x");
  entry.commitKey();
  assert.match(faults(form).join(), /duplicateKey/);
  entry.setKey("y");
  entry.commitKey();
  entry.setText("kept");
  holds(form, { on: true, y: "kept" });
  assert.deepEqual(faults(form), []);
  form.undo();
  form.undo();
  holds(form, { on: true });
});
