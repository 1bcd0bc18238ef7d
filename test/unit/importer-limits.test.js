// Short definitions that stand for vast ones, and values of the wrong kind. A relapse shows as a hang.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { fromFormBuilder, fromMithril, fromMson, fromShorthand } from "formloom/all";
import { unlessRefused } from "./fuzz.js";

const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const nest = (levels, wrap, inmost) => many(levels, Number).reduce(wrap, inmost);
const twice = (value) => [value, value];

/** Unlike a test's own time-out, a script's can interrupt a loop. */
const unlessHung = (work) => runInNewContext("work()", { work }, { timeout: 30_000 });

const page = (_id, more) => ({ _id: `${_id}`, _type: "page.form", ...more });
const service = (first, more = []) =>
  fromFormBuilder([{ _id: "start", _type: "page.start", steps: ["a"] }, page("a", first), ...more]);
const asking = (component, more) => service({ components: [component] }, more);
const heirs = (levels) => many(levels, (level) => ({ _id: `${level}`, items: twice({ _isa: `${level + 1}` }) }));
const strings = (count, write) => many(count, (id) => ({ _id: `${id}`, value: write(`[% ${id + 1} %]`) }));
const question = { _type: "text", name: "x" };
const rowsOf = (inner) => ({ _type: "fieldset", repeatable: true, namespace: "rows", components: [inner] });
const fork = (id) => [
  page(id, { nextPage: [{ page: `by ${id}`, condition: { identifier: `x${id}`, operator: "defined" } }, `${id + 1}`] }),
  page(`by ${id}`, { nextPage: [{ page: `${id + 1}`, condition: { identifier: `y${id}`, operator: "defined" } }] }),
];

const field = (name, more) => ({ component: "TextField", name, ...more });
const formOf = (fields, listeners) => ({ component: "Form", fields, listeners });
const acting = (actions, fields = [field("a")]) => fromMson(formOf(fields, [{ event: "create", actions }]));
const emitting = (count, repeat) => {
  const emit = (id) => ({ event: `${id || "create"}`, actions: repeat({ component: "Emit", event: `${id + 1}` }) });
  return fromMson(formOf([], many(count, emit)));
};
const set = (more) => ({ component: "Set", ...more });
const chained = (options) => fromMson(formOf([{ component: "ChainedSelectField", name: "a", options }]));

const [DEPTH, VALUES] = [/limits\.depth/, /limits\.values/];

for (const [name, message, work] of [
  ["inheritance that doubles", VALUES, () => service({}, heirs(40))],
  ["inheritance that stays just within the limits", /100 times as large/, () => service({}, heirs(15))],
  [
    "many heirs of a wide instance",
    /inherited properties/,
    () => service({ items: many(600, () => ({ _isa: "wide" })) }, [{ _id: "wide", ...many(600, Number) }]),
  ],
  [
    "deep instances that inherit from each other",
    DEPTH,
    () =>
      service(
        {},
        many(150, (id) => ({ _id: `${id}`, items: nest(150, (inner) => [inner], { _isa: `${id + 1}` }) })),
      ),
  ],
  [
    "lookups that double",
    /from lookups/,
    () =>
      service(
        { heading: "[% 0 %]" },
        strings(40, (next) => next + next),
      ),
  ],
  [
    "a long chain of lookups",
    DEPTH,
    () =>
      service(
        { heading: "[% 0 %]" },
        strings(5000, (next) => next),
      ),
  ],
  [
    "a vast first number of rows",
    /repeated rows/,
    () => asking({ ...question, repeatable: true, repeatableMinimum: 1e10 }),
  ],
  ["rows within rows", /repeated rows/, () => asking(nest(30, rowsOf, question))],
  [
    "a table that spans a vast grid",
    /table cells/,
    () => asking({ _type: "table", rows: [many(200, () => ({ colspan: 100 })), ...many(200, () => [])] }),
  ],
  [
    "a long chain of steps",
    DEPTH,
    () =>
      service(
        { steps: ["0"] },
        many(5000, (id) => page(id, { steps: [`${id + 1}`] })),
      ),
  ],
  ["jumps that branch and rejoin", VALUES, () => service({ steps: ["0"] }, many(40, fork).flat())],
  ["a name of many parts", DEPTH, () => asking({ ...question, name: "a.".repeat(2e4) })],
  ["events that double", /10000 actions/, () => emitting(40, twice)],
  ["a long chain of events", DEPTH, () => emitting(3000, (action) => [action])],
  [
    "an argument that doubles",
    /characters/,
    () => acting(many(40, () => set({ value: "{{arguments}}{{arguments}}!" }))),
  ],
  [
    "arguments that branch",
    /different arguments/,
    () => acting(many(40, (id) => set({ value: `{{arguments}} ${id}`, if: { "value.a": { $regex: `${id}` } } }))),
  ],
  ["a long chain of options", DEPTH, () => chained(many(5000, (id) => ({ value: id + 1, parentValue: id || null })))],
  ["a shared value", VALUES, () => fromMithril([{ id: "a", value: nest(60, twice, 1) }])],
  ["shared specs", /10000 specs/, () => fromShorthand(nest(35, (spec) => ({ a: spec, b: spec }), "string"))],
])
  test(`refused: ${name}`, () => assert.throws(() => unlessHung(work), { name: "FormloomError", message }));

test("texts full of openers are read once", () => {
  for (const unit of ["[%  ", "](/", "*a ", "{a,select,x{"]) {
    const { schema } = unlessHung(() => service({ heading: unit.repeat(2e4) }));
    assert.equal(schema["x-form"].layout[0].items[1].title.replaceAll("\u2060", ""), unit.repeat(2e4));
  }
});

test("conditions on an earlier argument, and fields that hide each other in turn, do not multiply", () => {
  const hide = (id) =>
    set({ name: `fields.${id + 2}.hidden`, value: true, if: { [`value.${id}`]: "x", [`value.${id + 1}`]: "x" } });
  const fields = many(42, (id) => field(`${id}`));
  const actions = [set({ value: "other", if: { "value.0": "y" } }), ...many(40, hide)];
  assert.deepEqual(unlessHung(() => acting(actions, fields)).warnings, []);
});

test("groups that share an id, and forms that listeners alter, nest without doubling", () => {
  const groups = nest(
    19,
    (type) => [
      { id: "a", type },
      { id: "a", type: [] },
    ],
    [],
  );
  assert.deepEqual(unlessHung(() => fromMithril(groups)).warnings, []);
  const listeners = [{ event: "fields.a.value", actions: [set({ name: "fields.b.fullWidth", value: true })] }];
  const forms = nest(
    30,
    (form) => formOf([field("a"), { component: "FormField", name: "b", form }], listeners),
    formOf([]),
  );
  assert.match(unlessHung(() => fromMson(forms)).warnings[0].message, /changes neither the lengths nor the parts/);
});

const containersIn = (value) =>
  value && typeof value === "object" ? [value, ...Object.values(value).flatMap(containersIn)] : [];
const IMPORTERS = { mithril: fromMithril, mson: fromMson, shorthand: fromShorthand, "form-builder": fromFormBuilder };

for (const [name, convert] of Object.entries(IMPORTERS))
  test(`an object with a member called toString, anywhere in a ${name} definition, is refused or passed over`, () => {
    const sample = JSON.parse(readFileSync(new URL(`../../playground/examples/${name}.json`, import.meta.url), "utf8"));
    for (const [index, container] of containersIn(sample).entries())
      for (const key of Object.keys(container)) {
        const definition = structuredClone(sample);
        containersIn(definition)[index][key] = { toString: 1 };
        assert.doesNotThrow(() => unlessRefused(() => convert(definition)), key);
      }
  });
