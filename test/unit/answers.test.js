// Data rules 8 to 10, and what a form keeps when data is fed back.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { create, validate } from "formloom";
import { boolean, faults, holds, number, object, open, string } from "./forms.js";

const list = (items = string, more) => ({ type: "array", items, ...more });
const when = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });
const labelsAt = (form, path) => form.field(path).options.map(({ label }) => label);
const actionsAt = (form, path) => form.field(path).specialValues.map(({ action }) => action);
const shown = (form, path = "") => form.field(path).children.map(({ key }) => key);

describe("the form never answers for a person", () => {
  for (const terms of [{ const: true }, { ...boolean, enum: [true] }])
    test(`${JSON.stringify(terms)} is an unticked box`, () => {
      const form = open(object({ terms: { title: "Terms", ...terms } }, { required: ["terms"] }));
      holds(form, {});
      assert.equal(form.field("/terms").widget, "checkbox");
      assert.equal(form.getErrors()[0].message, "Tick the box “Terms”");
      form.field("/terms").setValue(true);
      assert.deepEqual(faults(form), []);
      form.field("/terms").setValue(false);
      holds(form, {});
    });

  test("nor does a condition or a picked branch tick it", () => {
    const consent = { properties: { terms: { const: true } }, required: ["terms"] };
    const conditional = open(object({ pays: boolean }, { if: when("pays", true), then: consent }));
    conditional.setValue("/pays", true);
    holds(conditional, { pays: true });
    const paid = { properties: { plan: { const: "paid" }, ...consent.properties }, required: ["plan", "terms"] };
    const picked = open({ type: "object", oneOf: [when("plan", "free"), paid] });
    picked.field("").branches[0].pick(1);
    holds(picked, { plan: "paid" });
  });

  for (const [member, filler] of [
    [list(), []],
    [object({ a: string }), {}],
    [boolean, false],
    [{ type: ["string", "null"] }, null],
    [{ const: 3 }, 3],
  ])
    test(`the filler ${JSON.stringify(filler)} comes and goes with the rule that requires it`, () => {
      const form = open(object({ on: boolean, member }, { if: when("on", true), then: { required: ["member"] } }));
      form.setValue("/on", true);
      assert.deepEqual(form.getData(), { on: true, member: filler });
      form.setValue("/on", false);
      holds(form, { on: false });
    });

  test("a forced value gives back the answer or the default that it displaced", () => {
    const schema = object(
      { free: boolean, seats: { ...number, default: 5 } },
      { required: ["seats"], if: when("free", true), then: { properties: { seats: { const: 1 } } } },
    );
    const form = open(schema);
    for (const seats of [5, 25]) {
      form.setValue("/seats", seats);
      form.setValue("/free", true);
      assert.equal(form.getValue("/seats"), 1);
      form.setValue("/free", false);
      assert.equal(form.getValue("/seats"), seats);
    }
  });

  test("a branch that nobody has begun follows the answers, and takes its filler along", () => {
    const members = { hosts: list(string, { minItems: 1 }), host: string };
    const oneOf = Object.keys(members).map((key) => ({ properties: { [key]: members[key] }, required: [key] }));
    const form = open(object(members, { oneOf }));
    form.field("/host").setText("a");
    holds(form, { host: "a" });
    const picked = open(object(members, { oneOf }));
    holds(picked, { hosts: [] });
    picked.field("").branches[0].pick(1);
    holds(picked, {});
  });

  test("typing beside a choice does not pick a branch", () => {
    const form = open(object({ pet: object({ name: string }, { oneOf: [when("kind", "cat"), when("kind", "dog")] }) }));
    form.field("/pet/name").setText("Tib");
    holds(form, { pet: { name: "Tib" } });
  });
});

describe("there is no dead end", () => {
  test("a missing read-only value is no error in a form, and is not filled in", () => {
    const serverSide = { id: number, done: boolean, meta: object({ at: string }, { required: ["at"] }) };
    const properties = Object.fromEntries(
      Object.entries(serverSide).map(([key, one]) => [key, { ...one, readOnly: true }]),
    );
    const schema = object(properties, { required: Object.keys(properties) });
    holds(open(schema), {});
    assert.deepEqual(faults(open(schema, { meta: {} })), []);
    assert.equal(validate(schema, {}).valid, false);
  });

  test("a read-only form still reports what is missing", () => {
    assert.deepEqual(faults(open(object({ a: string }, { required: ["a"] }), {}, { readOnly: true })), ["/a required"]);
  });

  for (const [member, value] of [
    [object({ paper: { enum: ["red", "gold"] } }, { required: ["paper"] }), { paper: "red" }],
    [object({ a: string }), {}],
    [list(), []],
    [string, ""],
    [{ type: ["string", "null"] }, null],
    [{ enum: [1, 2], "x-form": { widget: "radios" } }, 1],
  ])
    test(`the optional ${JSON.stringify(value)} can be removed`, () => {
      const form = open(object({ member }), { member: value });
      assert.deepEqual(actionsAt(form, "/member"), ["clear"]);
      form.field("/member").setValue(undefined);
      holds(form, {});
    });

  test("an object branch that lists no members takes any key", () => {
    const form = open(object({ value: { anyOf: [{ type: "object" }, string] } }));
    const entry = form.field("/value").add();
    entry.setKey("a");
    entry.setText("b");
    holds(form, { value: { a: "b" } });
  });

  test("a key that propertyNames refuses stays out of the data, and the free ones are offered", () => {
    const schema = { type: "object", propertyNames: { enum: ["mon", "tue", "wed"] }, additionalProperties: number };
    const form = open(schema, { mon: 1, tue: 2 });
    const entry = form.field("/mon");
    assert.deepEqual(entry.keyOptions, ["mon", "wed"]);
    entry.setKey("Monday");
    holds(form, { mon: 1, tue: 2 });
    assert.deepEqual(faults(form), ["/mon propertyNames"]);
    assert.match(form.getErrors()[0].message, /mon, tue or wed/);
    entry.setKey("wed");
    holds(form, { wed: 1, tue: 2 });
  });

  test("the rows that minItems asks for are shown, and are in the data only while they are filled", () => {
    const form = open(object({ point: list(number, { minItems: 2 }) }, { required: ["point"] }));
    assert.deepEqual(shown(form, "/point"), [0, 1]);
    holds(form, { point: [] });
    form.field("/point/0").setText("3");
    holds(form, { point: [3] });
    form.field("/point/0").setText("");
    holds(form, { point: [] });
    form.field("/point").add(4);
    assert.deepEqual(shown(form, "/point"), [0, 1]);
    holds(form, { point: [4] });
  });

  test("rows that need rows of their own come to an end", () => {
    const form = open(list({ $ref: "#" }, { minItems: 1 }));
    assert.deepEqual(shown(form, "/0"), []);
    assert.deepEqual(faults(form), [" minItems"]);
  });

  test("options can be told apart", () => {
    const options = {
      mixed: { enum: [1, "1", null] },
      named: { enum: ["on", "off"], enumNames: { off: "Stopped" } },
      objects: { enum: [{ name: "North" }, { name: "East", n: 1 }, { name: "East", n: 2 }] },
    };
    const form = open(object(options));
    assert.deepEqual(labelsAt(form, "/mixed"), ["1", '"1"', "No value"]);
    assert.deepEqual(labelsAt(form, "/named"), ["on", "Stopped"]);
    assert.deepEqual(labelsAt(form, "/objects"), ["North", '{"name":"East","n":1}', '{"name":"East","n":2}']);
  });
});

describe("schemas are read as their authors mean them", () => {
  for (const denial of [
    { not: { required: ["plate"] } },
    { not: { anyOf: [{ required: ["other"] }, { required: ["plate"] }] } },
    { properties: { plate: { not: {} } } },
    { properties: { plate: { not: true } } },
  ])
    test(`${JSON.stringify(denial)} sets a member aside`, () => {
      const form = open(object({ walks: boolean, plate: string }, { if: when("walks", true), then: denial }), {
        plate: "A",
      });
      form.setValue("/walks", true);
      holds(form, { walks: true });
      assert.deepEqual(shown(form), ["walks"]);
      form.setValue("/walks", undefined);
      holds(form, { plate: "A" });
    });

  test("denying two members together forbids neither", () => {
    const form = open(object({ a: string, b: string }, { not: { required: ["a", "b"] } }), { a: "x" });
    assert.deepEqual(shown(form), ["a", "b"]);
  });

  for (const denial of [{ properties: { drink: { not: { enum: ["wine"] } } } }, { not: when("drink", "wine") }])
    test(`${JSON.stringify(denial)} withdraws an option`, () => {
      const members = { minor: boolean, drink: { enum: ["tea", "juice", "wine"] } };
      const form = open(object(members, { if: when("minor", true), then: denial }), { drink: "wine" });
      form.setValue("/minor", true);
      holds(form, { minor: true });
      assert.deepEqual(labelsAt(form, "/drink"), ["tea", "juice"]);
    });

  const CONTACT = { anyOf: ["email", "phone"].map((key) => object({ [key]: string }, { required: [key] })) };

  test("compatible branches are filled together, and any one is enough", () => {
    const form = open(object({ contact: CONTACT }, { required: ["contact"] }));
    assert.equal(form.getErrors()[0].message, "Contact needs Email or Phone");
    form.field("/contact/phone").setText("5");
    assert.deepEqual(faults(form), []);
    form.field("/contact/email").setText("a");
    holds(form, { contact: { phone: "5", email: "a" } });
  });

  test("the branch that has been begun asks for the rest of its members", () => {
    const post = object({ street: string, town: string }, { required: ["street", "town"] });
    const form = open({ anyOf: [...CONTACT.anyOf, post] }, { street: "High" });
    assert.deepEqual(faults(form), ["/town required"]);
    form.setValue("/phone", "5");
    assert.deepEqual(faults(form), []);
  });

  test("a row is on one of them, unless it has members of several or a person asks", () => {
    const form = open(list(CONTACT), [{ phone: "5" }, { email: "a", phone: "5" }]);
    assert.deepEqual([shown(form, "/0"), shown(form, "/1")], [["phone"], ["email", "phone"]]);
    const [picker] = form.field("/0").branches;
    picker.pick(picker.labels.indexOf("Any of these"));
    form.field("/0/email").setText("b");
    assert.deepEqual(form.getValue("/0"), { phone: "5", email: "b" });
  });

  test("branches that disagree about a member are not", () => {
    const form = open({ anyOf: [object({ a: string, b: string }), object({ a: number, c: string })] });
    assert.equal(form.field("").branches[0].labels.length, 2);
  });

  test("an if and its else wait for a required question, but not for an optional one", () => {
    const rule = {
      if: { properties: { pet: { const: "cat" } } },
      then: object({ litter: string }),
      else: object({ tank: string }),
    };
    const members = { pet: { enum: ["cat", "fish"] } };
    const form = open(object(members, { ...rule, required: ["pet"] }));
    assert.deepEqual(shown(form), ["pet"]);
    form.setValue("/pet", "fish");
    assert.deepEqual(shown(form), ["pet", "tank"]);
    assert.deepEqual(shown(open(object(members, rule))), ["pet", "litter"]);
  });

  test("a member does not keep itself on the form through what it brings", () => {
    const dependentSchemas = { a: object({ b: string }), b: object({ b: string, c: string }) };
    const form = open(object({ a: string }, { dependentSchemas }), { a: "1", b: "2", c: "3" });
    form.setValue("/a", undefined);
    holds(form, {});
    form.setValue("/a", "1");
    holds(form, { a: "1", b: "2", c: "3" });
  });

  test("the most specific valid default and title win", () => {
    const port = (more) => object({ port: { ...number, ...more } });
    const extended = open({ allOf: [port({ default: 80, title: "Base" }), port({ default: 443, title: "Later" })] });
    holds(extended, { port: 443 });
    assert.equal(extended.field("/port").label, "Later");
    holds(open({ ...port({ default: 1 }), allOf: [port({ default: 80 })] }), { port: 1 });
    holds(open({ allOf: [port({ default: 80, maximum: 99 }), port({ default: 443 })] }), { port: 80 });
  });
});

test("loaded rows that nothing described are not withdrawn when a schema for them appears", () => {
  const then = object({ tags: list({ enum: ["a", "b"] }) });
  const form = open(object({ on: boolean }, { if: when("on", true), then }), { tags: [2.5] });
  form.setValue("/on", true);
  holds(form, { tags: [2.5], on: true });
  assert.deepEqual(faults(form), ["/tags/0 enum"]);
});

describe("a loaded blank", () => {
  for (const [schema, data, path] of [
    [string, "", ""],
    [{ type: ["string", "null"] }, null, ""],
    [object({ a: string }), {}, "/a"],
    [{ ...object({ a: string }), type: ["object", "null"] }, null, "/a"],
  ])
    test(`${JSON.stringify(data)} is back after typing at "${path}" and deleting`, () => {
      const form = open(object({ tag: schema }), { tag: data });
      const field = form.field(`/tag${path}`);
      field.setText("x");
      field.setText("");
      holds(form, { tag: data });
      assert.equal(form.isDirty(), false);
    });
});

describe("setData", () => {
  const SCHEMA = object({
    count: number,
    name: string,
    either: {
      oneOf: [
        { title: "Text", ...string },
        { title: "Number", ...number },
      ],
    },
    map: { type: "object", additionalProperties: string },
  });

  function beginOn(form) {
    form.field("/count").setText("-");
    form.field("/either").branches[0].pick(1);
    form.field("/map").add();
  }

  const inHand = (form) => [
    form.field("/count").text,
    form.field("/either").branches[0].selected,
    form.field("/map").entries.length,
  ];

  test("keeps work in hand where the value is unchanged, and only there", () => {
    const form = open(SCHEMA, {});
    beginOn(form);
    form.setData({ name: "New" });
    assert.deepEqual(inHand(form), ["-", 1, 1]);
    form.setData({ count: 2, either: "x", map: {} });
    assert.deepEqual(inHand(form), ["2", 0, 0]);
  });

  test("forgets nothing when a change is fed back, at once or later", () => {
    const form = create(SCHEMA);
    let told;
    form.on("change", (data) => (told = data));
    form.setErrors([{ path: "/name", message: "Taken" }]);
    beginOn(form);
    form.setData(told);
    assert.deepEqual(inHand(form), ["-", 1, 1]);
    assert.equal(form.field("/name").error, "Taken");
    assert.equal(form.undo(), true);
  });

  test("does not carry what was set aside into the next record", () => {
    const form = open(object({ has: boolean }, { if: when("has", true), then: object({ pet: string }) }), {
      has: true,
      pet: "Tib",
    });
    form.on("change", () => {});
    form.setValue("/has", false);
    form.field("").context.submit();
    form.setData({ has: false });
    form.setValue("/has", true);
    holds(form, { has: true });
  });

  test("reset takes work in hand away", () => {
    const form = open(SCHEMA, {});
    beginOn(form);
    form.reset();
    assert.deepEqual(inHand(form), ["", 0, 0]);
  });
});
