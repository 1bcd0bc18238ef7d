import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { create } from "formloom";
import { applyPatch } from "./patches.js";

function patchOf(before, now) {
  const form = create({});
  form.setData(before);
  form.setValue("", now);
  const patch = form.getPatch();
  assert.deepEqual(applyPatch(before, patch), now);
  return patch;
}
const check = (...property) => fc.assert(fc.property(...property), { seed: 15, numRuns: 400 });
const few = fc.integer({ min: 0, max: 3 });

test("a patch names only what changed", () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => ({ name, size: name }));
  assert.deepEqual(patchOf({ a, b }, { b, a }), []);
  assert.deepEqual(patchOf([a, b, c], [b, c, a]), [{ op: "move", from: "/0", path: "/2" }]);
  assert.deepEqual(patchOf([1, 2, 3], [1, 5, 3]), [{ op: "replace", path: "/1", value: 5 }]);
  assert.deepEqual(patchOf([a, b, c], [{ ...b, size: 2 }, c]), [
    { op: "remove", path: "/0" },
    { op: "replace", path: "/0/size", value: 2 },
  ]);
  assert.deepEqual(patchOf(JSON.parse('{"__proto__":1,"a/b":1}'), JSON.parse('{"__proto__":2,"~":null}')), [
    { op: "replace", path: "/__proto__", value: 2 },
    { op: "remove", path: "/a~1b" },
    { op: "add", path: "/~0", value: null },
  ]);
});

test("a new form's patch adds the whole, and undo takes a change out of a patch", () => {
  const form = create({ properties: { a: { type: "string" } } });
  form.setValue("/a", "x");
  assert.deepEqual(form.getPatch(), [{ op: "add", path: "", value: { a: "x" } }]);
  form.setData({ a: "y" });
  form.setValue("/a", "z");
  form.undo();
  assert.deepEqual(form.getPatch(), []);
});

test("a patch leads from any value to any other", () => {
  const key = fc.constantFrom("a", "__proto__", "~", "/", "~1", "", "0", "-", "length", "constructor");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, "", "1", null, true),
      fc.array(tie("value"), { maxLength: 6 }),
      fc.array(fc.tuple(key, tie("value")), { maxLength: 4 }).map((entries) => Object.fromEntries(entries)),
    ),
  }));
  const rows = fc.array(
    fc.oneof(
      few,
      fc.tuple(few, few).map(([a, b]) => ({ a, b })),
    ),
  );
  for (const kind of [value, rows]) check(kind, kind, (before, now) => void patchOf(before, now));
});

test("removing, adding or moving one row is one operation, among equal rows too", () => {
  check(fc.array(few, { minLength: 1, maxLength: 150, size: "max" }), fc.nat(), fc.nat(), (rows, from, to) => {
    const fewer = [...rows];
    const [row] = fewer.splice(from % rows.length, 1);
    const moved = [...fewer];
    moved.splice(to % rows.length, 0, row);
    const kinds = (before, now) => patchOf(before, now).map(({ op }) => op);
    assert.deepEqual(kinds(rows, fewer), ["remove"]);
    assert.deepEqual(kinds(fewer, rows), ["add"]);
    assert.deepEqual(kinds(rows, moved), `${rows}` === `${moved}` ? [] : ["move"]);
  });
});
