import assert from "node:assert/strict";
import { test } from "node:test";
import { create } from "formloom/all";

const field = (type, form) => ({ type, "x-form": form });
const keywords = (form) => form.getErrors().map(({ keyword }) => keyword);

function start(properties, data, functions) {
  const form = create({ type: "object", properties }, { functions });
  form.setData(data);
  return form;
}

/** A function whose answers the test gives, in any order. */
function remote(read) {
  const calls = [];
  const ask = (context) =>
    new Promise((resolve, reject) => calls.push({ input: read(context), signal: context.signal, resolve, reject }));
  return Object.assign(ask, { calls });
}

test("options come from a list in the data, filtered by a field beside them", () => {
  const where = { path: "team", equals: { path: "team" } };
  const lead = field("string", { optionsFrom: { path: "/people", value: "id", label: "name", where } });
  const people = [
    { id: "a", name: "Ada", team: "red" },
    { id: "b", name: "Bo", team: "blue" },
  ];
  const form = start({ lead }, { people, team: "red", lead: "b" });
  assert.equal(form.getErrors()[0].message, "Lead must be Ada");
  form.setValue("/lead", "a");
  form.setValue("/team", "blue");
  assert.equal(form.getValue("/lead"), undefined);
  form.setValue("/people/0/team", "blue");
  assert.equal(form.getValue("/lead"), "a");
});

test("a late list of options never replaces a newer one", async () => {
  const towns = remote(({ get }) => get("land"));
  const form = start({ town: field("string", { optionsFrom: "towns" }) }, { land: "a", town: "a1" }, { towns });
  form.setValue("/land", "b");
  form.setValue("/land", "a");
  assert.deepEqual(keywords(form), ["pending"]);
  assert.deepEqual(
    towns.calls.map(({ input, signal }) => [input, signal.aborted]),
    [
      ["a", true],
      ["b", true],
      ["a", false],
    ],
  );
  towns.calls[2].resolve(["a1"]);
  towns.calls[1].resolve(["b1"]);
  await form.settled();
  assert.deepEqual([form.getValue("/town"), form.validate(), towns.calls.length], ["a1", true, 3]);
});

test("an answer that withdraws the choice sets it aside, and one undo takes back both", async () => {
  const towns = async ({ get }) => [`${get("land")}1`];
  const form = start({ town: field("string", { optionsFrom: "towns" }) }, { land: "a", town: "a1" }, { towns });
  await form.settled();
  form.setValue("/land", "b");
  await form.settled();
  assert.deepEqual(form.getData(), { land: "b" });
  form.undo();
  await form.settled();
  assert.deepEqual(form.getData(), { land: "a", town: "a1" });
});

test("fetched options never take away a loaded value", async () => {
  const form = start(
    { town: field("string", { optionsFrom: "towns" }) },
    { town: "old" },
    { towns: async () => ["new"] },
  );
  await form.settled();
  assert.deepEqual([form.getValue("/town"), keywords(form)], ["old", ["enum"]]);
});

test("a computed value follows edits in its own row, and leaves loaded data alone", () => {
  let calls = 0;
  const total = ({ get }) => (calls++, get("price") * get("count"));
  const rows = { type: "array", items: { properties: { total: field("number", { compute: "total" }) } } };
  const data = {
    rows: [
      { price: 2, count: 2, total: 99 },
      { price: 1, count: 1 },
    ],
  };
  const form = start({ rows }, data, { total });
  assert.deepEqual(form.getData(), data);
  calls = 0;
  form.setValue("/rows/1/count", 3);
  assert.deepEqual([form.getValue("/rows/0/total"), form.getValue("/rows/1/total"), calls], [99, 3, 1]);
  form.setValue("/rows/1/count", undefined);
  assert.equal(form.getValue("/rows/1/total"), undefined);
});

test("computed values that chase each other are an error, and the edit is taken back", () => {
  const properties = { a: field("number", { compute: "a" }), b: field("number", { compute: "b" }) };
  const form = start(properties, { a: 1, b: 1 }, { a: ({ get }) => get("b") + 1, b: ({ get }) => get("a") + 1 });
  assert.throws(() => form.setValue("/a", 5), /computed values form a cycle/);
  assert.deepEqual(form.getData(), { a: 1, b: 1 });
});

test("a cycle of late answers ends as a failure, and a long chain or a wide sum is no cycle", async (t) => {
  const errors = t.mock.method(console, "error", () => {});
  const properties = { a: field("number", { compute: "a" }), b: field("number", { compute: "b" }) };
  const functions = { a: async ({ get }) => get("b") + 1, b: async ({ get }) => get("a") + 1 };
  const cyclic = start(properties, { a: 1, b: 1 }, functions);
  cyclic.setValue("/a", 5);
  await cyclic.settled();
  assert.deepEqual(keywords(cyclic), ["failed"]);
  assert.match(errors.mock.calls[0].arguments[0].message, /form a cycle/);

  const keys = Array.from({ length: 150 }, (_, index) => `${index + 1}`);
  const chain = start(
    {
      0: { type: "number" },
      ...Object.fromEntries(keys.map((key) => [key, field("number", { compute: "next" })])),
      sum: field("number", { compute: "sum" }),
    },
    { 0: 0, ...Object.fromEntries(keys.map((key) => [key, Number(key)])) },
    {
      next: async ({ get, path }) => get(`/${path.slice(1) - 1}`) + 1,
      sum: async ({ get }) => keys.reduce((sum, key) => sum + get(`/${key}`), 0),
    },
  );
  await chain.settled();
  chain.setValue("/0", 1);
  await chain.settled();
  assert.deepEqual([chain.getValue("/150"), chain.getValue("/sum"), keywords(chain)], [151, 11_475, []]);
});

test("destroy aborts the work of a form that was never drawn", () => {
  const isFree = remote(({ value }) => value);
  const form = start({ name: field("string", { check: "isFree" }) }, { name: "ada" }, { isFree });
  form.destroy();
  assert.equal(isFree.calls[0].signal.aborted, true);
});

test("an id is generated for what is new, and not for what was loaded", () => {
  const properties = { id: field("string", { generate: "uuid" }) };
  assert.match(start(properties).getValue("/id"), /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  assert.deepEqual(start(properties, {}).getData(), {});
});

test("computed settings follow the data", () => {
  const strict = ({ data }) => ({ required: data.n > 1, label: `Note ${data.n}` });
  const form = start({ note: field("string", { computeSettings: "strict" }) }, { n: 1 }, { strict });
  assert.ok(form.validate());
  form.setValue("/n", 2);
  assert.equal(form.getErrors()[0].message, "Note 2 is required");
});

test("an async check waits for a value that the schema accepts, and its last answer stands", async () => {
  const isFree = remote(({ value }) => value);
  const form = start({ name: { ...field("string", { check: "isFree" }), minLength: 2 } }, { name: "a" }, { isFree });
  assert.equal(isFree.calls.length, 0);
  form.setValue("/name", "ada");
  form.setValue("/name", "adam");
  assert.equal(form.validate(), false);
  isFree.calls[1].resolve("That name is taken");
  isFree.calls[0].resolve();
  await form.settled();
  assert.deepEqual(
    form.getErrors().map(({ message }) => message),
    ["That name is taken"],
  );
});

test("a check that fails keeps the form from being valid", async (context) => {
  context.mock.method(console, "error", () => {});
  const form = start(
    { name: field("string", { check: "down" }) },
    { name: "a" },
    { down: () => Promise.reject(new Error("down")) },
  );
  await form.settled();
  assert.deepEqual(keywords(form), ["failed"]);
});

const RESOLVED = { "x-form": { dependsOn: ["kind", "/unit"], resolve: "ask" } };

test("each row resolves by itself, with its own path", async () => {
  const ask = remote(({ path, get }) => `${path} ${get("kind")}`);
  const rows = [
    { kind: "a", value: 1 },
    { kind: "b", value: 1 },
  ];
  const form = start({ rows: { type: "array", items: { properties: { value: RESOLVED } } } }, { rows }, { ask });
  assert.equal(form.validate(), false);
  ask.calls[0].resolve({ type: "integer" });
  ask.calls[1].resolve({ type: "integer", minimum: 2 });
  await form.settled();
  assert.deepEqual(
    form.getErrors().map(({ path }) => path),
    ["/rows/1/value"],
  );
  form.setValue("/rows/1/kind", "c");
  form.setValue("/rows/0/value", 5);
  assert.deepEqual(
    ask.calls.map(({ input }) => input),
    ["/rows/0/value a", "/rows/1/value b", "/rows/1/value c"],
  );
  form.setValue("/unit", "kg");
  assert.equal(ask.calls.length, 5);
});

test("a stale schema is dropped, and a field that is hidden still holds up the form", async () => {
  const ask = remote(() => {});
  const form = start({ value: RESOLVED }, { kind: "a", value: "x" }, { ask });
  form.setValue("/kind", "b");
  ask.calls[1].resolve(null);
  ask.calls[0].resolve({ type: "string" });
  await form.settled();
  assert.deepEqual(form.getData(), { kind: "b" });
  form.setValue("/kind", "a");
  assert.equal(form.validate(), false);
  ask.calls[2].resolve({ type: "string" });
  await form.settled();
  assert.deepEqual([form.getData(), form.validate()], [{ kind: "a", value: "x" }, true]);
});

test("an answer that is a broken schema is a failure of that field alone", (context) => {
  context.mock.method(console, "error", () => {});
  const form = start({ value: RESOLVED }, { kind: "a" }, { ask: () => ({ type: "txt" }) });
  assert.deepEqual(keywords(form), ["failed"]);
});

test("an edit that is still being computed does not reach into data that is loaded next", async () => {
  const double = async ({ get }) => get("n") * 2;
  for (const n of [2, 3]) {
    const form = start({ total: field("number", { compute: "double" }) }, { n: 1, total: 2 }, { double });
    form.setValue("/n", 2);
    form.setData({ n, total: 99 });
    await form.settled();
    assert.deepEqual(form.getData(), { n, total: 99 });
  }
});

test("a host that loads each change back still gets the computed value", async () => {
  const double = async ({ get }) => get("n") * 2;
  const form = start({ total: field("number", { compute: "double" }) }, { n: 1, total: 2 }, { double });
  form.on("change", (data) => form.setData(data));
  form.setValue("/n", 2);
  await form.settled();
  assert.deepEqual(form.getData(), { n: 2, total: 4 });
});

test("the error of a check goes with the subschema that asked for it", () => {
  const then = { properties: { name: { "x-form": { check: "refuse" } } } };
  const schema = { properties: { name: { type: "string" } }, if: { required: ["strict"] }, then };
  const form = create(schema, { functions: { refuse: () => "No" } });
  form.setData({ name: "a", strict: true });
  assert.deepEqual(keywords(form), ["check"]);
  form.setValue("/strict", undefined);
  assert.deepEqual(keywords(form), []);
});

test("a computed setting that is wrong is reported and left out, and the others apply", (context) => {
  const { mock } = context.mock.method(console, "error", () => {});
  const settings = () => ({ show: { path: "n", equal: 1 }, rules: 5, disabled: null, required: true });
  const form = start({ note: field("string", { computeSettings: "settings" }) }, { n: 1 }, { settings });
  assert.deepEqual(keywords(form), ["required"]);
  assert.match(mock.calls[0].arguments[0].message, /Did you mean "equals"/);
});

test("an async function is reported where none can be waited for, and stores nothing", (context) => {
  const { mock } = context.mock.method(console, "error", () => {});
  const functions = { late: async () => ({ label: "Late" }) };
  const uses = [{ generate: "late" }, { computeSettings: "late" }, { transform: { from: "late", to: "late" } }];
  for (const settings of uses) {
    mock.resetCalls();
    const form = start({ note: field(settings.generate ? "object" : "string", settings) }, undefined, functions);
    if (settings.transform) form.field("/note").setText("typed");
    assert.deepEqual(form.getData(), {});
    assert.equal(mock.calls[0].arguments[0].message, "options.functions.late: must not be async");
  }
});

test("fetched options may have nulls, and ones that are wrong fail their own field", (context) => {
  context.mock.method(console, "error", () => {});
  const errorsWith = (option) =>
    keywords(start({ town: field("string", { optionsFrom: "towns" }) }, { town: "a" }, { towns: () => [option] }));
  assert.deepEqual(errorsWith({ value: "a", hint: null, disabled: null }), []);
  assert.deepEqual(errorsWith({ id: "a" }), ["failed"]);
  assert.deepEqual(errorsWith({ value: "a", disabled: { reason: "Sold out" } }), ["failed"]);
});

test("a key with an asterisk in it is not a wildcard", () => {
  const form = start({ copy: field("number", { compute: "copy" }) }, {}, { copy: ({ get }) => get("a*b") });
  form.setValue("/a*b", 2);
  assert.equal(form.getValue("/copy"), 2);
});

test("a text waits for any thenable, and withdraws a question that is out of date", async () => {
  const asked = remote(({ value }) => value);
  const shout = (context) => {
    const answer = asked(context);
    return { then: (...handlers) => answer.then(...handlers) };
  };
  const form = start({ note: field("string", { required: true, label: "{{n|shout}}" }) }, { n: 1 }, { shout });
  form.getErrors();
  form.setValue("/n", 2);
  form.getErrors();
  assert.equal(asked.calls[0].signal.aborted, true);
  asked.calls[1].resolve("TWO");
  await form.settled();
  assert.equal(form.getErrors()[0].message, "TWO is required");
});

test("a new form that is reset has its computed values again", () => {
  const next = () => 1;
  const form = start({ next: field("number", { compute: "next" }) }, undefined, { next });
  assert.deepEqual(form.getData(), { next: 1 });
  form.setValue("/n", 5);
  form.reset();
  assert.deepEqual(form.getData(), { next: 1 });
});
