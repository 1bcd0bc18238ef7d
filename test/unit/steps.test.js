import assert from "node:assert/strict";
import { test } from "node:test";
import { ask, create } from "formloom/all";

const string = { type: "string" };
const is = (path, equals) => ({ path, equals });
const step = (id, items, more) => ({ type: "step", id, items, ...more });
const withLayout = (properties, layout, more) => ({ type: "object", properties, "x-form": { layout }, ...more });
const withSteps = (properties, items, more) => withLayout(properties, { type: "steps", items }, more);
const ids = (form) => form.getSteps().map(({ id }) => id);
const faulty = (form) => form.getErrors().map(({ path }) => path);

const branching = withSteps(
  { kind: string, a: string, b: string },
  [
    step("start", ["kind"], { next: [{ step: "b", when: is("kind", "jump") }] }),
    step("exit", [], { show: is("kind", "leave"), end: true }),
    step("a", ["a"], { title: "About {{kind}}" }),
    step("b", [{ field: "b", label: "Bee" }], { submit: true }),
    step("done", [], { title: "Done", end: true }),
  ],
  { required: ["kind", "a"] },
);

test("a step is named by its title, or else by its first question", () => {
  const form = create(branching);
  form.setValue("/kind", "cats");
  assert.deepEqual(form.getSteps(), [
    { id: "start", title: "Kind" },
    { id: "a", title: "About cats" },
    { id: "b", title: "Bee" },
    { id: "done", title: "Done" },
  ]);
});

test("a jump sets the skipped answers aside, and they come back with their step", () => {
  const form = create(branching);
  form.setData({ kind: "cats", a: "kept" });
  form.setValue("/kind", "jump");
  assert.deepEqual([ids(form), form.getData(), faulty(form)], [["start", "b", "done"], { kind: "jump" }, []]);
  form.setValue("/kind", "dogs");
  assert.deepEqual(form.getData(), { kind: "dogs", a: "kept" });
});

test("an exit ends the journey", () => {
  const form = create(branching);
  form.setValue("/kind", "leave");
  assert.deepEqual(ids(form), ["start", "exit"]);
});

test("a form without steps, or with its steps hidden, has none", () => {
  assert.deepEqual(ids(create(withLayout({ a: string }, ["a"]))), []);
  assert.deepEqual(
    ids(create(withLayout({ a: string }, { type: "steps", show: false, items: [step("a", ["a"])] }))),
    [],
  );
});

test("an object that is placed member by member goes with its step", () => {
  const address = { type: "object", properties: { street: string }, required: ["street"] };
  const steps = [step("start", ["kind"]), step("address", ["address/street"], { show: is("kind", "post") })];
  const form = create(withSteps({ kind: string, address }, steps, { required: ["address"] }));
  assert.deepEqual([form.getData(), faulty(form)], [{}, []]);
  form.setValue("/kind", "post");
  assert.deepEqual(faulty(form), ["/address/street"]);
  form.setValue("/address/street", "High Street");
  form.setValue("/kind", "email");
  assert.deepEqual([form.getData(), faulty(form)], [{ kind: "email" }, []]);
});

test("errors come in the order of the layout", () => {
  const form = create(withLayout({ a: string, b: string, c: string }, ["c", "a"], { required: ["a", "b", "c"] }));
  assert.deepEqual(faulty(form), ["/c", "/a", "/b"]);
});

for (const [name, layout, message] of [
  ["a misspelt type", { type: "colums", items: [] }, /columns/],
  ["a span beyond twelve", { type: "columns", spans: [13], items: ["a"] }, /1 to 12/],
  ["an id used twice", { type: "steps", items: [step("a", []), step("a", [])] }, /twice/],
  [
    "a jump backwards",
    { type: "steps", items: [step("a", []), step("b", [], { next: [{ step: "a" }] })] },
    /later step/,
  ],
])
  test(`${name} is a clear error`, () =>
    assert.throws(() => create(withLayout({ a: string }, layout)).getSteps(), { name: "FormloomError", message }));

const wizard = { type: "steps", items: [step("a", ["a"])] };
const inner = withLayout({ a: string }, wizard);

for (const [name, schema, options] of [
  ["twice in one layout", withLayout({ a: string }, [wizard, { type: "section", items: [wizard] }])],
  ["inside a step", withSteps({ a: string }, [step("outer", [], { after: [wizard] })])],
  ["under an option", withSteps({ a: string }, [step("outer", [{ field: "a", reveal: { x: [wizard] } }])])],
  ["in a member", { properties: { inner } }],
  ["in the rows of a branch", { anyOf: [string, { items: { allOf: [inner] } }] }],
  ["in a root that contains itself", withLayout({ a: string, more: { items: { $ref: "#" } } }, wizard)],
  ["in the ui of a member", { properties: { inner: {} } }, { ui: { "/inner": { layout: wizard } } }],
])
  test(`steps ${name} are refused when the form is created`, () =>
    assert.throws(() => create(schema, options), { name: "FormloomError", message: /layout: .*one set of steps/ }));

test("steps can reach the root through a reference or the ui option", () => {
  assert.deepEqual(ids(create({ $ref: "#/$defs/inner", $defs: { inner } })), ["a"]);
  assert.deepEqual(ids(create({ properties: { a: string } }, { ui: { "": { layout: wizard } } })), ["a"]);
});

test("a resolved schema with steps is a failure of its own field", (context) => {
  context.mock.method(console, "error", () => {});
  const form = create({ properties: { b: { "x-form": { resolve: "get" } } } }, { functions: { get: () => inner } });
  form.setData({ b: {} });
  assert.deepEqual(faulty(form), ["/b"]);
});

test("ask passes over a step whose fields were all given, and keeps their values", () => {
  const form = ask(branching, "kind=cats&b=bee");
  assert.deepEqual([ids(form), form.getData()], [["a", "done"], { kind: "cats", b: "bee" }]);
});

test("ask leaves a step to submit from, and one that has something to read first", () => {
  assert.deepEqual(ids(ask(branching, "kind=cats&a=1&b=2")), ["b", "done"]);
  const declaration = step("b", [{ type: "content", text: "I agree" }, "b"]);
  assert.deepEqual(ids(ask(withSteps({ a: string, b: string }, [step("a", ["a"]), declaration]), "b=2")), ["a", "b"]);
});

function walking(data) {
  const form = create(branching);
  const heard = [];
  form.on("step", ({ id }) => heard.push(id));
  form.setData(data);
  return { form, heard };
}

test("setStep goes back freely, and forward as far as the answers allow", () => {
  const { form, heard } = walking({});
  assert.deepEqual(form.getStep(), { id: "start", title: "Kind" });
  for (const id of ["a", "exit", "nowhere", "__proto__", undefined]) assert.equal(form.setStep(id), false);
  assert.equal(form.setStep("start"), true);
  assert.deepEqual(heard, []);
  form.setValue("/kind", "cats");
  assert.equal(form.setStep("b"), false);
  assert.deepEqual(form.getStep(), { id: "a", title: "About cats" });
  assert.equal(form.field("/a").error, "");
  form.setValue("/a", "x");
  assert.equal(form.setStep("done"), false, "only a submit leads there");
  form.setValue("/kind", undefined);
  assert.equal(form.setStep("a"), true);
  assert.deepEqual(heard, ["a", "b", "a"]);
});

test("the step event tells of a step that the data brings into view, and of a listener's own move", () => {
  const { form, heard } = walking({ kind: "cats", a: "x" });
  form.setStep("a");
  form.setValue("/kind", "jump");
  assert.deepEqual(heard, ["a", form.getStep().id]);
  assert.notEqual(form.getStep().id, "a");

  const other = walking({ kind: "cats", a: "x" }).form;
  const later = [];
  other.on("step", ({ id }) => id === "a" && other.setStep("b"));
  other.on("step", ({ id }) => later.push(id));
  other.setStep("a");
  assert.deepEqual(later, ["b"]);
});

test("a form without steps has none to get or set", () => {
  assert.equal(create(string).getStep(), undefined);
  assert.equal(create(string).setStep("a"), false);
});
