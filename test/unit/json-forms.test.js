import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv";
import fc from "fast-check";
import { create, FormloomError, fromJsonForms } from "formloom/all";
import { boolean, faults, holds, number, object, string } from "./forms.js";

const scope = (path) => `#${path.replace(/(^|\/)(?=.)/g, "/properties/")}`;
const control = (path, more) => ({ type: "Control", scope: scope(path), ...more });
const stack = (...elements) => ({ type: "VerticalLayout", elements });
const category = (label, ...elements) => ({ type: "Category", label, elements });
const stepper = (...elements) => ({ type: "Categorization", options: { variant: "stepper" }, elements });
const is = (path, value) => ({ scope: scope(path), schema: { const: value } });
const ruled = (effect, condition) => ({ rule: { effect, condition } });
const list = (items) => ({ type: "array", items });

function open(source, ui, data, host, more) {
  const { schema, options, warnings } = fromJsonForms(source, ui, host);
  const form = create(schema, { ...options, ...more, onWarning: ({ message }) => assert.fail(message) });
  form.setData(data);
  return Object.assign(form, { places: warnings.map(({ place }) => place) });
}

const layoutOf = (...input) => fromJsonForms(...input).schema["x-form"].layout;

/** A required field has an error for just as long as it is asked. */
function isAsked(condition, data, effect = "SHOW") {
  const schema = object({ a: {}, probe: string }, { required: ["probe"] });
  const form = open(schema, stack(control("a"), control("probe", ruled(effect, condition))), data);
  return faults(form).includes("/probe required");
}

test("layouts become sections, columns and tabs", () => {
  const ui = stack(
    { type: "Label", text: "2 * 3 {{a}}" },
    { type: "Group", label: "Both", elements: [{ type: "HorizontalLayout", elements: [control("b"), control("a")] }] },
    { type: "Categorization", elements: [category("More", control("c", { label: { text: "Sea", show: false } }))] },
  );
  assert.deepEqual(layoutOf(object({ a: string, b: string, c: string }), ui), [
    { type: "content", text: "2 \\* 3 {\u2060{a}}", look: "lede" },
    { type: "section", title: "Both", items: [{ type: "columns", items: ["b", "a"] }] },
    {
      type: "tabs",
      items: [{ type: "section", title: "More", items: [{ field: "c", label: "Sea", hideLabel: true }] }],
    },
  ]);
});

test("a schema condition agrees with Ajv, for a missing value too", () => {
  const leaves = [{}, { const: 1 }, { const: { path: "a" } }, { enum: ["x", null] }, string, { minLength: 2 }];
  const { schema } = fc.letrec((tie) => {
    const some = fc.array(tie("schema"), { minLength: 1, maxLength: 2 });
    const shapes = [{ not: tie("schema") }, { allOf: some }, { anyOf: some }, { oneOf: some }];
    shapes.push({ if: tie("schema"), then: tie("schema"), else: tie("schema") });
    return { schema: fc.oneof({ maxDepth: 2 }, fc.constantFrom(...leaves), ...shapes.map((one) => fc.record(one))) };
  });
  const ajv = new Ajv({ strict: false });
  const values = fc.constantFrom(undefined, undefined, 1, "x", "xy", null, { path: "a" });
  const agrees = (generated, a) => {
    const schema = JSON.parse(JSON.stringify(generated));
    assert.equal(isAsked({ scope: scope("a"), schema }, { a }), ajv.validate(schema, a));
  };
  fc.assert(fc.property(schema, values, agrees), { seed: 1, numRuns: 200 });
});

for (const [condition, data, expected] of [
  [{ scope: scope("a"), schema: { minLength: 1 }, failWhenUndefined: true }, {}, false],
  [{ scope: "#", schema: { required: ["a"] } }, { a: 1 }, true],
  [{ scope: "#", schema: { required: ["a"] } }, {}, false],
  [{ scope: scope("a"), schema: { $ref: "#/definitions/n", definitions: { n: number } } }, { a: 1 }, true],
  [{ scope: scope("a"), schema: { $ref: "#/definitions/n", definitions: { n: number } } }, {}, false],
  [{ scope: "#/properties/a/items/0", schema: { const: 1 } }, { a: [1] }, true],
  [{ type: "LEAF", scope: scope("a"), expectedValue: 1 }, { a: 1 }, true],
  [{ type: "LEAF", scope: scope("a"), expectedValue: [] }, { a: [] }, false],
  [{ type: "LEAF", scope: scope("a") }, {}, true],
  [{ type: "OR", conditions: [is("a", 1), is("a", 2)] }, { a: 2 }, true],
  [{ type: "OR", conditions: [] }, {}, false],
  [{ type: "AND", conditions: [is("a", 1), is("a", 2)] }, { a: 2 }, false],
  [{}, {}, true],
])
  test(`${JSON.stringify(condition)} is ${expected} of ${JSON.stringify(data)}`, () => {
    assert.equal(isAsked(condition, data), expected);
    assert.equal(isAsked(condition, data, "HIDE"), !expected);
  });

test("a rule that is code is left out with a warning", () => {
  const form = open(object({ a: string }), control("a", ruled("HIDE", { validate: () => true })), {});
  assert.deepEqual(form.places, ["uiSchema/rule/condition/validate"]);
  form.field("/a").setText("x");
  holds(form, { a: "x" });
});

test("loaded values that are hidden or unnamed come back, and still decide rules", () => {
  const schema = object({ on: boolean, a: string, b: string, id: number, home: object({ town: string, zip: string }) });
  const ui = stack(
    control("a", ruled("SHOW", is("on", true))),
    control("b", ruled("ENABLE", is("id", 7))),
    control("home/town"),
  );
  const data = { id: 7, other: [1], a: "kept", home: { zip: "1", town: "Ely" } };
  const form = open(schema, ui, data);
  holds(form, data);
  assert.equal(form.field("/b").readOnly, false);
  form.field("/home/town").setText("");
  holds(form, { ...data, home: { zip: "1" } });
});

test("a rule may read the field that it hides", () => {
  for (const condition of [is("a", "x"), { scope: "#", schema: { required: ["a"] } }]) {
    const form = open(object({ a: string }), control("a", ruled("HIDE", condition)), { a: "x" });
    holds(form, { a: "x" });
    form.setData({});
    form.field("/a").setText("x");
    holds(form, { a: "x" });
  }
});

test("a required member that no Control names is asked for, unless something supplies it", () => {
  const members = { a: string, b: string, id: { ...string, readOnly: true }, kind: { const: "k" } };
  const form = open(object(members, { required: ["b", "id", "kind"] }), control("a"));
  assert.deepEqual(faults(form), ["/b required"]);
  assert.deepEqual(form.places, ["#/properties/b"]);
  holds(form, { kind: "k" });
  form.setData({ b: "x" });
  assert.deepEqual(faults(form), []);

  const conditional = object({ a: string, b: string }, { if: { required: ["a"] }, then: { required: ["b"] } });
  assert.deepEqual(faults(open(conditional, control("a"), { a: "x" })), ["/b required"]);
});

test("the nearest rule or option decides whether a field can be edited, at any depth", () => {
  const inner = object({ a: string, b: string, c: { ...string, readOnly: true }, d: string });
  const elements = [
    control("x/a"),
    control("x/b", ruled("DISABLE", { scope: "#", schema: { required: ["lock"] } })),
    control("x/c", { options: { readonly: false } }),
    control("x/d", { options: { readonly: true } }),
  ];
  const ui = { ...stack(...elements), ...ruled("ENABLE", is("on", true)) };
  const form = open(object({ on: boolean, lock: boolean, x: inner }), ui, {});
  const locked = () => [..."abcd"].filter((key) => form.field(`/x/${key}`).readOnly).join("");
  assert.equal(locked(), "ad");
  form.setData({ on: true, lock: true });
  assert.equal(locked(), "bd");
});

test("scopes in a detail start at the row, and leave other users of its definition alone", () => {
  const rows = list({ $ref: "#/definitions/row" });
  const row = object({ on: boolean, a: string }, { required: ["a"] });
  const detail = stack(control("on"), control("a", ruled("SHOW", { scope: "#", schema: { required: ["on"] } })));
  const ui = stack(control("one", { options: { detail } }), control("two"));
  const form = open(object({ one: rows, two: rows }, { definitions: { row } }), ui, {
    one: [{}, { on: true }],
    two: [{}],
  });
  assert.deepEqual(faults(form), ["/one/1/a required", "/two/0/a required"]);
  form.field("/one").add();
  assert.deepEqual(faults(form), ["/one/1/a required", "/two/0/a required"]);
});

test("a scope passes through branches, and decodes its keys", () => {
  const schema = { allOf: [object({ "a/b": object({ then: string }) })] };
  const ui = { type: "Control", scope: "#/allOf/0/properties/a~1b/properties/then" };
  assert.deepEqual(layoutOf(schema, ui), ["a~1b/then"]);
});

test("a scope that is used twice is drawn by the Control that is shown", () => {
  const schema = object({ firm: boolean, name: string });
  const ui = stack(
    control("firm"),
    control("name", { label: "Company", ...ruled("SHOW", is("firm", true)) }),
    control("name", { label: "Person", ...ruled("HIDE", is("firm", true)) }),
    control("firm"),
  );
  const form = open(schema, ui, { name: "Ash" });
  assert.equal(form.field("/name").label, "Person");
  form.setValue("/firm", true);
  assert.equal(form.field("/name").label, "Company");
  holds(form, { name: "Ash", firm: true });
  assert.deepEqual(form.places, ["uiSchema/elements/3/scope"]);
});

test("the outermost stepper gives steps, and any other gives tabs", () => {
  const schema = object({ a: string, b: string, child: { $ref: "#" } });
  const ui = stepper(
    category("One", control("a")),
    category("Two", stepper(category("Inner", control("b"), control("a")))),
  );
  const form = open(schema, ui, {});
  assert.deepEqual(
    form.getSteps().map(({ title }) => title),
    ["One", "Two"],
  );
  assert.deepEqual(form.places, ["uiSchema/elements/1/elements/0/options/variant"]);
});

const flat = list(object({ a: string, b: string }));
for (const [member, options, expected] of [
  [string, { multi: true, focus: true }, { widget: "textarea", autofocus: true }],
  [string, { format: "password" }, { widget: "password" }],
  [string, { format: "date" }, { widget: "date" }],
  [string, { suggestion: ["x"], trim: true }, { suggestions: ["x"], width: 20 }],
  [boolean, { toggle: true }, { widget: "switch" }],
  [{ ...number, minimum: 1, maximum: "5" }, { slider: true }, { widget: "range" }],
  [{ enum: [1, 2] }, { format: "radio" }, { widget: "radios", props: { inline: true } }],
  [{ enum: [1, 2] }, { autocomplete: true }, { widget: "combobox" }],
  [flat, { disableAdd: true }, { widget: "table", movable: false, addable: false }],
  [
    flat,
    { detail: "GENERATE", elementLabelProp: "b", showSortButtons: true },
    { widget: "folds", rowTitle: "{{b}}", movable: true },
  ],
])
  test(`the options ${JSON.stringify(options)}`, () =>
    assert.deepEqual(layoutOf(object({ a: member }), control("a", { options })), [{ field: "a", ...expected }]));

test("config applies with no UI schema, and a Control's options come before it", () => {
  const host = { config: { toggle: true } };
  const schema = object({ a: boolean, b: object({ c: boolean }) });
  assert.equal(open(schema, null, {}, host).field("/b/c").settings.widget, "switch");
  assert.equal(
    open(schema, control("a", { options: { toggle: false } }), {}, host).field("/a").settings.widget,
    undefined,
  );
});

test("a time with no offset is valid", () => {
  const schema = object({ at: { ...string, format: "time" } });
  for (const ui of [undefined, control("at")]) {
    assert.deepEqual(faults(open(schema, ui, { at: "09:30:00" })), []);
    assert.deepEqual(faults(open(schema, ui, { at: "09:30:00Z" })), []);
    assert.equal(faults(open(schema, ui, { at: "soon" })).length, 1);
  }
});

test("catalogues give labels, options and errors, by i18n key or by path", () => {
  const schema = object({ size: { enum: ["s", "l"] }, rows: list(object({ name: { ...string, minLength: 2 } })) });
  const ui = stack(control("size", { i18n: "fit", label: "Fit" }), control("rows"));
  const de = { fit: { label: "Größe", s: "Klein" }, "rows.name": { label: "Vorname", "error.minLength": "Zu kurz" } };
  const data = { rows: [{ name: "x" }] };
  const said = (form) => [
    form.field("/size").label,
    form
      .field("/size")
      .options.map(({ label }) => label)
      .join(),
    form.field("/rows/0/name").label,
    form.getErrors()[0].message,
  ];
  const inLanguage = (locale) => said(open(schema, ui, data, { translations: { en: {}, de } }, { locale }));
  assert.deepEqual(inLanguage("de"), ["Größe", "Klein,l", "Vorname", "Zu kurz"]);
  assert.deepEqual(inLanguage("en"), ["Fit", "s,l", "Name", "Name must be at least 2 characters"]);
  const translate = (key) => ({ "fit.label": "Coupe", "error.minLength": "Trop court" })[key] ?? key;
  assert.deepEqual(said(open(schema, ui, data, { i18n: { translate } })), ["Coupe", "s,l", "Name", "Trop court"]);
  assert.deepEqual(open(schema, ui, data).places, ["uiSchema/elements/0/i18n"]);
});

test("a registered UI schema is used where its tester ranks highest, in a recursive schema too", () => {
  const node = object({ name: string, kids: list({ $ref: "#/definitions/node" }) }, { title: "Node" });
  const uischemas = [
    { tester: () => -1, uischema: control("name", { label: "Never" }) },
    {
      tester: ({ title }) => (title === "Node" ? 2 : -1),
      uischema: stack(control("name", { label: "Called" }), control("kids")),
    },
  ];
  const schema = object({ top: { $ref: "#/definitions/node" } }, { definitions: { node } });
  const form = open(schema, undefined, { top: { kids: [{ name: "x" }] } }, { uischemas });
  assert.equal(form.field("/top/name").label, "Called");
  assert.equal(form.field("/top/kids/0/name").label, "Called");
});

test("a host's widget is found by type or format, and what is not carried over has its place", () => {
  const stars = () => ({});
  const ui = stack(
    control("a", { type: "Stars", options: { of: 5 } }),
    control("b", { options: { format: "wheel", ampm: true } }),
    control("gone"),
    { type: "Map", elements: [] },
  );
  const { schema, options, warnings } = fromJsonForms(object({ a: number, b: string }), ui, {
    widgets: { Stars: stars },
  });
  assert.deepEqual(schema["x-form"].layout, [{ field: "a", widget: "Stars", props: { of: 5 } }, "b"]);
  assert.deepEqual(options, { widgets: { Stars: stars } });
  assert.deepEqual(
    warnings.map(({ place }) => place.replace("uiSchema/elements/", "")),
    ["1/options/format", "1/options/ampm", "2/scope", "3/type"],
  );
});

test("bad input is refused", () => {
  const cyclic = stack();
  cyclic.elements.push(cyclic);
  const hosts = [1, { config: [] }, { uischemas: [{}] }, { translations: { en: "x" } }, { i18n: { translate: 1 } }];
  for (const input of [
    [null],
    [{}, []],
    [{}, { elements: [] }],
    [{}, cyclic],
    ...hosts.map((host) => [{}, null, host]),
  ])
    assert.throws(() => fromJsonForms(...input), FormloomError);
});

test("any UI schema gives a form that keeps its data, and is itself left as it was", () => {
  const schema = object({
    a: string,
    n: number,
    o: object({ a: string, o: { $ref: "#" } }),
    l: flat,
    e: { enum: [1] },
  });
  const junk = fc.jsonValue({ maxDepth: 1 });
  const scopes = fc.constantFrom(...["", "a", "n", "o", "o/a", "o/o/a", "l", "e", "l/a"].map(scope));
  const some = (shape) => fc.record(shape, { requiredKeys: [] });
  const { element } = fc.letrec((tie) => {
    const names = [
      "format",
      "step",
      "help",
      "labelRef",
      "elementLabelProp",
      "suggestion",
      "dateSaveFormat",
      "readonly",
    ];
    const options = some({
      ...Object.fromEntries(names.map((name) => [name, junk])),
      variant: fc.constant("stepper"),
      detail: fc.oneof({ maxDepth: 1 }, junk, tie("element")),
    });
    const condition = some({ scope: scopes, schema: fc.oneof(junk, fc.constant({ const: "x" })) });
    const rule = some({ effect: fc.constantFrom("SHOW", "HIDE", "ENABLE"), condition });
    const common = { options, rule, label: junk, i18n: junk };
    const types = fc.constantFrom("Group", "HorizontalLayout", "VerticalLayout", "Categorization", "Category", "Own");
    const leaf = { type: fc.constantFrom("Control", "ListWithDetail", "Label"), scope: scopes, ...common };
    const branch = { type: types, elements: fc.array(tie("element"), { maxLength: 3 }), ...common };
    const elements = [
      fc.record(leaf, { requiredKeys: ["type", "scope"] }),
      fc.record(branch, { requiredKeys: ["type", "elements"] }),
    ];
    return { element: fc.oneof({ maxDepth: 3 }, ...elements) };
  });
  const data = { a: "x", o: { a: "y", o: { a: "x" } }, l: [{ b: "z" }], more: null };
  const keepsData = (ui, host) => {
    const before = JSON.stringify([schema, ui]);
    holds(open(schema, ui, data, host), data);
    assert.equal(JSON.stringify([schema, ui]), before);
  };
  fc.assert(fc.property(element, fc.constantFrom(undefined, { translations: { en: {} } }), keepsData), {
    seed: 1,
    numRuns: 300,
  });
});

test("a registered Control of the value itself comes to an end", () => {
  const uischemas = [{ tester: () => 1, uischema: control("", { label: "Own" }) }];
  assert.equal(open(object({ o: object({ a: string }) }), control("o"), {}, { uischemas }).field("/o").label, "Own");
});

test("the scope # may have a detail, inside a layout too", () => {
  const ui = stack(control("", { options: { detail: stack(control("b"), control("a")) } }));
  assert.deepEqual(layoutOf(object({ a: string, b: string }), ui), ["b", "a"]);
});

test("a Control for a place in a tuple draws the whole list", () => {
  const ui = stack(...[0, 1].map((index) => ({ type: "Control", scope: `#/properties/at/items/${index}` })));
  assert.deepEqual(layoutOf(object({ at: list([number, number]) }), ui), [{ field: "at", movable: false }]);
});

test("additionalProperties beside a reference does not forbid the definition's members", () => {
  const schema = object({ a: { $ref: "other.json", additionalProperties: false } });
  const form = open(schema, null, { a: { b: "x" } }, { schemas: { "other.json": object({ b: string }) } });
  assert.deepEqual(faults(form), []);
  assert.equal(form.field("/a/b").kind, "string");
  assert.deepEqual(form.places, ["#/properties/a/additionalProperties"]);
});
