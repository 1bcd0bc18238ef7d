// What must hold for any schema, data and edits. Set SEED and RUNS to search further than the fixed run does.
import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { create, FormloomError, validate } from "formloom";
import { edits, schemas, schemasWithoutUnevaluated, switches, values } from "./arbitraries.js";
import { applyPatch } from "./patches.js";

const runs = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) };
const holds = (...parts) => fc.assert(fc.property(...parts), runs);
const dataOrNone = fc.option(values, { nil: undefined, freq: 4 });
const text = JSON.stringify;
const faults = (form) => [...new Set(form.getErrors().map(({ path, keyword }) => `${path} ${keyword}`))].sort();
const mentions = (schema, keywords) => keywords.test(text(schema));

function open(schema, data) {
  const form = create(schema);
  form.setData(data);
  return form;
}

/** Makes each edit, and calls `check` with the data as it was before. A refused edit must change nothing. */
function play(form, list, check = () => {}) {
  for (const [path, value] of list) {
    const before = form.getData();
    try {
      form.setValue(path, value);
    } catch (error) {
      if (!(error instanceof FormloomError)) throw error;
      assert.equal(text(form.getData()), text(before));
      continue;
    }
    check(path, value, before);
  }
}

/** The scalars of a value as JSON text, by pointer. */
function scalars(value, path = "") {
  if (!value || typeof value !== "object") return value === undefined ? [] : [[path, text(value)]];
  return Object.entries(value).flatMap(([key, child]) => scalars(child, `${path}/${key.replaceAll("/", "~1")}`));
}

test("untouched data comes back exactly, with the verdict of validate()", () => {
  holds(schemas, values, (schema, data) => {
    const form = open(schema, data);
    assert.equal(form.validate(), validate(schema, data).valid);
    assert.equal(text(form.getData()), text(data));
    assert.equal(form.isDirty(), false);
  });
});

test("the verdict is Ajv's", () => {
  // Ajv skips properties named __proto__ or "", counts what failed subschemas evaluated, and lets an empty list pass
  // `contains` in some positions.
  const comparable = schemasWithoutUnevaluated.filter((schema) => !mentions(schema, /__proto__|""|contains/));
  const ajv = new Ajv({ strict: false, ownProperties: true, allErrors: true, validateSchema: false });
  holds(comparable, fc.array(values, { minLength: 5 }), (schema, samples) => {
    const accepts = ajv.compile(schema);
    for (const data of samples) assert.equal(open(schema, data).validate(), accepts(data), text(data));
  });
});

test("setData on a used form is the same as on a fresh one", () => {
  holds(schemas, dataOrNone, edits, dataOrNone, (schema, first, list, second) => {
    const [used, fresh] = [open(schema, first), open(schema, second)];
    play(used, list);
    used.setData(second);
    assert.deepEqual(used.getData(), fresh.getData());
    if (second !== undefined) assert.equal(text(used.getData()), text(second));
    assert.deepEqual(faults(used), faults(fresh));
  });
});

test("a value that is set is in the data as it was given", () => {
  holds(schemas, dataOrNone, edits, (schema, data, list) => {
    const form = open(schema, data);
    play(form, list, (path, value) => {
      if (value !== undefined) assert.equal(text(form.getValue(path)), text(value));
    });
  });
});

test("where nothing is conditional, an edit changes no other value", () => {
  const plain = schemas.filter((schema) => !mentions(schema, /"(oneOf|anyOf|if|dependent\w+|unevaluated\w+)"/));
  holds(plain, values, edits, (schema, data, list) => {
    const form = open(schema, data);
    play(form, list, (path, value, before) => {
      // Removing a row moves the rows after it.
      const place = value === undefined ? path.replace(/\/\d+$/, "") : path;
      const isElsewhere = ([other]) => !`${other}/`.startsWith(`${place}/`) && !place.startsWith(`${other}/`);
      assert.deepEqual(scalars(form.getData()).filter(isElsewhere), scalars(before).filter(isElsewhere));
    });
  });
});

test("no loaded value is lost by switching back and forth", () => {
  holds(switches, ([schema, data]) => {
    const form = open(schema, data);
    const states = ["y", "x", "y", "x"].map((kind) => {
      form.setValue("/kind", kind);
      assert.equal(form.validate(), validate(schema, form.getData()).valid);
      return scalars(form.getData()).map(String);
    });
    // A loaded value that only the other side describes joins that side.
    const lost = scalars(data).filter((entry) => !states.slice(2).flat().includes(`${entry}`));
    assert.deepEqual(lost, []);
  });
});

test("the errors after each edit are those of a fresh form", () => {
  holds(schemas, dataOrNone, edits, (schema, data, list) => {
    const form = open(schema, data);
    play(form, list, () => {
      const now = form.getData();
      assert.equal(form.getErrors().length === 0, validate(schema, now).valid);
      // A held branch may differ from the one that a fresh form would guess.
      if (now !== undefined && !mentions(schema, /"(oneOf|anyOf)"/))
        assert.deepEqual(faults(form), faults(open(schema, now)));
    });
  });
});

test("undoing everything restores the start, and redoing it the end", () => {
  holds(schemas, dataOrNone, edits, (schema, data, list) => {
    const form = open(schema, data);
    const state = () => [text(form.getData()), faults(form), form.isDirty()];
    const start = state();
    play(form, list);
    const end = state();
    while (form.undo());
    assert.deepEqual(state(), start);
    while (form.redo());
    assert.deepEqual(state(), end);
    form.reset();
    assert.deepEqual(form.getData(), start[0] && JSON.parse(start[0]));
  });
});

/** Takes each step, and holds a copy of the data that is kept by patches alone to the form's own. */
function followByPatches(form, steps) {
  let mirror = form.getData();
  const [heard, changes] = [[], []];
  form.on("edit", ({ path, patch }) => heard.push({ path, patch }));
  form.on("change", (_, path) => changes.push(path));
  for (const step of steps) {
    if (typeof step === "string") form[step]();
    else play(form, [step]);
    assert.deepEqual(
      heard.map(({ path }) => path),
      changes.splice(0),
    );
    for (const { patch } of heard.splice(0)) mirror = applyPatch(mirror, patch);
    assert.deepEqual(mirror, form.getData());
  }
}

test("the patches of edits, undo, redo and reset keep a copy equal to the data", () => {
  const moves = fc.array(fc.constantFrom("undo", "undo", "redo", "reset"), { maxLength: 5 });
  const steps = fc.tuple(edits, moves, edits, moves).map((lists) => lists.flat());
  holds(schemas, dataOrNone, steps, (schema, data, list) => followByPatches(open(schema, data), list));
  const toggles = ["y", "x", "y"].map((kind) => ["/kind", kind]);
  holds(switches, steps, ([schema, data], list) => followByPatches(open(schema, data), [...toggles, "undo", ...list]));
});

test("an edit that was undone leaves no trace on later edits", () => {
  holds(schemas, dataOrNone, edits, edits, (schema, data, undone, list) => {
    const [used, fresh] = [open(schema, data), open(schema, data)];
    play(used, undone);
    while (used.undo());
    play(used, list);
    play(fresh, list);
    assert.deepEqual(used.getData(), fresh.getData());
  });
});

test("looking at errors changes nothing that edits do", () => {
  holds(schemas, dataOrNone, edits, (schema, data, list) => {
    const [watched, unwatched] = [open(schema, data), open(schema, data)];
    watched.validate();
    play(watched, list, () => watched.validate());
    play(unwatched, list);
    assert.deepEqual(watched.getData(), unwatched.getData());
  });
});
