import assert from "node:assert/strict";
import { test } from "node:test";
import { create, FormloomError, fromRjsf } from "formloom/all";

const TEXT = { type: "string" };
const SIZE = { type: "string", enum: ["s", "m", "l"] };
const object = (properties, more) => ({ type: "object", properties, ...more });
const list = (items, more) => ({ type: "array", items, ...more });
const ref = (name) => ({ $ref: `#/definitions/${name}` });

/** A form of the definition, which must be plain JSON, leave its inputs alone, and give `create` nothing to warn of. */
function open(schema, ui, data, host) {
  const before = JSON.stringify([schema, ui]);
  const imported = fromRjsf(schema, ui, host);
  assert.equal(JSON.stringify([schema, ui]), before);
  assert.deepEqual(JSON.parse(JSON.stringify(imported.schema)), imported.schema);
  const form = create(imported.schema, { ...imported.options, onWarning: ({ message }) => assert.fail(message) });
  if (data !== undefined) form.setData(data);
  const places = imported.warnings.map(({ place }) => place);
  return { ...imported, form, places, at: (path) => form.field(path) };
}

const one = (schema, ui, value) => open(object({ a: schema }), { a: ui }, value === undefined ? value : { a: value });
const keysAt = ({ at }, path = "") => at(path).members.map(({ key }) => key);

test("a widget's name chooses the control that suits the value", () => {
  const sizes = list(SIZE, { uniqueItems: true });
  for (const [schema, name, widget] of [
    [TEXT, "textarea", "textarea"],
    [TEXT, "TextareaWidget", "textarea"],
    [{ anyOf: [TEXT, { type: "null" }] }, "password", "password"],
    [TEXT, "uri", "url"],
    [TEXT, "alt-date", "dateParts"],
    [TEXT, "date-time", "datetime"],
    [TEXT, "file", "file"],
    [list(TEXT), "files", "file"],
    [{ type: "integer" }, "updown", "stepper"],
    [{ type: "integer" }, "RatingWidget", "rating"],
    [{ type: "number" }, "text", "number"],
    [{ type: "boolean" }, "radio", "radios"],
    [SIZE, "RadioWidget", "radios"],
    [{ oneOf: [{ const: 1 }, { const: 2 }] }, "radio", "radios"],
    [sizes, "select", "multiselect"],
    [sizes, "checkboxes", "checkboxes"],
    [object({ b: TEXT }), "hidden", "hidden"],
  ]) {
    const { at, places } = one(schema, { "ui:widget": name });
    assert.deepEqual([name, at("/a").widget, places], [name, widget, []]);
  }
  assert.equal(one(TEXT, { "ui:inputType": "tel" }).at("/a").widget, "phone");
  assert.equal(one({ ...TEXT, format: "alt-date" }).at("/a").widget, "dateParts");
  assert.equal(one(list({ ...TEXT, format: "data-url" })).at("/a").widget, "file");
});

test("a widget that does not suit the value, or is unknown, falls back with a warning", () => {
  for (const widget of ["radio", "Fancy", () => null]) {
    const { at, places } = one(TEXT, { "ui:widget": widget });
    assert.deepEqual([at("/a").widget, places], ["text", ["uiSchema#/a/ui:widget"]]);
  }
  assert.equal(one(TEXT, { "ui:field": "Secret" }).at("/a").widget, "password");
});

test("a host's widget is found by name, and gets the options", () => {
  const picker = () => ({});
  const ui = { a: { "ui:field": "TeamPicker", "ui:options": { kinds: ["Group"] } } };
  const { at, options, places } = open(object({ a: TEXT }), ui, undefined, { widgets: { TeamPicker: picker } });
  assert.deepEqual([at("/a").widget, at("/a").settings.props, places], ["TeamPicker", { kinds: ["Group"] }, []]);
  assert.equal(options.widgets.TeamPicker, picker);
});

test("of an option's two spellings the later wins", () => {
  assert.equal(one(TEXT, { "ui:title": "A", "ui:options": { title: "B" } }).at("/a").label, "B");
  assert.equal(one(TEXT, { "ui:options": { title: "B" }, "ui:title": "A" }).at("/a").label, "A");
});

test("texts are plain unless they are Markdown or HTML", () => {
  const hintOf = (description, ui) => one({ ...TEXT, description }, ui).at("/a").hint;
  assert.equal(hintOf("*.md or *.txt in <folder>"), "\\*.md or \\*.txt in \\<folder>");
  assert.equal(hintOf("**Now**", { "ui:enableMarkdownInDescription": true }), "**Now**");
  assert.equal(hintOf("Do it <b>now</b>"), "Do it **now**");
  assert.equal(hintOf("Old", { "ui:description": "New" }), "New");
  const field = one(TEXT, { "ui:help": "More", "ui:placeholder": "Type", "ui:label": false }).at("/a");
  assert.deepEqual([field.help, field.placeholder, field.settings.hideLabel], ["More", "Type", true]);
});

test("ui:order places members, those of a conditional too", () => {
  const schema = object({ a: TEXT, b: TEXT, c: TEXT }, { dependencies: { a: object({ d: TEXT }) } });
  const opened = open(schema, { "ui:order": ["d", "c", "*", "gone", "a"] }, { a: "x" });
  assert.deepEqual(keysAt(opened), ["d", "c", "b", "a"]);
});

test("a member that a conditional brings is among the rest that ui:order leaves out", () => {
  const schema = object({ a: TEXT, b: TEXT, c: TEXT }, { dependencies: { a: object({ d: TEXT }) } });
  const keysFor = (order) => keysAt(open(schema, { "ui:order": order }, { a: "x" }));
  assert.deepEqual(keysFor(["a", "b", "*"]), ["a", "b", "c", "d"]);
  assert.deepEqual(keysFor(["*", "b"]), ["a", "c", "d", "b"]);
  assert.deepEqual(keysFor(undefined), ["a", "d", "b", "c"]);
});

test("a new form has the defaults of an optional object, even an incomplete or a large one", () => {
  const many = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`n${index}`, TEXT]));
  const port = { type: "integer", default: 22 };
  const schema = object(
    { login: ref("login"), large: object({ ...many, inner: object({ port }) }), plain: object({ host: TEXT }) },
    { definitions: { login: object({ host: TEXT, port }, { required: ["host"] }) } },
  );
  const { form, places } = open(schema);
  assert.deepEqual([form.getData(), places], [{ login: { port: 22 }, large: { inner: { port: 22 } } }, []]);
  assert.deepEqual(
    form.getErrors().map(({ path }) => path),
    ["/login/host"],
  );

  const loaded = open(schema, {}, {}).form;
  assert.deepEqual([loaded.getData(), loaded.getErrors()], [{}, []]);
  const onRequest = { "ui:globalOptions": { enableOptionalDataFieldForType: ["object"] } };
  assert.equal(open(schema, onRequest).form.getData().login, undefined);
});

test("what describes a row or an entry is in its help", () => {
  const described = { ...TEXT, description: "One town" };
  const helpOf = (schema, ui, value, key) => one(schema, ui, value).at(`/a/${key}`).help;
  assert.equal(helpOf(list(described), { items: { "ui:help": "In full" } }, ["Ely"], 0), "One town\n\nIn full");
  assert.equal(helpOf(list(described), { items: { "ui:description": "A city" } }, ["Ely"], 0), "A city");
  assert.equal(helpOf(object({}, { additionalProperties: described }), {}, { home: "Ely" }, "home"), "One town");
  assert.equal(helpOf(list(TEXT), {}, ["Ely"], 0), "");
});

test("options are labelled, ordered, left out and disabled", () => {
  const offered = (ui, schema = SIZE) =>
    one(schema, ui)
      .at("/a")
      .options.map(({ label, disabled }) => (disabled ? `(${label})` : label));
  assert.deepEqual(offered({ "ui:enumNames": ["Small", "Medium"], "ui:enumDisabled": ["m"] }), [
    "Small",
    "(Medium)",
    "l",
  ]);
  assert.deepEqual(offered({ "ui:enumNames": { l: "Large" }, "ui:enumOrder": ["l", "*"] }), ["Large", "s", "m"]);
  assert.deepEqual(offered({ "ui:enumOrder": ["2", 1] }, { enum: [1, 2, 3] }), ["2", "1"]);
  assert.deepEqual(offered({ oneOf: [{ "ui:title": "One" }] }, { oneOf: [{ const: 1 }, { const: 2 }] }), ["One", "2"]);
  assert.deepEqual(offered({ "ui:widget": "select", "ui:enumNames": ["On", "Off"] }, { type: "boolean" }), [
    "On",
    "Off",
  ]);
});

test("a dependency that narrows a choice keeps its labels", () => {
  const oneOf = [object({ size: { enum: ["s", "m"] } }), object({ size: { enum: ["l"] }, why: TEXT })];
  const ui = { size: { "ui:widget": "radio", "ui:enumNames": ["S", "M", "L"] }, why: { "ui:widget": "textarea" } };
  const { at, places } = open(object({ size: SIZE }, { dependencies: { size: { oneOf } } }), ui, { size: "l" });
  assert.deepEqual(
    at("/size").options.map(({ label }) => label),
    ["S", "M", "L"],
  );
  assert.deepEqual([at("/size").widget, at("/why").widget, places], ["radios", "textarea", []]);
});

test("list controls come from the list, or else from the global options", () => {
  const schema = object({ a: list(TEXT), b: list(TEXT), map: { type: "object", additionalProperties: TEXT } });
  const ui = {
    "ui:globalOptions": { addable: false, copyable: true },
    b: { "ui:options": { addable: true, removable: false, orderable: false } },
  };
  const { at, places } = open(schema, ui, { a: ["x"], b: ["x", "y"], map: {} });
  assert.deepEqual([at("/a").canAdd, at("/b").canAdd, at("/map").canAdd, places], [false, true, true, []]);
  const { removable, movable, duplicable } = at("/b").settings;
  assert.deepEqual([removable, movable, duplicable], [false, false, true]);
  assert.equal(open(schema, { map: { "ui:expandable": false } }, { map: {} }).at("/map").canAdd, false);
});

test("rows, tuples and entries each have their uiSchema", () => {
  const [long, secret] = [{ "ui:widget": "textarea" }, { "ui:widget": "password" }];
  const widgets = ({ at }) => at("/a").children.map(({ widget }) => widget);
  const tuple = list([TEXT, TEXT], { additionalItems: TEXT });
  const row = ["x", "y", "z"];
  const ui = { items: [{}, long], additionalItems: secret };
  assert.deepEqual(widgets(one(tuple, ui, row)), ["text", "textarea", "password"]);
  assert.deepEqual(widgets(one(tuple, { items: long }, row)), ["textarea", "textarea", "text"]);
  assert.deepEqual(widgets(one(list(TEXT), { items: long }, ["x"])), ["textarea"]);
  assert.deepEqual(widgets(one({ additionalProperties: TEXT }, { additionalProperties: long }, { k: "x" })), [
    "textarea",
  ]);
  assert.equal(one(object({ items: TEXT }), { items: long }).at("/a/items").widget, "textarea");
});

test("a branch has its own uiSchema, whose title names it", () => {
  const oneOf = [object({ card: TEXT }, { required: ["card"] }), object({ note: TEXT }, { required: ["note"] })];
  const ui = { oneOf: [{ "ui:title": "By card" }, { "ui:title": "Other", note: { "ui:widget": "textarea" } }] };
  const { at, schema, places } = one({ title: "Payment", oneOf }, ui, { note: "x" });
  assert.deepEqual([at("/a").label, at("/a/note").widget, places], ["Payment", "textarea", []]);
  assert.deepEqual(
    schema.properties.a.oneOf.map(({ title }) => title),
    ["By card", "Other"],
  );
});

test("one use of a definition leaves the others alone", () => {
  const schema = object(
    { home: ref("place"), work: ref("place") },
    { definitions: { place: object({ street: TEXT }) } },
  );
  const { at } = open(schema, { home: { street: { "ui:widget": "textarea" } } });
  assert.deepEqual([at("/home/street").widget, at("/work/street").widget], ["textarea", "text"]);
});

test("ui:definitions hold at every depth, under what a use says", () => {
  const node = object({ name: TEXT, kids: list(ref("node")) });
  const ui = {
    "ui:definitions": {
      "#/definitions/node": {
        "ui:order": ["kids", "name"],
        name: { "ui:placeholder": "Any" },
        kids: { items: { name: { "ui:title": "Child" } } },
      },
    },
    tree: { name: { "ui:placeholder": "Top" } },
  };
  const data = { tree: { kids: [{ kids: [{ kids: [{ name: "x" }] }] }] } };
  const opened = open(object({ tree: ref("node") }, { definitions: { node } }), ui, data);
  const deep = opened.at("/tree/kids/0/kids/0/kids/0/name");
  assert.deepEqual([opened.at("/tree/name").placeholder, deep.placeholder, deep.label], ["Top", "Any", "Child"]);
  assert.deepEqual([keysAt(opened, "/tree/kids/0"), opened.places], [["kids", "name"], []]);
});

test("a lock holds for all inside, but for what says false", () => {
  const schema = object({ b: TEXT, c: object({ d: TEXT, e: TEXT }) });
  for (const [key, state] of [
    ["ui:disabled", "disabled"],
    ["ui:readonly", "readOnly"],
  ]) {
    const { at } = one(schema, { [key]: true, c: { e: { [key]: false } } });
    assert.deepEqual([at("/a/b")[state], at("/a/c/d")[state], at("/a/c/e")[state]], [true, true, false]);
    assert.equal(one(schema, { [key]: true }).at("/a/c/e")[state], true);
  }
  assert.equal(one({ ...TEXT, readOnly: true }, { "ui:readonly": false }).at("/a").readOnly, false);
});

test("a hidden field keeps its value, and is no dead end without one", () => {
  const { form } = open(object({ id: TEXT }, { required: ["id"] }), { id: { "ui:widget": "hidden" } });
  assert.deepEqual(form.getErrors(), []);
  form.setValue("/id", "7");
  assert.deepEqual(form.getData(), { id: "7" });
});

test("what the original saves is valid and unchanged", () => {
  for (const [schema, ui, value] of [
    [{ ...TEXT, format: "time" }, {}, "09:30:00"],
    [{ ...TEXT, format: "date-time" }, { "ui:widget": "alt-datetime" }, "2021-02-03T04:05:06.000Z"],
    [{ ...TEXT, format: "data-url" }, {}, "data:text/plain;name=a%20b.txt;base64,aGk="],
    [TEXT, { "ui:emptyValue": "" }, ""],
    [SIZE, { "ui:enumDisabled": ["m"] }, "m"],
  ]) {
    const { form } = one(schema, ui, value);
    assert.deepEqual([form.getData(), form.getErrors()], [{ a: value }, []]);
  }
  assert.equal(one({ ...TEXT, format: "time" }, {}, "25:00").form.getErrors().length, 1);
});

test("the form's own options", () => {
  const optionsOf = (ui) => fromRjsf(object({ a: { type: ["string", "null"] } }), ui).options;
  assert.deepEqual(optionsOf(null), { submitButton: true });
  assert.equal(optionsOf({ "ui:submitButtonOptions": { submitText: "Send" } }).submitButton, "Send");
  assert.equal(optionsOf({ "ui:submitButtonOptions": { norender: true } }).submitButton, false);
  assert.equal(optionsOf({ a: { "ui:emptyValue": null } }).empty, "null");
});

test("whatever is not carried over has a warning at its place", () => {
  const schema = object({
    a: { ...TEXT, maxLength: "5", "ui:style": { color: "red" } },
    n: { type: "number", default: "x" },
  });
  const ui = { a: { "ui:options": { cols: 3 }, "ui:hideError": false }, gone: { "ui:title": "Gone" }, empty: {} };
  assert.deepEqual(open(schema, ui).places.sort(), [
    "#/properties/a/maxLength",
    "#/properties/a/ui:style",
    "#/properties/n/default",
    "uiSchema#/a/ui:options/cols",
    "uiSchema#/gone",
  ]);
});

test("Backstage's pages are steps over one object", () => {
  const pages = [
    {
      title: "About",
      required: ["name"],
      "ui:order": ["notes", "*"],
      properties: { name: ref("word"), notes: { ...TEXT, "ui:widget": "textarea" } },
      definitions: { word: { ...TEXT, minLength: 2 } },
      additionalProperties: false,
    },
    { title: "Size", properties: { size: ref("word") }, definitions: { word: { ...SIZE, "ui:field": "SizePicker" } } },
  ];
  const { form, at, schema, places } = open(pages, undefined, { name: "x", size: "m" });
  assert.deepEqual(
    form.getSteps().map(({ title }) => title),
    ["About", "Size", "Review"],
  );
  assert.deepEqual(schema["x-form"].layout.items[0].items, ["notes", "name"]);
  assert.deepEqual([at("/notes").widget, at("/size").options.length], ["textarea", 3]);
  assert.deepEqual(
    form.getErrors().map(({ keyword }) => keyword),
    ["minLength"],
  );
  assert.deepEqual(places.sort(), ["#/0/additionalProperties", "#/1/definitions/word/ui:field"]);
});

const grid = (...rows) => ({ "ui:field": "LayoutGridField", "ui:layoutGrid": { "ui:row": rows } });

test("a grid becomes columns, and hides the optional members that it leaves out", () => {
  const schema = object(
    { who: object({ first: TEXT, last: TEXT }, { title: "Person" }), age: TEXT, extra: TEXT, needed: TEXT },
    { required: ["needed"] },
  );
  const names = {
    "ui:columns": { className: "col-xs-4", children: ["who.first", { name: "who.last", title: "Kin" }] },
  };
  const row = { "ui:row": [names, { "ui:col": { size: { xs: 12, md: 4 }, children: ["age", "gone"] } }] };
  const opened = open(schema, { ...grid("who", row), who: { "ui:field": "LayoutHeaderField" } });
  assert.deepEqual(opened.schema["x-form"].layout, [
    { type: "content", text: "## Person" },
    { type: "columns", items: ["who/first", "who/last", "age"], spans: [4, 4, 4] },
  ]);
  const { at, places } = opened;
  assert.deepEqual([at("/who/last").label, at("/extra").widget, at("/needed").widget], ["Kin", "hidden", "text"]);
  assert.deepEqual(places, ["uiSchema#/ui:layoutGrid/ui:row/1/ui:row/1/ui:col/children/1"]);
});

test("a grid's conditions compare lists", () => {
  for (const [operator, value, datum, isShown] of [
    ["all", "x", "x", true],
    ["all", "x", ["x", "y"], false],
    ["all", ["y", "x"], ["x", "y"], true],
    ["some", ["x", "z"], ["x", "y"], true],
    ["some", "x", "xy", false],
    ["none", "x", undefined, true],
    ["none", ["x"], "x", false],
    ["all", null, undefined, true],
  ]) {
    const ui = grid("a", { "ui:condition": { field: "a", operator, value, children: ["b"] } });
    const { at } = open(object({ a: {}, b: TEXT }), ui, datum === undefined ? {} : { a: datum });
    assert.equal(!!at("/b")?.visible, isShown, JSON.stringify([operator, value, datum]));
  }
});

test("bad input is refused clearly", () => {
  const cyclic = {};
  cyclic.a = cyclic;
  for (const [args, message] of [
    [["text"], /schema.*JSON Schema/],
    [[[]], /one for each step/],
    [[TEXT, "ui"], /uiSchema.*must be an object/],
    [[TEXT, cyclic], /cyclic/],
    [[TEXT, {}, { widgets: { a: 1 } }], /host\.widgets\.a/],
  ])
    assert.throws(
      () => fromRjsf(...args),
      (error) => error instanceof FormloomError && message.test(error.message),
    );
});

test("an option of the wrong type never stops a form", () => {
  const names = `widget field order title help description placeholder rows enumNames enumOrder enumDisabled classNames
    accept options layoutGrid definitions globalOptions submitButtonOptions yearsRange inputType readonly`.split(/\s+/);
  const schema = object({ a: SIZE, b: list(TEXT), c: TEXT });
  for (const name of names)
    for (const value of [null, true, 3, "x", ["*", "*", null], { toString: 1 }]) {
      const ui = { "ui:field": "LayoutGridField", [`ui:${name}`]: value };
      assert.deepEqual(open(schema, { ...ui, a: ui, b: ui, c: ui }, { a: "s" }).form.getData().a, "s");
    }
});
