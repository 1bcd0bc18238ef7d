import assert from "node:assert/strict";
import { test } from "node:test";
import { create } from "formloom/all";

const open = (effect) => {
  const properties = { name: { type: "string", "x-form": { effect: "effect" } }, slug: { type: "string" } };
  const form = create({ type: "object", properties }, { functions: { effect } });
  form.setData({ name: "Old", slug: "kept" });
  return form;
};

test("an effect follows an edit and not a load, and is undone with the edit", () => {
  const form = open(({ value }) => ({ slug: value.toLowerCase() }));
  assert.deepEqual(form.getData(), { name: "Old", slug: "kept" });
  form.setValue("/name", "New");
  assert.deepEqual(form.getData(), { name: "New", slug: "new" });
  form.undo();
  assert.deepEqual(form.getData(), { name: "Old", slug: "kept" });
});

test("an async effect can change its own field without setting itself off", async () => {
  const form = open(async ({ value }) => ({ name: `${value}!`, slug: undefined }));
  form.setValue("/name", "New");
  await form.settled();
  assert.deepEqual(form.getData(), { name: "New!" });
});

test("an effect does not follow a reset, though that fills in a default", () => {
  const properties = { name: { default: "A", "x-form": { effect: "effect" } }, slug: { type: "string" } };
  const form = create({ properties }, { functions: { effect: ({ value }) => ({ slug: value }) } });
  form.setValue("/name", "B");
  assert.deepEqual(form.getData(), { name: "B", slug: "B" });
  form.reset();
  assert.deepEqual(form.getData(), { name: "A" });
});
