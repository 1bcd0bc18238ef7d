// What the importers of JSON Schema forms share.
import assert from "node:assert/strict";
import { test } from "node:test";
import { create, fromJsonEditor, fromJsonForms, fromRjsf } from "formloom/all";

function open({ schema, options }, data) {
  const form = create(schema, { ...options, onWarning: ({ message }) => assert.fail(message) });
  form.setData(data);
  return form;
}
const faultsOf = (form) => form.getErrors().map(({ path, keyword }) => `${path} ${keyword}`);
const objectOf = (properties, more) => ({ type: "object", properties, ...more });

for (const from of [fromRjsf, fromJsonForms, fromJsonEditor]) {
  test(`${from.name} mends or drops what create would refuse, and says where`, () => {
    const source = objectOf({
      a: { type: "integer", maximum: "5" },
      b: { type: "string", enum: [], pattern: false },
      c: { type: "colour" },
      d: { $ref: "#/nowhere" },
      e: { type: "string", minLength: -1, pattern: "(" },
      f: { oneOf: [], required: 3 },
    });
    const before = structuredClone(source);
    const imported = from(source);
    assert.deepEqual(source, before);
    assert.deepEqual(
      imported.warnings.map(({ place }) => place.replace("#/properties/", "")),
      ["a/maximum", "b/enum", "b/pattern", "c/type", "d/$ref", "e/minLength", "e/pattern", "f/oneOf", "f/required"],
    );
    assert.deepEqual(faultsOf(open(imported, { a: 6, b: "x", c: 1, d: 1, e: "", f: 1 })), ["/a maximum"]);
  });

  test(`${from.name} follows references to a field, an id and the root`, () => {
    const source = objectOf(
      { a: { type: "integer" }, b: { $ref: "#/properties/a" }, c: { $ref: "short.json" }, d: { $ref: "#" } },
      {
        $id: "https://example.com/form.json",
        definitions: { "a/b%": { $id: "short.json", type: "string", maxLength: 1 } },
      },
    );
    const form = open(from(source), { b: 1.5, c: "xy", d: { d: { a: 1.5 } } });
    assert.deepEqual(faultsOf(form), ["/b type", "/c maxLength", "/d/d/a type"]);
  });

  test(`${from.name} reads the keywords of draft 3`, () => {
    const source = objectOf({
      a: { type: "integer", divisibleBy: 2 },
      b: { extends: { type: "string", maxLength: 1 } },
      c: { disallow: "string" },
    });
    assert.deepEqual(faultsOf(open(from(source), { a: 3, b: "xy", c: "x" })), [
      "/a multipleOf",
      "/b maxLength",
      "/c not",
    ]);
  });

  test(`${from.name} refuses what is no schema, and one that contains itself`, () => {
    const cyclic = objectOf({});
    cyclic.properties.a = cyclic;
    for (const source of [undefined, "{}", cyclic]) assert.throws(() => from(source), { name: "FormloomError" });
  });
}

test("a setting for one use of a definition leaves its other uses alone", () => {
  const use = () => ({ $ref: "#/definitions/address" });
  const source = objectOf(
    { home: use(), work: use(), post: { $ref: "#/properties/home" } },
    { definitions: { address: objectOf({ town: { type: "string" } }) } },
  );
  const form = open(fromRjsf(source, { home: { town: { "ui:title": "Home town" } } }), {
    home: {},
    work: {},
    post: {},
  });
  const labels = ["home", "work", "post"].map((key) => form.field(`/${key}/town`).label);
  assert.deepEqual(labels, ["Home town", "Town", "Town"]);
});

test("a widget can be named to the importer, and supplied later", () => {
  const source = objectOf({ a: { type: "integer" } });
  const { schema, options, warnings } = fromRjsf(source, { a: { "ui:widget": "Stars" } }, { widgets: ["Stars"] });
  assert.deepEqual([schema.properties.a["x-form"].widget, options.widgets, warnings], ["Stars", undefined, []]);
  assert.throws(() => fromRjsf(source, {}, { widgets: [1] }), /host\.widgets: must be/);
});

test("icons, pictures and new windows in a description leave no stray marks, and are warned of", () => {
  const description =
    '<i class="icon"></i> See <img alt="the map" src="m.png"> or <a href="h" target="_blank">help</a>';
  const imported = fromJsonEditor(objectOf({ a: { type: "string", description } }));
  assert.equal(open(imported).field("/a").hint, "See ![the map](m.png) or [help](h)");
  assert.deepEqual(
    imported.warnings.map(({ message }) => /<\w+>/.exec(message)[0]),
    ["<i>", "<img>", "<a>"],
  );
});
