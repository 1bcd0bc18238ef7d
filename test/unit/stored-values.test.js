// Data that was saved by other software: numbers as text, and null for no answer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { create } from "formloom/all";

const keywordsFor = (settings, value) => {
  const form = create({ properties: { a: { type: ["string", "null"], "x-form": settings } } });
  form.setData({ a: value });
  return form.getErrors().map(({ keyword }) => keyword);
};

test("a numeric comparison reads text as a number", () => {
  const settings = { rules: [{ when: { numeric: true, greaterThan: "9" }, message: "Too many" }] };
  assert.deepEqual(keywordsFor(settings, "10"), ["rule"]);
  for (const value of ["9.0", "ten", "", null]) assert.deepEqual(keywordsFor(settings, value), []);
});

test("null is no answer to a required question", () => {
  assert.deepEqual(keywordsFor({ required: true }, null), ["required"]);
});

test("a function can test a condition, and is called again when its verdict may have changed", () => {
  const size = ({ holds }) => (holds({ path: "seats", atLeast: 10 }) ? "large" : "small");
  const form = create({ properties: { seats: {}, size: { "x-form": { compute: "size" } } } }, { functions: { size } });
  form.setValue("/seats", 12);
  assert.equal(form.getValue("/size"), "large");
  form.setValue("/seats", 2);
  assert.equal(form.getValue("/size"), "small");
});
