// What decides which members are shown, in which order, and whether they can be edited.
import assert from "node:assert/strict";
import { test } from "node:test";
import { create, validate } from "formloom/all";
import { boolean, faults, holds, number, object, open, string } from "./forms.js";

const keysOf = (form, path = "") =>
  form
    .field(path)
    .children.map(({ key }) => key)
    .join(" ");
const at = (propertyOrder) => ({ ...string, propertyOrder });

test("propertyOrder as a number sorts members, with 1000 for those that have none", () => {
  const schema = object(
    { a: at(1001), b: string, c: { $ref: "#/$defs/c" }, d: string },
    { $defs: { c: at(2) }, allOf: [object({ e: at(3) })] },
  );
  assert.equal(keysOf(open(schema)), "c e b d a");
});

test("propertyOrder as a list names the first members, and the last after a star", () => {
  const members = { a: string, b: string, c: string, d: at(1) };
  assert.equal(keysOf(open(object(members, { propertyOrder: ["c", "unknown", "b"] }))), "c b d a");
  assert.equal(keysOf(open(object(members, { propertyOrder: ["c", "*", "a"] }))), "c d b a");
  assert.equal(keysOf(open(object({ a: at("first"), b: string }, { propertyOrder: "b" }))), "a b");
});

test("a conditional member follows the one that decides it, unless it has a place", () => {
  const form = open(
    object(
      { a: string, on: { ...boolean, propertyOrder: 5 } },
      { if: { properties: { on: { const: true } }, required: ["on"] }, then: object({ near: string, first: at(1) }) },
    ),
  );
  assert.equal(keysOf(form), "on a");
  form.setValue("/on", true);
  assert.equal(keysOf(form), "first on near a");
});

const PARTS = { anyOf: [{ properties: { a: string } }, { properties: { b: number } }] };

test("branches that only add optional members have no picker, and the same verdict", () => {
  for (const data of [undefined, {}, { a: "x" }, { a: "x", b: 1 }, { a: 1 }, { a: 1, b: "x" }]) {
    const form = open(PARTS, data);
    assert.deepEqual(form.field("").branches, []);
    assert.equal(keysOf(form), "a b");
    assert.equal(form.validate(), validate(PARTS, data ?? {}).valid, JSON.stringify(data));
  }
  const list = open({ type: "array", items: PARTS }, [{ a: "x" }]);
  assert.deepEqual(list.field("/0").branches, []);
  assert.equal(keysOf(list, "/0"), "a b");
});

test("optional parts leave the other types on offer, and a branch that requires something keeps the picker", () => {
  const form = open(object({ v: { type: ["object", "string"], ...PARTS } }), { v: "text" });
  assert.deepEqual(form.field("/v").kinds, ["object", "string"]);
  assert.deepEqual(faults(form), []);
  holds(form, { v: "text" });
  const demanding = { anyOf: [object({ a: string }, { required: ["a"] }), object({ b: number })] };
  assert.equal(open(demanding).field("").branches.length, 1);
});

test("a disabled layout node disables the fields inside it, at any depth", () => {
  const items = [{ type: "columns", items: ["a", { field: "b", disabled: false }, "home"] }];
  const layout = ["lock", { type: "section", disabled: { path: "lock", equals: true }, items }];
  const members = { lock: boolean, a: string, b: string, home: object({ town: string }), c: string };
  const form = create(object(members, { required: ["a"], "x-form": { layout } }));
  const disabled = () => ["/lock", "/a", "/b", "/home/town", "/c"].filter((path) => form.field(path).disabled);
  form.setData({ b: "kept" });
  assert.deepEqual([disabled(), faults(form)], [[], ["/a required"]]);
  form.setValue("/lock", true);
  assert.deepEqual([disabled(), faults(form)], [["/a", "/b", "/home/town"], []]);
  holds(form, { b: "kept", lock: true });
  form.setValue("/lock", false);
  assert.deepEqual(disabled(), []);
  assert.throws(() => create({ "x-form": { layout: { type: "content", text: "", disabled: true } } }), /disabled/);
});
