// A form behaves the same however it was loaded, and an extension adds only what it names.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as main from "formloom";
import * as all from "formloom/all";
import { conditions } from "formloom/conditions";
import { decorators } from "formloom/decorators";
import { layouts } from "formloom/layouts";
import { german } from "formloom/locales";
import { z } from "zod";
import { boolean, faults, holds, number, object, open, string } from "./forms.js";
import { applyPatch } from "./patches.js";

const { create, FormloomError, validate } = main;
const messages = (form) => form.getErrors().map(({ message }) => message);
const refuses = (make, name) =>
  assert.throws(make, (error) => error instanceof FormloomError && error.message.includes(name));

const PET = object({
  hasPet: boolean,
  pet: { ...string, "x-form": { show: { path: "hasPet", equals: true }, required: true, label: { en: "Pet's name" } } },
});

describe("the main entry", () => {
  test("exports the same names as the script", () => {
    assert.deepEqual(Object.keys(main), [
      "FormloomError",
      "compile",
      "create",
      "load",
      "parseJson",
      "validate",
      "widgets",
    ]);
  });

  test("has the standard widgets, and formloom/all has the rich ones too", () => {
    for (const name of ["text", "number", "checkbox", "select", "radios", "checkboxes", "list", "object"])
      for (const { widgets } of [main, all]) assert.equal(typeof widgets[name], "function", name);
    assert.equal(main.widgets.tags, undefined);
    assert.equal(typeof all.widgets.tags, "function");
  });

  test("has conditions and texts by language", () => {
    const form = open(PET, { hasPet: true });
    assert.deepEqual(messages(form), ["Pet's name is required"]);
    form.setValue("/pet", "Rex");
    form.setValue("/hasPet", false);
    holds(form, { hasPet: false });
    form.setValue("/hasPet", true);
    holds(form, { hasPet: true, pet: "Rex" });
  });

  test("validates by a Zod object", () => {
    const schema = z.object({ a: z.string() });
    for (const entry of [main, all]) {
      const { valid, errors } = entry.validate(schema, { a: 1 });
      assert.equal(valid, false);
      assert.deepEqual(
        errors.map(({ path }) => path),
        ["/a"],
      );
      assert.deepEqual(entry.validate(schema, { a: "x" }), { valid: true, errors: [] });
    }
  });
});

describe("an English form has the same data and errors", () => {
  const schema = object(
    {
      ...PET.properties,
      name: { ...string, "x-form": { messages: { required: "Enter a name", "required.summary": "Say who you are" } } },
      agrees: { ...boolean, "x-form": { widget: "radios" } },
      size: { enum: ["one"], "x-form": { options: [{ value: "one", label: "One size" }] } },
      codes: { type: "array", items: { ...string, minLength: 3 } },
    },
    { required: ["name", "agrees", "size", "codes"] },
  );
  const edits = Object.entries({ "/hasPet": true, "/pet": "Rex", "/codes": ["x"], "/name": "Ada" });

  function story(form) {
    const state = () => ({ data: form.getData(), errors: form.getErrors() });
    const states = [state()];
    for (const [path, value] of [...edits, ["/hasPet", false]]) {
      form.setValue(path, value);
      states.push(state());
    }
    return states;
  }

  for (const [name, extension] of Object.entries({ german, conditions, decorators, layouts, "an empty extension": {} }))
    test(`with ${name}`, () =>
      assert.deepEqual(story(create(schema, { extensions: [extension] })), story(create(schema))));

  test("from formloom/all", () => assert.deepEqual(story(all.create(schema)), story(create(schema))));
});

describe("a widget's traits, not its name, decide the data", () => {
  const question = (widget) => object({ a: { ...boolean, "x-form": { widget } } }, { required: ["a"] });

  test("radios under another name leave a required boolean unanswered", () => {
    const form = create(question("myRadios"), { widgets: { myRadios: main.widgets.radios } });
    holds(form, {});
    assert.deepEqual(faults(form), ["/a required"]);
  });

  test("so does a wrapper that copies their traits", () => {
    const { radios } = main.widgets;
    const wrapped = Object.assign((field) => radios(field), radios);
    holds(create(question("wrapped"), { extensions: [{ widgets: { wrapped } }] }), {});
  });

  test("a checkbox under the name of radios starts as false", () => {
    holds(create(question("radios"), { widgets: { radios: main.widgets.checkbox } }), { a: false });
  });
});

describe("formats", () => {
  const formats = { iban: (text) => /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/.test(text) };
  const schema = object({ account: { format: "iban" } });
  const [good, bad] = [{ account: "DE89370400440532013000" }, { account: "DE89" }];

  for (const [way, options] of Object.entries({
    "an option": { formats },
    "an extension": { extensions: [{ formats }] },
  }))
    test(`come from ${way}, for that form alone`, () => {
      assert.deepEqual(faults(open(schema, bad, options)), ["/account format"]);
      assert.deepEqual(faults(open(schema, good, options)), []);
      assert.deepEqual(faults(open(schema, bad)), []);
    });

  test("are an option of validate", () => {
    const options = { formats, assertFormats: true };
    assert.equal(validate(schema, bad, options).valid, false);
    assert.equal(validate(schema, good, options).valid, true);
    assert.equal(validate(schema, bad, { assertFormats: true }).valid, true);
  });

  test("test text only", () => assert.deepEqual(faults(open(schema, { account: 5 }, { formats })), []));

  test("from two extensions join the built-in ones", () => {
    const three = object({ a: { format: "iban" }, b: { format: "upper" }, c: { format: "email" } });
    const extensions = [{ formats }, { formats: { upper: (text) => text === text.toUpperCase() } }];
    const form = open(three, { a: "x", b: "x", c: "x" }, { extensions });
    assert.deepEqual(faults(form), ["/a format", "/b format", "/c format"]);
  });
});

describe("messages", () => {
  const schema = object({ name: string, age: { ...number, minimum: 1 } }, { required: ["name"] });
  const extensions = [
    { messages: { de: { required: "{label} fehlt" } } },
    { messages: { de: { minimum: "{label} ist zu klein" } } },
  ];

  test("from two extensions merge by key", () => {
    const form = open(schema, { age: 0 }, { extensions, locale: "de" });
    assert.deepEqual(messages(form), ["Name fehlt", "Age ist zu klein"]);
  });

  test("leave other languages alone", () => {
    assert.deepEqual(messages(open(schema, { age: 0 }, { extensions })), ["Name is required", "Age must be 1 or more"]);
  });
});

describe("a layout node of one's own", () => {
  const callouts = { layoutNodes: { callout: { settings: ["title", "items"], draw: () => assert.fail("drawn") } } };
  const placing = (node) => object({ wants: boolean, note: string }, { "x-form": { layout: ["wants", node] } });
  const callout = { type: "callout", title: "Take care", items: ["note"] };

  test("needs no page, and takes `show` as any node does", () => {
    const schema = placing({ ...callout, show: { path: "wants", equals: true } });
    for (const extensions of [
      [layouts, callouts],
      [callouts, layouts],
    ]) {
      const form = open(schema, { wants: true }, { extensions });
      form.setValue("/note", "Fragile");
      form.setValue("/wants", false);
      holds(form, { wants: false });
      form.setValue("/wants", true);
      holds(form, { wants: true, note: "Fragile" });
    }
  });

  test("is refused with a setting that it does not name", () => {
    refuses(() => create(placing({ ...callout, colour: "red" }), { extensions: [layouts, callouts] }), "colour");
  });

  test("is unknown to other forms", () => {
    all.create(placing(callout), { extensions: [callouts] });
    refuses(() => all.create(placing(callout)), "callout");
  });
});

describe("the edit event", () => {
  const PERSON = object({ name: string, age: number, tags: { type: "array", items: string } });

  function listen(schema, data) {
    const form = open(schema, data);
    const heard = [];
    const stop = form.on("edit", ({ path, patch }) => heard.push({ path, patch }));
    return { form, heard, stop };
  }

  test("gives the place of an edit, and only what it changed", () => {
    const { form, heard } = listen(PERSON, { age: 36, tags: ["a", "b", "c"] });
    form.setValue("/name", "Ada");
    form.setValue("/age", 37);
    form.setValue("/name", undefined);
    form.setValue("/tags/0", undefined);
    assert.deepEqual(heard, [
      { path: "/name", patch: [{ op: "add", path: "/name", value: "Ada" }] },
      { path: "/age", patch: [{ op: "replace", path: "/age", value: 37 }] },
      { path: "/name", patch: [{ op: "remove", path: "/name" }] },
      { path: "/tags", patch: [{ op: "remove", path: "/tags/0" }] },
    ]);
  });

  test("includes what the data rules changed", () => {
    const { form, heard } = listen(PET, { hasPet: true, pet: "Rex" });
    form.setValue("/hasPet", false);
    form.setValue("/hasPet", true);
    assert.equal(heard.length, 2);
    assert.deepEqual(applyPatch({ hasPet: true, pet: "Rex" }, heard[0].patch), { hasPet: false });
    assert.deepEqual(applyPatch({ hasPet: false }, heard[1].patch), { hasPet: true, pet: "Rex" });
  });

  test("fires when change does: for undo, redo and reset, and not for setData", () => {
    const { form, heard } = listen(PERSON, { age: 36 });
    const changes = [];
    form.on("change", (_, path) => changes.push(path));
    form.setValue("/age", 37);
    form.undo();
    form.redo();
    form.reset();
    form.setData({ age: 1 });
    assert.equal(heard.length, 4);
    assert.deepEqual(
      heard.map(({ path }) => path),
      changes,
    );
  });

  test("gives values that are the listener's own", () => {
    const { form, heard } = listen(PERSON, {});
    form.setValue("/tags", ["a"]);
    const before = JSON.stringify(heard[0]);
    form.setValue("/tags/0", "b");
    assert.equal(JSON.stringify(heard[0]), before);
    for (const { value } of heard[0].patch) if (Array.isArray(value)) value.push("stray");
    holds(form, { tags: ["b"] });
  });

  test("stops when it is unsubscribed", () => {
    const { form, heard, stop } = listen(PERSON, {});
    stop();
    form.setValue("/age", 1);
    assert.deepEqual(heard, []);
  });
});
