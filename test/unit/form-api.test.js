import assert from "node:assert/strict";
import { test } from "node:test";
import { create, FormloomError, validate } from "formloom";
import { faults, holds, number, object, open, string } from "./forms.js";

const person = object({ name: string, age: number, tags: { type: "array", items: string } });
const ada = { name: "Ada", tags: ["a", "b"] };

function freeze(value) {
  if (value && typeof value === "object") Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

test("the schema and data that are passed in are never altered", () => {
  const schema = freeze(object({ list: { default: [{ a: 1 }] }, pick: { enum: [{ b: 1 }, 2] } }));
  const form = open(schema);
  form.setValue("/list/0/a", 2);
  form.setValue("/pick", freeze({ b: 1 }));
  form.setValue("/pick/b", 3);
  holds(form, { list: [{ a: 2 }], pick: { b: 3 } });
  const data = freeze({ list: [1] });
  form.setData(data);
  form.setValue("/list/-", 2);
  holds(form, { list: [1, 2] });
  assert.equal(validate(schema, data).valid, true);
});

test("what a form returns shares nothing with it", () => {
  const form = open(person, ada);
  form.getData().tags.pop();
  form.getValue("/tags").pop();
  holds(form, ada);
});

test("getValue gives undefined where there is no data", () => {
  const form = open(person, ada);
  assert.deepEqual(form.getValue(""), ada);
  assert.equal(form.getValue("/tags/1"), "b");
  for (const path of ["/age", "/name/0", "/tags/2", "/tags/01", "/tags/length", "/constructor", "/a/b"])
    assert.equal(form.getValue(path), undefined, path);
});

test("setValue replaces, appends and removes rows", () => {
  const form = open(person, ada);
  form.setValue("/tags/1", "B");
  form.setValue("/tags/2", "c");
  form.setValue("/tags/-", "d");
  form.setValue("/tags/0", undefined);
  assert.deepEqual(form.getValue("/tags"), ["B", "c", "d"]);
});

test("setValue writes empty values as they are", () => {
  const form = open(person, {});
  const data = { name: "", age: null, tags: [], other: {} };
  for (const [key, value] of Object.entries(data)) form.setValue(`/${key}`, value);
  holds(form, data);
});

test("setValue adds no default inside the value that it is given", () => {
  const box = { dependentSchemas: { a: { properties: { b: { default: 2 } } } } };
  const form = open(object({ box }), { box: {} });
  form.setValue("/box", { a: 1 });
  holds(form, { box: { a: 1 } });
});

test("parents that setValue creates are validated", () => {
  const form = open({ additionalProperties: string }, {});
  form.setValue("/a/b", 1);
  assert.deepEqual(faults(form), ["/a type"]);
});

test("undescribed values inside a value that is set are validated", () => {
  const form = open({ additionalProperties: { additionalProperties: string } }, {});
  form.setValue("/a", { b: 1 });
  assert.deepEqual(faults(form), ["/a/b type"]);
});

test("a bad path or value is refused, and changes nothing", () => {
  const form = open(person, ada);
  const cyclic = {};
  cyclic.self = cyclic;
  for (const path of ["name", 5, undefined, "/name/first", "/tags/5", "/tags/x", "/tags/01"])
    assert.throws(() => form.setValue(path, "x"), FormloomError, `${path}`);
  for (const value of [NaN, 1n, () => {}, Symbol(), new Map(), cyclic]) {
    assert.throws(() => form.setValue("/age", value), FormloomError);
    assert.throws(() => form.setData({ age: value }), FormloomError);
  }
  assert.throws(() => form.getValue("name"), /JSON Pointer/);
  holds(form, ada);
  assert.equal(form.undo(), false);
});

test("undo and redo step through the edits, and a new edit ends redo", () => {
  const form = open(person, ada);
  form.setValue("/tags/0", undefined);
  form.setValue("/age", 36);
  assert.equal(form.undo(), true);
  holds(form, { name: "Ada", tags: ["b"] });
  form.undo();
  holds(form, ada);
  assert.equal(form.undo(), false);
  assert.equal(form.redo(), true);
  form.setValue("/name", "Eve");
  assert.equal(form.redo(), false);
  holds(form, { name: "Eve", tags: ["b"] });
});

test("setting the value that is already there is not a step to undo", () => {
  const form = open(person, ada);
  form.setValue("/name", "Ada");
  form.setValue("/tags", ["a", "b"]);
  form.setValue("/age", undefined);
  assert.equal(form.undo(), false);
});

test("isDirty compares with the loaded data, and reset returns to it", () => {
  const form = open(person, ada);
  form.setValue("/name", "Eve");
  assert.equal(form.isDirty(), true);
  form.setValue("/name", "Ada");
  assert.equal(form.isDirty(), false);
  form.setValue("", {});
  form.reset();
  holds(form, ada);
  assert.equal(form.isDirty(), false);
});

test("setData forgets history", () => {
  const form = open(person, ada);
  form.setValue("/age", 1);
  form.setData({});
  assert.deepEqual([form.undo(), form.isDirty()], [false, false]);
});

test("a partly filled tuple can be replaced by another type", () => {
  const form = open(object({ pair: { prefixItems: [string, string] } }), { pair: ["x"] });
  form.validate();
  form.setValue("/pair", undefined);
  assert.deepEqual([form.validate(), form.isDirty()], [true, true]);
});

test("a server's error stands until its field is edited", () => {
  const form = open(person, ada);
  form.setErrors([{ path: "/name", message: "Taken" }]);
  form.setValue("/age", 36);
  assert.deepEqual(faults(form), ["/name server"]);
  assert.equal(form.getErrors()[0].message, "Taken");
  form.setValue("/name", "Eve");
  assert.deepEqual(faults(form), []);
});

test("a server's error without a field goes to the nearest one above", () => {
  const form = open(person, ada);
  form.setErrors([{ message: "Closed" }, { path: "/tags/9/x", message: "Odd", keyword: "odd" }]);
  assert.deepEqual(faults(form), [" server", "/tags odd"]);
  form.setErrors([]);
  assert.deepEqual(faults(form), []);
});

test("change reports each edit, undo, redo and reset until it is unsubscribed", () => {
  const form = open(person, {});
  const seen = [];
  const stop = form.on("change", (data, path) => seen.push([path, data.age]));
  form.setData({});
  form.setValue("/age", 1);
  form.undo();
  form.redo();
  form.reset();
  stop();
  form.setValue("/age", 2);
  assert.deepEqual(seen, [
    ["/age", 1],
    ["", undefined],
    ["", 1],
    ["", undefined],
  ]);
});

test("a listener may edit the form", () => {
  const form = open(person, {});
  form.on("change", (data, path) => path === "/name" && form.setValue("/age", data.name.length));
  form.setValue("/name", "Ada");
  holds(form, { name: "Ada", age: 3 });
});

test("a listener that writes the data back is not called for ever", () => {
  const form = open(person, {});
  let calls = 0;
  form.on("change", (data) => ++calls < 5 && form.setValue("", data));
  form.setValue("/name", "Ada");
  assert.equal(calls, 1);
});

test("an unknown event is refused", () => {
  assert.throws(() => create(person).on("input", () => {}), FormloomError);
});

test("a property whose key is empty is not called a new entry", () => {
  const form = create({ properties: { "": { type: "integer" } } });
  form.setData({ "": "x" });
  assert.equal(form.getErrors()[0].message, "(empty) must be a whole number");
});
