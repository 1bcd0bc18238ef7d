// getState and setState. Set SEED and RUNS to search further than the fixed run does, and SHRINK to reduce a failure.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import fc from "fast-check";
import { create, FormloomError } from "formloom/all";
import { edits, schemas, values } from "./arbitraries.js";
import { faults, holds, number, object, string } from "./forms.js";

const runs = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 100),
  endOnFailure: !process.env.SHRINK,
};
const quiet = { onWarning() {} };
const password = { type: "string", format: "password" };
const list = (items) => ({ type: "array", items });
const stored = (form) => JSON.parse(JSON.stringify(form.getState()));

function open(schema, data, options) {
  const form = create(schema, { ...quiet, ...options });
  form.setData(data);
  return form;
}

function resumed(schema, state, data, options) {
  const form = open(schema, data, options);
  form.setState(state);
  return form;
}

const payment = {
  oneOf: [
    object({ by: { const: "card" }, holder: string }, { title: "Card", required: ["by"] }),
    object({ by: { const: "bank" }, iban: string }, { title: "Bank", required: ["by"] }),
  ],
};
const order = object(
  { name: string, seats: number, payment, tags: list(string) },
  {
    "x-form": {
      layout: [
        {
          type: "steps",
          items: [
            { type: "step", id: "you", title: "You", items: ["name"] },
            { type: "step", id: "order", title: "Order", items: ["seats", "payment", "tags"] },
          ],
        },
      ],
    },
  },
);

function halfDone() {
  const form = open(order, { name: "Ada", tags: ["a"] });
  form.field("/name").setText("Ada L");
  form.setStep("order");
  form.field("/seats").setText("two");
  form.field("/payment").branches[0].pick(0);
  form.field("/payment/holder").setText("A Lovelace");
  form.field("/payment").branches[0].pick(1);
  return form;
}

function assertHalfDone(form) {
  holds(form, { name: "Ada L", tags: ["a"], payment: { by: "bank" } });
  assert.equal(form.getStep().id, "order");
  assert.equal(form.field("/seats").text, "two");
  assert.deepEqual(faults(form), ["/seats type"]);
  assert.deepEqual(form.getPatch(), [
    { op: "replace", path: "/name", value: "Ada L" },
    { op: "add", path: "/payment", value: { by: "bank" } },
  ]);
  form.field("/payment").branches[0].pick(0);
  assert.equal(form.getValue("/payment/holder"), "A Lovelace");
  form.reset();
  holds(form, { name: "Ada", tags: ["a"] });
}

test("a draft holds the data, what was loaded, typed text, picks, set-aside values and the step", () => {
  const state = halfDone().getState();
  assert.equal(state.version, 1);
  assert.deepEqual(JSON.parse(JSON.stringify(state)), state);
  const before = structuredClone(state);
  assertHalfDone(resumed(order, state));
  assert.deepEqual(state, before);
});

test("a draft of version 1 opens", () => {
  // People have drafts like this one in storage. Never change it to make the test pass.
  const VERSION_1 = JSON.parse(readFileSync(new URL("draft-version-1.json", import.meta.url), "utf8"));
  assertHalfDone(resumed(order, VERSION_1));
});

test("setState keeps the listeners, and tells them of the step but of no edit", () => {
  const form = open(order);
  const heard = [];
  form.on("change", (_, path) => heard.push(path));
  form.on("step", ({ id }) => heard.push(id));
  form.setState(stored(halfDone()));
  form.setValue("/seats", 2);
  assert.deepEqual(heard, ["order", "/seats"]);
});

test("text that was typed in a row outlasts the empty row that was on offer before it", () => {
  const schema = { ...list({ type: "object", properties: { n: number }, additionalProperties: string }), minItems: 1 };
  const form = open(schema);
  form.field("/0").add();
  form.field("").add();
  form.field("/0/n").setText("two");
  assert.equal(resumed(schema, stored(form)).field("/0/n").text, "two");
});

test("a number that was typed in another language keeps its value", () => {
  const form = open(object({ price: number }), {}, { locale: "de" });
  form.field("/price").setText("1,250");
  const next = resumed(object({ price: number }), stored(form), {}, { locale: "en" });
  assert.deepEqual([next.getValue("/price"), next.field("/price").text], [1.25, "1.25"]);
});

describe("a draft holds no password", () => {
  const SECRET = "hunter2";
  const assertSafe = (form) => assert.doesNotMatch(JSON.stringify(form.getState()), new RegExp(SECRET));
  const inRows = (secret) => object({ users: list(object({ name: string, key: secret })), key: secret });
  const ways = {
    format: [inRows(password)],
    writeOnly: [inRows({ type: "string", writeOnly: true })],
    widget: [inRows({ type: "string", "x-form": { widget: "password" } })],
    autocomplete: [inRows({ type: "string", "x-form": { autocomplete: "one-time-code" } })],
    reference: [{ ...inRows({ $ref: "#/$defs/key" }), $defs: { key: password } }],
    "the option ui": [
      inRows(string),
      { ui: { "/key": { widget: "password" }, "/users/*/key": { widget: "password" } } },
    ],
  };
  for (const [way, [schema, options]] of Object.entries(ways))
    test(`that is marked by ${way}, loaded, typed, saved or in a removed row`, () => {
      const user = (name) => ({ name, key: SECRET + name });
      const form = open(schema, { key: SECRET, users: [user("a"), user("b")] }, options);
      form.field("/key").setText(`${SECRET}!`);
      form.field("/users/1/key").setText(`${SECRET}?`);
      form.field("/users/0").remove();
      assertSafe(form);
      holds(resumed(schema, stored(form), undefined, options), { users: [{ name: "b" }] });
      form.markClean();
      form.setValue("/users", undefined);
      assertSafe(form);
    });

  test("in text that could not be read", () => {
    const form = open(object({ pin: { type: "integer", writeOnly: true } }));
    form.field("/pin").setText(SECRET);
    assertSafe(form);
  });

  test("in a branch or a condition that was left", () => {
    const login = object({ by: { const: "login" }, key: password, more: list(object({ key: password })) });
    const other = object({ by: { const: "token" }, key: string });
    const conditional = object({ by: string }, { if: object({ by: { const: "login" } }), then: login });
    const byWidget = { ui: { "/auth/key": { widget: "password" }, "/auth/more/*/key": { widget: "password" } } };
    const plain = JSON.parse(JSON.stringify(conditional).replaceAll('"format":"password"', '"title":"Key"'));
    for (const [auth, options] of [[{ oneOf: [login, other] }], [conditional], [plain, byWidget]]) {
      const form = open(object({ auth }), { auth: { by: "login", key: SECRET, more: [{ key: SECRET }] } }, options);
      form.field("/auth/key").setText(`${SECRET}!`);
      form.setValue("/auth/by", "token");
      assertSafe(form);
      form.setValue("/auth", undefined);
      assertSafe(form);
    }
  });

  test("in a map, a list, a tuple or the root", () => {
    const map = { type: "object", additionalProperties: password };
    const schema = object({ map, keys: list(password), pair: { prefixItems: [password, string] } });
    const form = open(schema, { map: { a: SECRET }, keys: [SECRET], pair: [SECRET, "b"] });
    form.field("/map").add().setText(SECRET);
    assertSafe(form);
    assert.equal(resumed(schema, stored(form)).getValue("/pair/1"), "b");
    assertSafe(open(password, SECRET));
  });

  test("in an entry whose key is being changed", () => {
    const schema = { type: "object", patternProperties: { _KEY$: password }, additionalProperties: string };
    const form = open(schema, { API_KEY: SECRET });
    form.field("/API_KEY").setKey("");
    assertSafe(form);
  });

  test("that an earlier schema asked for", () => {
    const form = open(inRows(password), { key: SECRET, users: [{ name: "a", key: SECRET }] });
    form.field("/key").setText(`${SECRET}!`);
    form.setSchema(object({ users: list(object({ name: string })) }));
    assertSafe(form);
    form.setSchema(object({ name: string }));
    assertSafe(form);
    assert.equal(form.getValue("/key"), `${SECRET}!`);
  });

  test("and takes back those that the host has loaded, each to its own row", () => {
    const record = { key: "k", users: ["a", "b", "c"].map((name) => ({ name, key: `key of ${name}` })) };
    const form = open(inRows(password), record);
    form.field("/users/0").remove();
    form.field("/users/1").move(0);
    form.field("/users/0/name").setText("Cy");
    const next = resumed(inRows(password), stored(form), record);
    assert.deepEqual(next.getData(), form.getData());
    assert.deepEqual(next.getPatch(), form.getPatch());
  });
});

describe("a draft that does not fit", () => {
  const good = stored(halfDone());

  for (const [state, message] of [
    [null, /^state: is not a draft/],
    [JSON.stringify(good), /^state: is not a draft.*parsed/],
    [{ name: "Ada" }, /^state: is not a draft/],
    [{ ...good, version: 2 }, /version 2, and this Formloom reads up to 1/],
    [{ version: 1 }, /^state\/isNew: is missing or damaged/],
    [{ ...good, notes: { members: { seats: { typed: 5 } } } }, /^state\/notes\/members\/seats\/typed: /],
  ])
    test(`is refused with ${message}, and changes nothing`, () => {
      const form = halfDone();
      assert.throws(() => form.setState(state), { name: "FormloomError", message });
      assertHalfDone(form);
    });

  test("either opens with its answers or is refused, wherever its notes are damaged", () => {
    const places = (value, keys) =>
      value && typeof value === "object"
        ? [keys, ...Object.keys(value).flatMap((key) => places(value[key], [...keys, key]))]
        : [keys];
    const misplaced = { rows: { 0: {} }, members: { x: { typed: { text: "x" } } }, sample: {}, unnamed: [{}] };
    for (const keys of [...places(good.notes, ["notes"]), ["step"], ["locale"], ["moved"]])
      for (const junk of [undefined, null, 7, "x y", [], [{}], {}, { a: "b" }, misplaced]) {
        const state = structuredClone(good);
        keys.slice(0, -1).reduce((value, key) => value[key], state)[keys.at(-1)] = junk;
        const form = open(order, {});
        const where = `${keys.join("/")} = ${JSON.stringify(junk)}`;
        try {
          form.setState(state);
        } catch (error) {
          assert.ok(error instanceof FormloomError, `${where}: ${error.stack}`);
          holds(form, {});
          continue;
        }
        form.getErrors();
        assert.deepEqual(form.getData(), good.data, where);
      }
  });

  test("a changed schema keeps every answer", () => {
    const changed = object({ name: number, seats: string, payment: { oneOf: payment.oneOf.toReversed() } });
    const form = resumed(changed, good);
    holds(form, { name: "Ada L", tags: ["a"], payment: { by: "bank" }, seats: "two" });
    assert.deepEqual(faults(form), ["/name type"]);
    form.field("/payment").branches[0].pick(1);
    assert.equal(form.getValue("/payment/holder"), "A Lovelace");
  });

  test("the step stops short of a question that has become required", () => {
    const stricter = { ...order, properties: { ...order.properties, name: { ...string, minLength: 9 } } };
    assert.equal(resumed(stricter, good).getStep().id, "you");
  });
});

describe("after any edits", () => {
  // A recursive schema has fields without end.
  const fieldsIn = (field, depth = 4) => [
    field,
    ...(depth ? field.children.flatMap((child) => fieldsIn(child, depth - 1)) : []),
  ];
  const seen = (form) => ({
    data: JSON.stringify(form.getData()),
    fields: fieldsIn(form.field(""))
      .map(({ path, text, kind, branches }) =>
        JSON.stringify([
          path,
          kind,
          ["object", "array"].includes(kind) || text,
          branches.map(({ selected }) => selected),
        ]),
      )
      .sort(),
    faults: faults(form).sort(),
    isDirty: form.isDirty(),
    patch: form.getPatch(),
  });
  const gestures = fc.array(fc.tuple(fc.nat(20), fc.nat(2), fc.constantFrom("x", "1.50", "1e", "")), { maxLength: 5 });

  function act(form, [place, index, text]) {
    const fields = fieldsIn(form.field("")).filter(({ readOnly }) => !readOnly);
    const field = fields[place % fields.length];
    if (!field) return;
    if (field.branches[0]?.labels[index] !== undefined) field.branches[0].pick(index);
    else if (index && field.kinds[index]) field.pickKind(field.kinds[index]);
    else if (field.canAdd) field.add();
    else if (!field.options && ["string", "number", "integer"].includes(field.kind)) field.setText(text);
  }

  function edited(schema, data, changes, acts) {
    const form = open(schema, data);
    for (const [path, value] of changes)
      try {
        form.setValue(path, value);
      } catch (error) {
        if (!(error instanceof FormloomError)) throw error;
      }
    for (const gesture of acts) act(form, gesture);
    return form;
  }

  const work = [schemas, fc.option(values, { nil: undefined }), edits, gestures];

  test("a draft gives a new form the same data, texts, picks, errors, dirtiness and patch", () => {
    const check = (schema, ...rest) => {
      const form = edited(schema, ...rest);
      assert.deepEqual(seen(resumed(schema, stored(form))), seen(form));
    };
    fc.assert(fc.property(...work, check), runs);
  });

  test("a draft loses no answer under any other schema", () => {
    // An empty row is "" or null, whichever its schema calls for.
    const isEmptyRow = (parent, key) => Array.isArray(parent) && ["", null].includes(parent[key]);
    const keeps = (now, before) =>
      before && typeof before === "object"
        ? Object.keys(before).every(
            (key) => (isEmptyRow(now, key) && isEmptyRow(before, key)) || keeps(now?.[key], before[key]),
          )
        : before === undefined || now === before;
    const check = (other, ...rest) => {
      const form = edited(...rest);
      const data = resumed(other, stored(form)).getData();
      assert.ok(keeps(data, form.getData()), `${JSON.stringify(form.getData())} became ${JSON.stringify(data)}`);
    };
    fc.assert(fc.property(schemas, ...work, check), runs);
  });
});
