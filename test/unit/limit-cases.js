// The cases of limits.test.js, which runs each group in a process with little memory. A failed assertion ends it.
import assert from "node:assert/strict";
import { create, FormloomError, fromFormBuilder, validate } from "formloom/all";
import { faults, holds, object, string } from "./forms.js";

const nest = (levels, wrap, inmost) => Array.from({ length: levels }).reduce((inner) => wrap(inner), inmost);
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A short schema in which each level refers to the one below it, as often as `wrap` says. */
function bomb(wrap, levels = 40) {
  const steps = many(levels, (index) => [`d${index + 1}`, wrap({ $ref: `#/$defs/d${index}` })]);
  return { $defs: { d0: string, ...Object.fromEntries(steps) }, $ref: `#/$defs/d${levels}` };
}

function refuses(name, message, work) {
  assert.throws(work, (error) => error instanceof FormloomError && message.test(error.message), `${name}: ${work}`);
}

function open(schema, data, options) {
  const form = create(schema, options);
  form.setData(data);
  return form;
}

/** Every way in refuses `value` as the member `a`, and the form that refused it carries on as it was. */
function refusesValue(name, message, schema, value, options) {
  const whole = object({ name: { ...string, minLength: 2 }, a: { $id: "urn:example:a", ...schema } });
  const form = open(whole, { name: "Ann" }, options);
  refuses(name, message, () => form.setData({ a: value }));
  holds(form, { name: "Ann" });
  refuses(name, message, () => form.setValue("/a", value));
  holds(form, { name: "Ann" });
  form.setValue("/name", "B");
  assert.deepEqual(faults(form), ["/name minLength"]);
  refuses(name, message, () => validate(whole, { a: value }, options));
}

function refusesSchema(name, message, schema, options) {
  refuses(name, message, () => validate(schema, 1, options));
  refuses(name, message, () => create(schema, options));
}

function accepts(schema, data, options) {
  assert.deepEqual(validate(schema, data, options).errors, []);
  assert.deepEqual(faults(open(schema, data, options)), []);
}

const [DEPTH, VALUES, REFERENCES] = [/limits\.depth/, /limits\.values/, /limits\.references/];
const inList = (inner) => [inner];
const inObject = (a) => ({ a });

export const groups = {
  "deep, cyclic and huge data is refused, and the form carries on"() {
    const cyclic = { list: [] };
    cyclic.list.push(cyclic);
    refusesValue("deep lists", DEPTH, {}, nest(1e5, inList, 1));
    refusesValue("deep objects", DEPTH, {}, nest(1e5, inObject, 1));
    refusesValue("a cycle", /is cyclic/, {}, cyclic);
    refusesValue("a promise", /is a promise/, {}, Promise.resolve({ a: 1 }));
    refusesValue("three million values", VALUES, {}, Array(3e6).fill(1));
    refusesValue(
      "shared lists",
      VALUES,
      {},
      nest(60, (inner) => [inner, inner], 1),
    );
    accepts({ items: { $ref: "#" } }, nest(199, inList, 1));
  },

  "deep schemas, reference loops and bombs are refused"() {
    const cyclic = { properties: {} };
    cyclic.properties.a = cyclic;
    refusesSchema(
      "a deep schema",
      DEPTH,
      nest(1e4, (items) => ({ items }), {}),
    );
    refusesSchema("a cyclic schema", /is cyclic/, cyclic);
    refusesSchema("a schema that was not awaited", /is a promise/, Promise.resolve({}));
    refusesSchema(
      "a chain",
      DEPTH,
      bomb((next) => next, 5000),
    );
    refusesSchema("a loop", /loop/, { $ref: "#" });
    for (const keyword of ["allOf", "anyOf", "oneOf"]) {
      refusesSchema(`a loop in ${keyword}`, /loop/, { [keyword]: [{ $ref: "#" }] });
      refusesSchema(
        `a bomb in ${keyword}`,
        REFERENCES,
        bomb((next) => ({ [keyword]: [next, next] })),
      );
    }

    // These are harmless until data is deep enough to set them off.
    const recurs = () => ({ properties: { a: { $ref: "#" } } });
    refusesValue("allOf through properties", REFERENCES, { allOf: [recurs(), recurs()] }, nest(60, inObject, {}));
    refusesValue("oneOf through properties", REFERENCES, { oneOf: [recurs(), recurs()] }, nest(60, inObject, {}));

    for (const more of [{ required: ["a", "b"] }, { default: {} }]) {
      const schema = bomb((next) => object({ a: next, b: next }, more));
      refuses(`objects with ${Object.keys(more)}`, REFERENCES, () => open(schema));
    }
    holds(open(bomb((next) => object({ a: next, b: next }))), {});

    const heirs = many(40, (level) => ({ _id: `${level}`, items: many(2, () => ({ _isa: `${level + 1}` })) }));
    refuses("inheritance", VALUES, () => fromFormBuilder(heirs));
  },

  "options that quote their own answer, or each other's, come to an end"() {
    const quoting = (path) => ({ "x-form": { options: [1, 2].map((value) => ({ value, label: `{{${path}}}!` })) } });
    const taking = (path) => ({ "x-form": { optionsFrom: { path } } });
    for (const make of [quoting, taking])
      for (const [a, b] of [
        [".", "."],
        ["b", "a"],
      ]) {
        const form = open(object({ a: make(a), b: make(b) }), { a: 1, b: 1 });
        assert.deepEqual(faults(form), []);
        form.setData({ a: 2, b: 2 });
        assert.deepEqual(faults(form), []);
        holds(form, { a: 2, b: 2 });
      }
  },

  "the limits are options"() {
    refusesValue("a lower depth", DEPTH, {}, nest(8, inList, 1), { limits: { depth: 8 } });
    accepts({}, nest(8, inList, 1), { limits: { depth: 8 } });
    accepts({}, nest(250, inList, 1), { limits: { depth: 300 } });
    refusesValue("fewer values", /limits\.values \(50\)/, {}, many(50, Number), { limits: { values: 50 } });
    const small = bomb((next) => ({ allOf: [next, next] }), 6);
    refusesSchema("fewer references", /limits\.references \(50\)/, small, { limits: { references: 50 } });
    accepts(small, "a");
  },

  "long lists and many choices are checked"() {
    const rows = many(30_000, (id) => ({ id }));
    const unique = { uniqueItems: true };
    assert.equal(validate(unique, rows).valid, true);
    assert.match(faults(open(unique, [...rows, { id: 0 }])).join(), /^[/\d]* uniqueItems$/);

    const values = many(10_000, (index) => `v${index}`);
    const options = values.map((value) => ({ value, label: value.toUpperCase() }));
    assert.equal(validate({ items: { enum: values } }, values).valid, true);
    for (const choice of [{ enum: values }, { enum: values, "x-form": { options } }]) {
      const form = open(object({ choice }), { choice: "v9999" });
      assert.deepEqual(faults(form), []);
      form.setValue("/choice", "other");
      assert.deepEqual(faults(form), ["/choice enum"]);
    }
  },

  "a megabyte of text is no trouble in a key, a label or a numeric condition"() {
    const long = "a".repeat(1e6);
    assert.equal(open({ additionalProperties: false }, { [long]: 1 }).getErrors().length, 1);
    const spaced = { type: "integer", "x-form": { label: `{{${" ".repeat(1e6)}` } };
    assert.equal(open(object({ spaced }), { spaced: "x" }).getErrors().length, 1);
    const rules = [{ when: { numeric: true, greaterThan: 1 }, message: "Too many" }];
    assert.deepEqual(faults(open(object({ count: { "x-form": { rules } } }), { count: `${"1".repeat(1e6)}x` })), []);
  },

  "a megabyte of text goes through every format"() {
    const formats = `date time date-time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri
      iri-reference uri-template uuid json-pointer relative-json-pointer regex`.split(/\s+/);
    const runs = [
      ["", "a"],
      ["", "1"],
      ["", "a."],
      ["a@", "a-"],
      ["", "1:"],
      ["a://", "%20"],
      ["", "/~0"],
      ["P", "1Y"],
      ["{", "a,"],
      ["", "é"],
      ["", "\\p{"],
      ["00:00:00.", "0"],
    ];
    for (const [start, unit] of runs) {
      // No format allows this ending, and a failure at the very end is what makes a pattern backtrack.
      const text = `${start}${unit.repeat(1e6 / unit.length)} ~)[`;
      for (const format of formats) {
        assert.equal(validate({ format }, text, { assertFormats: true }).valid, false, `${format}: ${start}${unit}`);
      }
    }
  },
};
