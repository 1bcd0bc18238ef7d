import assert from "node:assert/strict";
import { test } from "node:test";
import { boolean, holds, number, object, open, string } from "./forms.js";

const settings = object({ size: { default: 3 }, rows: { items: object({ on: { default: true } }) } });

test('"new" fills a new form and leaves loaded data alone', () => {
  holds(open(settings), { size: 3 });
  holds(open(settings, {}), {});
});

test('"all" also fills what loaded data lacks, and that is not an edit', () => {
  const form = open(settings, { rows: [{}, { on: false }] }, { defaults: "all" });
  holds(form, { rows: [{ on: true }, { on: false }], size: 3 });
  assert.equal(form.isDirty(), false);
  assert.equal(form.undo(), false);
});

test('"all" replaces nothing that was loaded', () => {
  const schema = object(
    { on: { default: false } },
    { if: { required: ["on"] }, else: { properties: { note: string } } },
  );
  holds(open(settings, { size: null }, { defaults: "all" }), { size: null });
  holds(open(schema, { note: "kept" }, { defaults: "all" }), { note: "kept", on: false });
});

test('"none" fills no default, in a new form or in a field that appears', () => {
  const form = open({ ...settings, dependentSchemas: { a: { properties: { b: { default: 1 } } } } }, undefined, {
    defaults: "none",
  });
  form.setValue("/a", 1);
  holds(form, { a: 1 });
});

test("a new form gives a required field the value that its untouched control stands for", () => {
  const properties = {
    agreed: boolean,
    tags: { type: "array" },
    home: object({}),
    note: { type: ["string", "null"] },
    version: { const: 2 },
    name: string,
  };
  const expected = { agreed: false, tags: [], home: {}, note: null, version: 2 };
  holds(open(object(properties, { required: Object.keys(properties) })), expected);
  holds(open(object(properties)), {});
});

test("a new form of one scalar is empty", () => holds(open(string), undefined));

test("a new choice between objects is an object with no branch picked", () => {
  const branch = (kind) => object({ kind: { const: kind } }, { required: ["kind"] });
  const form = open({ oneOf: [branch("a"), branch("b")] });
  holds(form, {});
  assert.equal(form.validate(), false);
});

test("an optional object is created for its defaults only if they make it valid", () => {
  const properties = { port: { default: 80 }, host: string };
  holds(open(object({ server: object(properties) })), { server: { port: 80 } });
  holds(open(object({ server: object(properties, { required: ["host"] }) })), {});
});

test("a large optional object is not created for its defaults", () => {
  const properties = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`p${index}`, { default: index }]));
  holds(open(object({ advanced: object(properties) })), {});
});

test("a default that its own schema rejects is not filled", () => {
  holds(open(object({ a: { ...number, default: "3" }, b: { enum: ["x", "y"], default: "z" } })), {});
});

test("a default brings the defaults of the fields that it makes appear", () => {
  const schema = object({ a: { default: 1 } }, { dependentSchemas: { a: { properties: { b: { default: 2 } } } } });
  holds(open(schema), { a: 1, b: 2 });
});

test("a schema that recurs through a pattern still opens", () => {
  holds(open(object({ a: {} }, { patternProperties: { "^a": { $ref: "#" } } })), {});
});

test("a default under other rules does not displace a value that was set aside", () => {
  const schema = {
    if: { required: ["text"] },
    then: { properties: { size: { ...string, default: "big" } } },
    else: { properties: { size: object({ width: number }) } },
  };
  const form = open(schema, { size: { width: 3 } });
  form.setValue("/text", true);
  holds(form, { size: "big", text: true });
  form.setValue("/text", undefined);
  holds(form, { size: { width: 3 } });
});

test("a schema that requires itself still opens", () => {
  const form = open(object({ next: { $ref: "#" } }, { required: ["next"] }));
  assert.equal(form.validate(), false);
});

test("a row that minItems showed gets its defaults once a person begins it", () => {
  const guest = object({ name: string, meal: { ...string, default: "soup" } });
  const form = open(object({ guests: { type: "array", minItems: 1, items: guest } }, { required: ["guests"] }));
  holds(form, { guests: [] });
  form.field("/guests/0/name").setText("A");
  holds(form, { guests: [{ name: "A", meal: "soup" }] });
  form.undo();
  holds(form, { guests: [] });
});
