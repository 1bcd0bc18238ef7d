import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { create, FormloomError, fromJsonEditor, widgets } from "formloom/all";

// Unix seconds and local times differ only away from UTC.
process.env.TZ = "America/New_York";

const TEXT = { type: "string" };
const FLAG = { type: "boolean", format: "checkbox" };
const object = (properties, more) => ({ type: "object", properties, ...more });
const list = (items, more) => ({ type: "array", items, ...more });
const needing = (dependencies, schema = TEXT) => ({ ...schema, options: { dependencies } });

function open(definition, data, host) {
  const { schema, options } = fromJsonEditor(definition, host);
  const form = create(schema, { ...options, onWarning: ({ message }) => assert.fail(message) });
  if (data !== undefined) form.setData(data);
  return form;
}
const settingsOf = (definition, host) => fromJsonEditor(definition, host).schema["x-form"];
const placesOf = (definition, host) => fromJsonEditor(definition, host).warnings.map(({ place }) => place);
const isShown = (form, path) => !!form.field(path)?.visible;
const optionsOf = (form, path) => form.field(path).options.map(({ value, label }) => [value, label]);

describe("input", () => {
  test("the definition is left as it was, and the result is JSON", () => {
    const definition = object({ a: { ...TEXT, format: "textarea", readonly: true }, b: needing({ a: "x" }) });
    const before = structuredClone(definition);
    const { schema, options, warnings } = fromJsonEditor(definition, null);
    assert.deepEqual(definition, before);
    assert.deepEqual(JSON.parse(JSON.stringify(schema)), schema);
    assert.deepEqual([options, warnings], [{}, []]);
    assert.equal(schema.properties.a.readOnly, true);
  });

  test("bad input is refused by name", () => {
    assert.throws(() => fromJsonEditor("{}"), FormloomError);
    assert.throws(() => fromJsonEditor({}, []), /host/);
    for (const name of ["callbacks", "refs", "translateProperty", "widgets"])
      assert.throws(() => fromJsonEditor({}, { [name]: 1 }), new RegExp(`host.${name}`));
    assert.throws(() => fromJsonEditor({}, { template: {} }), /host.template/);
  });

  test("any JSON in any of json-editor's keywords and options still gives a form", () => {
    const keywords = "format options watch template headerTemplate enumSource links media step append id".split(" ");
    const options = [
      ...["dependencies", "enum_titles", "enum", "error_messages", "grid_columns", "inputAttributes", "infoText"],
      ...["flatpickr", "imask", "upload", "button", "collapsed", "hidden", "input_height", "patternmessage"],
    ];
    const odd = [null, 0, -1, true, "", "{{", "{{a}}", [], [null], [[]], {}, { a: null }, { b: {} }, { b: [{}] }];
    const bases = [
      TEXT,
      { ...TEXT, enum: ["a"] },
      { type: "integer", format: "stepper" },
      list(TEXT),
      { format: "button" },
    ];
    for (const base of bases)
      for (const value of odd)
        for (const more of [
          ...keywords.map((name) => ({ [name]: value })),
          ...options.map((name) => ({ options: { [name]: value } })),
        ])
          assert.doesNotThrow(
            () => open(object({ a: { ...base, ...more }, b: TEXT }, { format: "grid" })),
            JSON.stringify(more),
          );
  });

  test("draft 3's keywords hold beside later ones", () => {
    const definition = {
      $schema: "http://json-schema.org/draft-04/schema#",
      ...object({ name: { ...TEXT, required: true }, size: { type: "integer", divisibleBy: 2, maximum: "4" } }),
      extends: object({ note: { disallow: "number" } }),
    };
    const errors = open(definition, { size: 3, note: 1 }).getErrors();
    assert.deepEqual(errors.map(({ keyword }) => keyword).sort(), ["multipleOf", "not", "required"]);
  });

  test("what is not carried over is a warning where it is written", () => {
    const definition = object(
      { a: { $ref: "#/definitions/code" }, b: { type: "integer", minimum: 1, default: 0 } },
      { definitions: { code: { ...TEXT, format: "sql", options: { ace: {} } } } },
    );
    assert.deepEqual(placesOf(definition, { theme: "spectre", disable_edit_json: true }), [
      "host.theme",
      "#/definitions/code/options/ace",
      "#/definitions/code/format",
      "#/properties/b/default",
    ]);
  });
});

describe("values", () => {
  test("what json-editor saves opens unchanged and valid", () => {
    const formats = ["date", "time", "datetime-local", "url", "email", "color", "uuid"];
    const definition = object({
      ...Object.fromEntries(formats.map((format) => [format, { ...TEXT, format }])),
      level: { ...TEXT, enum: [1, 2] },
      send: { type: "button" },
    });
    const blanks = Object.fromEntries(formats.map((format) => [format, ""]));
    const filled = { time: "09:30", "datetime-local": "2027-03-01 09:30", url: "/a.png", level: "2", send: "" };
    for (const data of [blanks, filled]) {
      const form = open(definition, data);
      assert.deepEqual([form.getData(), form.getErrors()], [data, []]);
    }
    assert.equal(open(definition, { date: "soon" }).validate(), false);
  });

  test("an integer holds Unix seconds: of midnight UTC for a date, and else of the local time", () => {
    for (const [format, text, seconds] of [
      ["date", "2027-03-01", 1803859200],
      ["time", "09:30:00", 52200],
      ["datetime-local", "2027-03-01T09:30:00", 1803911400],
    ]) {
      const definition = object({ at: { type: "integer", format } });
      assert.equal(open(definition, { at: seconds }).field("/at").text, text);
      const form = open(definition);
      form.field("/at").setValue(text);
      assert.deepEqual(form.getData(), { at: seconds });
    }
  });

  test("a hidden member, a note and a button never hold the form up", () => {
    const hidden = (schema) => ({ ...schema, options: { hidden: true } });
    const definition = object(
      {
        id: hidden(TEXT),
        version: hidden({ type: "integer", default: 2 }),
        note: { type: "info", required: true },
        go: { format: "button" },
      },
      { required: ["id", "version", "go"] },
    );
    assert.deepEqual(open(definition).getData(), { version: 2 });
    assert.deepEqual(open(definition, {}).getErrors(), []);
    assert.ok(placesOf(definition).includes("#/properties/id"));
  });

  test("no_additional_properties tells branches apart", () => {
    const definition = { oneOf: [object({ a: TEXT }), object({ a: TEXT, b: TEXT })] };
    assert.equal(open(definition, { a: "1", b: "2" }).validate(), false);
    assert.equal(open(definition, { a: "1", b: "2" }, { no_additional_properties: true }).validate(), true);
  });
});

describe("dependencies", () => {
  test("each kind of wanted value", () => {
    for (const [wanted, showing, hiding] of [
      ["x", ["x"], ["y", undefined]],
      [
        [1, ["a"]],
        [1, ["a"]],
        [2, ["b"], undefined],
      ],
      [true, [true, "x", [1]], [false, "", 0, undefined]],
      [false, [false, "", [], undefined], [true, "x"]],
      [[""], ["", undefined], ["x"]],
      [{ kind: "a" }, [{ kind: "a", more: 1 }], [{ kind: "b" }, undefined]],
    ]) {
      const shows = (a) =>
        isShown(open(object({ a: {}, b: needing({ a: wanted }) }), a === undefined ? {} : { a }), "/b");
      assert.deepEqual([showing.filter(shows), hiding.filter(shows)], [showing, []], JSON.stringify(wanted));
    }
  });

  test("a field that is not shown is not taken for an unticked one", () => {
    const form = open(object({ on: FLAG, fresh: needing({ on: true }, FLAG), name: needing({ fresh: false }) }));
    assert.equal(isShown(form, "/name"), false);
    form.setValue("/on", true);
    assert.equal(isShown(form, "/name"), true);
    form.setValue("/fresh", true);
    assert.equal(isShown(form, "/name"), false);
  });

  test("a path starts in the field's own row, or at the root", () => {
    const row = object({ kind: TEXT, extra: needing({ kind: "a", "root.mode.full": true }) });
    const form = open(object({ mode: object({ full: FLAG }), rows: list(row) }), {
      mode: { full: true },
      rows: [{ kind: "a" }, { kind: "b" }],
    });
    assert.deepEqual([isShown(form, "/rows/0/extra"), isShown(form, "/rows/1/extra")], [true, false]);
  });

  test("a definition that contains itself is no loop", () => {
    const node = object({ nested: FLAG, child: needing({ nested: true }, { $ref: "#/definitions/node" }) });
    const form = open(
      { $ref: "#/definitions/node", definitions: { node } },
      { nested: true, child: { nested: false } },
    );
    assert.deepEqual([isShown(form, "/child"), isShown(form, "/child/child")], [true, false]);
  });

  test("a loop is cut with a warning", () => {
    const definition = object({ a: needing({ b: "x" }), b: needing({ a: "x" }) });
    assert.deepEqual(placesOf(definition), ["#/properties/b/options/dependencies/a"]);
    assert.equal(isShown(open(definition), "/b"), true);
  });
});

describe("watched values", () => {
  const full = {
    ...TEXT,
    template: "{{ first }} of {{home.town}}",
    watch: { first: "person.name", home: ["person", "home"] },
  };

  test("a path starts at the nearest ancestor with that id, which a reference may bring", () => {
    const definitions = { named: object({ name: TEXT }, { id: "person" }) };
    const person = { $ref: "#/definitions/named", properties: { home: object({ town: TEXT, full }) } };
    const form = open(list(person, { definitions }), [{ name: "A" }, { name: "B" }]);
    form.setValue("/1/home/town", "Ely");
    assert.deepEqual(form.getData(), [{ name: "A" }, { name: "B", home: { town: "Ely", full: "B of Ely" } }]);
    assert.equal(form.field("/1/home/full").readOnly, true);
  });

  test("a template gives nothing until something is answered", () => {
    assert.deepEqual(open(object({ name: TEXT, full }, { id: "person" })).getData(), {});
  });

  test("a callback or an engine comes from the host, and without it the field can be typed in", () => {
    const doubled = (template) =>
      object({ n: { type: "number" }, twice: { type: "number", template, watch: { n: "n" } } });
    for (const [template, host] of [
      ["double", { callbacks: { template: { double: (editor, { n }) => n * 2 } } }],
      [
        "{{times n 2}}{{!}}",
        {
          template: {
            compile:
              () =>
              ({ n }) =>
                `${n * 2}`,
          },
        },
      ],
    ]) {
      const form = open(doubled(template), undefined, host);
      form.setValue("/n", 4);
      assert.equal(form.getValue("/twice"), 8);
      assert.deepEqual(placesOf(doubled(template)), ["#/properties/twice/template"]);
      assert.equal(open(doubled(template)).field("/twice").readOnly, false);
    }
  });

  test("enumSource joins constants and watched lists", () => {
    const part = {
      source: "all",
      slice: [1],
      filter: "{{item.name}}",
      value: "{{item.id}}",
      title: "{{item.name}}",
      sort: "desc",
    };
    const pick = { type: "integer", watch: { all: "root.all" }, enumSource: [[0], part] };
    const all = [{ id: 9, name: "I" }, { id: 3, name: "C" }, { id: 4 }, { id: 2, name: "B" }];
    const form = open(object({ all: list({}), pick }), { all });
    assert.deepEqual(optionsOf(form, "/pick"), [
      [0, "0"],
      [2, "B"],
      [3, "C"],
    ]);
  });

  test("a bare enumSource needs no function, and its saved blank is valid", () => {
    const definition = object({ fonts: list(TEXT), font: { ...TEXT, enumSource: "fonts", watch: { fonts: "fonts" } } });
    assert.deepEqual(fromJsonEditor(definition).options, {});
    assert.deepEqual(optionsOf(open(definition, { fonts: ["Serif"] }), "/font"), [["Serif", "Serif"]]);
    assert.equal(open(definition, { fonts: [], font: "" }).validate(), true);
  });

  test("headerTemplate titles rows and labels members", () => {
    const kind = { ...TEXT, enum: ["d"], options: { enum_titles: ["Dog"] } };
    const headerTemplate = "{{i1}} - {{self.name}}, {{properties.kind.enumTitle}} of {{owner}}";
    const pets = list(object({ name: TEXT, kind }, { headerTemplate, watch: { owner: "home.owner" } }));
    const home = object(
      { owner: TEXT, pets },
      { id: "home", title: "Home", headerTemplate: "{{title}}: {{self.owner}}" },
    );
    const form = open(object({ home }), { home: { owner: "A", pets: [{ name: "Rex", kind: "d" }] } });
    assert.equal(form.field("/home/pets/0").rowTitle, "Rex, Dog of A");
    assert.equal(form.field("/home").label, "Home: A");
    form.setValue("/home/owner", undefined);
    assert.equal(form.field("/home").label, "Home");
  });
});

describe("presentation", () => {
  test("formats choose widgets", () => {
    const choice = { ...TEXT, enum: ["a"] };
    for (const [schema, format, widget] of [
      [choice, "radio", "radios"],
      [choice, "select2", "combobox"],
      [choice, "starrating", "rating"],
      [{ type: "number" }, "stepper", "stepper"],
      [TEXT, "yaml", "textarea"],
      [list(object({})), "table", "table"],
      [list(TEXT), "table", "list"],
      [list(object({})), "tabs", "detail"],
      [list(object({})), "tabs-top", "tabs"],
      [list(choice, { uniqueItems: true }), "select", "multiselect"],
      [list({ ...TEXT, enum: [..."abcdefgh"] }, { uniqueItems: true }), undefined, "multiselect"],
      [list({ ...TEXT, enum: [..."abcdefgh"] }, { uniqueItems: true }), "checkbox", "checkboxes"],
      [list({ ...TEXT, enum: [] }, { uniqueItems: true }), "select", "tags"],
      [{ ...TEXT, media: { binaryEncoding: "base64" } }, undefined, "file"],
    ])
      assert.equal(settingsOf({ ...schema, format }).widget, widget);
  });

  test("a textarea is as high as it was", () => {
    for (const input_height of ["240px", "15em", "15rem"])
      assert.equal(settingsOf({ ...TEXT, format: "textarea", options: { input_height } }).props.rows, 10);
  });

  test("what a control cannot follow is a warning at its place", () => {
    for (const [definition, place] of [
      [{ ...TEXT, access: "expert" }, "access"],
      [{ ...TEXT, format: "textarea", options: { input_height: "50%" } }, "options/input_height"],
      [{ ...TEXT, options: { input_height: "50px" } }, "options/input_height"],
      [{ type: "number", options: { imask: { mask: "000" } } }, "options/imask"],
      [{ ...TEXT, options: { upload: { upload_handler: "send" } } }, "options/upload"],
      [{ ...TEXT, format: "date", options: { flatpickr: { inline: true } } }, "options/flatpickr/inline"],
      [{ oneOf: [TEXT, FLAG], options: { keep_oneof_values: false } }, "options/keep_oneof_values"],
      [object({}, { options: { collapsed: true } }), "options/collapsed"],
    ])
      assert.deepEqual(placesOf(definition), [`#/${place}`]);
  });

  test("the host's widget answers to its format, and gets the options", () => {
    const definition = { ...TEXT, format: "signature", options: { canvas_height: 80 } };
    const { schema, options, warnings } = fromJsonEditor(definition, { widgets: { signature: widgets.text } });
    assert.deepEqual(schema["x-form"], { widget: "signature", props: { canvas_height: 80 } });
    assert.deepEqual([options.widgets, warnings], [{ signature: widgets.text }, []]);
  });

  test("a list's own options come before the host's", () => {
    const definition = list(TEXT, { options: { disable_array_add: false, enable_array_copy: true } });
    assert.deepEqual(settingsOf(definition, { disable_array_add: true, disable_array_reorder: true }), {
      movable: false,
      duplicable: true,
    });
  });

  test("a grid packs its rows, and a strict one keeps their order", () => {
    const wide = (grid_columns, more) => ({ ...TEXT, options: { grid_columns, ...more } });
    const members = { a: wide(8), b: wide(6, { grid_break: true }), c: wide(4) };
    assert.deepEqual(settingsOf(object(members, { format: "grid-strict" })).layout, [
      { type: "columns", items: ["a", "b"], spans: [8, 6] },
      { type: "columns", items: ["c"], spans: [4] },
    ]);
    assert.deepEqual(settingsOf(object({ ...members, b: wide(12) }, { format: "grid" })).layout, [
      { type: "columns", items: ["a", "c"], spans: [8, 4] },
      "b",
    ]);
  });

  test("a branch joins its object's grid, and keeps its note to itself", () => {
    const branches = [object({ note: { format: "info", description: "Hot" } }), object({ b: TEXT })];
    const { schema } = fromJsonEditor(object({ a: TEXT }, { format: "grid", oneOf: branches }));
    assert.deepEqual(
      [schema, ...schema.oneOf].map((part) => part["x-form"].layout),
      [["a"], ["a", { type: "content", text: "Hot" }], [{ type: "columns", items: ["a", "b"], spans: [6, 6] }]],
    );
  });

  test("disable_properties takes away the way to add a key", () => {
    const canAdd = (host) => open(object({}, { additionalProperties: true }), {}, host).field("").canAdd;
    assert.deepEqual([canAdd({}), canAdd({ disable_properties: true })], [true, false]);
  });

  test("texts are translated, and their HTML becomes Markdown", () => {
    const definition = {
      ...TEXT,
      title: "key",
      description: '<b>See</b> <a href="/faq">this</a>',
      enum: ["a"],
      options: { enum_titles: ["key"] },
    };
    const form = open(definition, undefined, { translateProperty: (text) => ({ key: "Words" })[text] });
    assert.deepEqual([form.field("").label, form.field("").hint], ["Words", "**See** [this](/faq)"]);
    assert.deepEqual(optionsOf(form, ""), [["a", "Words"]]);
  });

  test("error_messages word errors by language", () => {
    const error_messages = { en: { error_minLength: "Needs {{0}}" }, es: { error_minLength: "Faltan {{0}}" } };
    const { schema } = fromJsonEditor({ ...TEXT, minLength: 3, options: { error_messages } });
    const form = create(schema, { locale: "es" });
    form.setData("a");
    assert.equal(form.getErrors()[0].message, "Faltan 3");
  });
});
