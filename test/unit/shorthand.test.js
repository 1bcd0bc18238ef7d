import assert from "node:assert/strict";
import { test } from "node:test";
import { create, FormloomError, fromShorthand } from "formloom/all";
import { faults, holds } from "./forms.js";

function open(specs, data, host) {
  const { schema, options } = fromShorthand(specs, host);
  const form = create(schema, options);
  form.setData(data);
  return form;
}

const labelOf = (schema) => schema["x-form"].label;

test("objects, lists and choices have the shape of their specs", () => {
  const specs = { name: "string", home: { floor: "number" }, grid: [["number"]], size: ["S", "M"] };
  const data = { name: "A", home: { floor: 2 }, grid: [[1]], size: "M" };
  holds(open(specs, data), data);
  holds(open(specs), {});
  assert.deepEqual(faults(open(specs, data)), []);
  assert.deepEqual(faults(open(specs, { grid: [["x"]], size: "L" })), ["/grid/0/0 type", "/size enum"]);
});

test("labels come from keys, a row's is the singular, and the outer $label wins", () => {
  const nested = { $type: { $type: "text", $label: "Inner" }, $label: "Outer" };
  const { properties } = fromShorthand({ homeTown: "string", userID: "string", a_b2: "string", nested }).schema;
  assert.deepEqual(Object.values(properties).map(labelOf), ["Home town", "User ID", "A_b2", "Outer"]);
  const rows = {
    boxes: "Box",
    todoLists: "Todo list",
    people: "Person",
    cities: "City",
    addresses: "Address",
    status: "Status",
    menus: "Menu",
  };
  for (const [key, label] of Object.entries(rows))
    assert.equal(labelOf(fromShorthand({ [key]: ["string"] }).schema.properties[key].items), label);
});

test("$computedProps gets the whole value and the host's arguments, even in a list", () => {
  const $computedProps = (value, extra) => ({ maxLength: value.most + extra });
  const specs = { most: "number", words: [{ $type: "string", $computedProps }] };
  const form = open(specs, { most: 2, words: ["four"] }, { computedPropsRest: [1] });
  assert.deepEqual(
    form.getErrors().map(({ path, message }) => [path, message]),
    [["/words/0", "Enter 3 characters or less"]],
  );
  form.setValue("/most", 3);
  assert.deepEqual(faults(form), []);
});

test("what nothing reads is a warning with its place", () => {
  const { warnings } = fromShorthand({ a: { $type: "string", label: "x", $shade: 1 }, b: [Symbol("cards"), "text"] });
  assert.deepEqual(
    warnings.map(({ place }) => place),
    ["/a/label", "/a/$shade", "/b"],
  );
});

test("the wrong kind of input is told what was expected, and where", () => {
  const endless = {};
  endless.again = endless;
  for (const [wrong, message] of [
    [[], /object of specs/],
    [{ a: { b: 1 } }, /^\/a\/b: expected the name of a type/],
    [{ a: ["S"] }, /^\/a\/0: "S" is not a type/],
    [endless, /nested/],
  ])
    assert.throws(
      () => fromShorthand(wrong),
      (error) => error instanceof FormloomError && message.test(error.message),
    );
});

test("types must be an object", () => {
  assert.throws(() => fromShorthand({}, { types: null }), { name: "FormloomError", place: "hostOptions.types" });
});
