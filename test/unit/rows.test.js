// Row titles, duplicates and the settings of a list, through the field API.
import assert from "node:assert/strict";
import { test } from "node:test";
import { create } from "formloom";

const string = { type: "string" };

function listOf(rows, items = { type: "object" }, settings = {}) {
  const form = create({ type: "object", properties: { rows: { type: "array", items, "x-form": settings } } });
  form.setData({ rows });
  return { form, list: form.field("/rows"), row: form.field("/rows/0") };
}
const titleOf = (value, items, settings) => listOf([value], items, settings).row.rowTitle;

test("a row is titled by its most telling answer", () => {
  const needsKind = { type: "object", properties: { note: string, kind: string }, required: ["kind"] };
  assert.equal(titleOf({ id: 7, Name: "web" }), "web");
  assert.equal(titleOf({ name: " ", id: 7 }), "7");
  for (const key of ["hostName", "host_name", "HOST-NAME", "jobID"]) assert.equal(titleOf({ a: "x", [key]: "y" }), "y");
  assert.equal(titleOf({ a: "x", valid: "y" }), "x");
  assert.equal(titleOf({ note: "x", groupId: "y", kind: "npm" }, needsKind), "npm");
  assert.equal(titleOf({ on: true, more: {}, text: "x".repeat(61), port: 80 }), "80");
  assert.equal(titleOf({ name: "😀".repeat(61) }), `${"😀".repeat(60)}…`);
  assert.equal(titleOf("web", string), "");
});

test("a secret is never chosen as a title", () => {
  const properties = { name: { ...string, format: "password" }, id: { ...string, writeOnly: true } };
  assert.equal(titleOf({ name: "a", id: "b", apiKey: "c", db_password: "d" }, { type: "object", properties }), "");
});

test("rowTitle starts inside the row, and an empty one turns titles off", (t) => {
  const warn = t.mock.method(console, "warn");
  const items = { type: "object", properties: { host: string, port: { type: "integer" } } };
  const settings = { rowTitle: "{{host}}:{{port}}" };
  assert.equal(titleOf({ host: "web", port: 80 }, items, settings), "web:80");
  assert.equal(titleOf({}, items, settings), "");
  assert.equal(titleOf({ host: "web" }, items, { rowTitle: "" }), "");
  assert.equal(warn.mock.callCount(), 0);
});

test("a row's subscribers hear of a new title, and not of other answers", () => {
  const { form, row } = listOf([{ name: "a", note: "b" }]);
  const heard = [];
  row.subscribe(() => heard.push(row.rowTitle));
  form.field("/rows/0/note").setValue("c");
  form.field("/rows/0/name").setValue("d");
  assert.deepEqual(heard, ["d"]);
});

test("a duplicate is independent, follows its row, and is one step to undo", () => {
  const rows = [{ tags: ["a"] }, { tags: [] }];
  const { form, row } = listOf(rows);
  assert.equal(row.duplicate().path, "/rows/1");
  form.field("/rows/1/tags/0").setValue("b");
  assert.deepEqual(form.getData().rows, [rows[0], { tags: ["b"] }, rows[1]]);
  form.undo();
  form.undo();
  assert.deepEqual(form.getData(), { rows });
});

test("each setting turns off its own action", () => {
  const offers = (settings) => {
    const { list, row } = listOf(["a", "b"], string, settings);
    return [list.canAdd, row.canRemove, row.canMove(1), row.canDuplicate];
  };
  assert.deepEqual(offers({}), [true, true, true, true]);
  assert.deepEqual(offers({ addable: false }), [false, true, true, false]);
  assert.deepEqual(offers({ removable: false }), [true, false, true, true]);
  assert.deepEqual(offers({ movable: false }), [true, true, false, true]);
  assert.deepEqual(offers({ duplicable: false }), [true, true, true, false]);
});

test("an entry without a name can be removed from a map that keeps the others", () => {
  const form = create({ type: "object", additionalProperties: string, "x-form": { removable: false } });
  form.setData({ a: "b" });
  assert.equal(form.field("/a").canRemove, false);
  assert.equal(form.field("").add().canRemove, true);
});

test("a copy of a row has the text that could not be read, and its error", () => {
  const form = create({ type: "array", items: { properties: { price: { type: "number" } } } });
  form.setData([{ price: 1 }]);
  form.field("/0/price").setText("$4");
  form.field("/0").duplicate();
  assert.equal(form.field("/1/price").text, "$4");
  assert.deepEqual(
    form.getErrors().map(({ path }) => path),
    ["/0/price", "/1/price"],
  );
});
