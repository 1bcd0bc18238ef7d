// What must hold while a person fills in a form, by the field API alone. Set SEED and RUNS to search further.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { create, validate } from "formloom";
import { questionnaires } from "./questionnaires.js";

const runs = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) };
const holds = (...parts) => fc.assert(fc.property(...parts), runs);
const isTyped = ({ kind, options }) => !options && ["string", "number", "integer"].includes(kind);
const fieldsAt = (field) => [field, ...field.children.flatMap(fieldsAt)];
const controlsOf = (form) =>
  fieldsAt(form.field("")).filter(({ traits, widget }) => !traits.isGroup && widget !== "fixed");

/** Types over a field's text key by key, or chooses a value. */
function answer(field, value) {
  if (!isTyped(field)) return field.setValue(value);
  const text = `${value ?? ""}`;
  for (let length = 0; length <= text.length; length++) field.setText(text.slice(0, length));
  field.leave();
}

/** Takes a value away with what the field offers for that. */
function takeAway(field) {
  const clear = field.specialValues.find(({ action }) => action === "clear");
  if (clear) field.setValue(clear.value);
  else if (field.kind === "array") field.children.filter(({ canRemove }) => canRemove).forEach((row) => row.remove());
  else if (field.branches.length) field.branches[0].pick(-1);
  else answer(field, undefined);
}

function enterMembers(field, value) {
  const [picker] = field.branches;
  if (picker) picker.pick("kind" in value ? ["a", "b"].indexOf(value.kind) : picker.labels.length - 1);
  // From top to bottom, as the fields come to be on the form.
  const done = new Set();
  for (let next; (next = field.children.find((child) => !done.has(child)));) {
    done.add(next);
    if (next.key in value) enter(next, value[next.key]);
  }
  for (const child of field.children) if (!(child.key in value) && child.value !== undefined) takeAway(child);
}

function enter(field, value) {
  if (Array.isArray(value)) {
    for (const row of field.children.slice(value.length)) row.remove();
    value.forEach((item, index) => enter(field.value?.length > index ? field.children[index] : field.add(), item));
  } else if (typeof value === "object") enterMembers(field, value);
  else if (field.widget !== "fixed") answer(field, value);
}

function filledIn(schema, data) {
  const form = create(schema, { onWarning() {} });
  enter(form.field(""), data);
  return form;
}

/** Edits as numbers, which pick a field and something to do with it. They include text that is only half typed. */
const actions = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 10 });

function act(form, [which, what]) {
  const fields = fieldsAt(form.field(""));
  const field = fields[which % fields.length];
  const pickFrom = (list) => list[what % list.length];
  if (field.branches.length) field.branches[0].pick(what % field.branches[0].labels.length);
  else if (field.canRemove && what % 4 === 0) field.remove();
  else if (field.traits.isGroup) return field.canAdd && field.add();
  else if (isTyped(field)) field.setText(pickFrom(["-", "-5", "1.", "1e", "", "ab"]));
  else if (field.widget !== "fixed")
    field.setValue(pickFrom(field.options?.map(({ value }) => value) ?? [true, false]));
}

test("from a blank form any valid value can be entered, and nothing else is then in the data", () => {
  holds(questionnaires, ([schema, data]) => {
    assert.deepEqual(validate(schema, data).errors, []);
    const form = filledIn(schema, data);
    assert.deepEqual(form.getData(), data);
    assert.deepEqual(form.getErrors(), []);
  });
});

test("any valid value can be entered over another", () => {
  holds(questionnaires, ([schema, first, second]) => {
    const form = filledIn(schema, first);
    enter(form.field(""), second);
    assert.deepEqual(form.getData(), second);
  });
});

test("changing an answer and changing it back restores the data", () => {
  holds(questionnaires, fc.boolean(), ([schema, data], isLoaded) => {
    const form = isLoaded ? create(schema) : filledIn(schema, data);
    if (isLoaded) form.setData(data);
    for (const field of controlsOf(form).filter(({ value }) => value !== undefined)) {
      const { value, options, kind } = field;
      const others = options?.map((option) => option.value) ?? (kind === "boolean" ? [!value] : [7]);
      for (const other of others) {
        answer(field, other);
        answer(field, value);
        assert.deepEqual(form.getData(), data, `${field.path} by way of ${other}`);
      }
    }
    for (const { path } of fieldsAt(form.field("")))
      for (const picker of form.field(path).branches) {
        const { selected } = picker;
        if (form.getValue(path) === undefined) continue;
        picker.pick((selected + 1) % picker.labels.length);
        picker.pick(selected);
        assert.deepEqual(form.getData(), data, `the branch at ${path}`);
      }
  });
});

test("typing into a blank form and deleting it again leaves the form as it was", () => {
  holds(questionnaires, ([schema]) => {
    const form = create(schema);
    const blank = form.getData();
    for (const field of controlsOf(form).filter((one) => isTyped(one) && one.value === undefined)) {
      answer(field, 7);
      answer(field, undefined);
      assert.deepEqual(form.getData(), blank, field.path);
    }
  });
});

test("feeding each change back through setData alters neither the data nor the typed text", () => {
  holds(questionnaires, actions, ([schema], list) => {
    const [fed, alone] = [create(schema), create(schema)];
    fed.on("change", (data) => fed.setData(data));
    const appearance = (form) =>
      fieldsAt(form.field("")).map(({ path, text, branches }) => [path, text, branches[0]?.selected]);
    for (const action of list) {
      act(fed, action);
      act(alone, action);
      assert.deepEqual(appearance(fed), appearance(alone));
      assert.deepEqual(fed.getErrors(), alone.getErrors());
    }
  });
});

test("every error is at a field that the person can edit", () => {
  holds(questionnaires, actions, ([schema], list) => {
    const form = create(schema);
    for (const action of list) {
      act(form, action);
      for (const { path, keyword } of form.getErrors()) {
        const field = form.field(path);
        assert.ok(field && !field.readOnly && !field.traits.isHidden && field.widget !== "fixed", `${path} ${keyword}`);
      }
    }
  });
});
