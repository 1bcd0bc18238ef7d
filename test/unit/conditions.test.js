import assert from "node:assert/strict";
import { test } from "node:test";
import { create as createCore } from "formloom";
import { create } from "formloom/all";
import { conditions } from "formloom/conditions";

const text = (form) => ({ type: "string", "x-form": form });
const messages = (form) => form.getErrors().map(({ message }) => message);

function start(properties, data, options) {
  const form = create({ type: "object", properties }, options);
  form.setData(data);
  return form;
}

/** Whether a condition holds for some data, seen through the field that it makes required. */
const holds = (required, data) => !start({ probe: text({ required }) }, data).validate();

const DATA = { age: 30, limit: 18, name: "Ada", tags: ["a", "b"], day: "2030-05-01", rows: [{ n: 1 }, { n: 5 }] };
const yes = { path: "age", equals: 30 };
const no = { path: "age", equals: "30" };

for (const [condition, expected] of [
  [yes, true],
  [no, false],
  [{ path: "name", in: ["Ada", "Bo"] }, true],
  [{ path: "tags", contains: "b" }, true],
  [{ path: "name", contains: "d", startsWith: "A", endsWith: "a" }, true],
  [{ path: "name", matches: "^a" }, false],
  [{ path: "age", greaterThan: 30 }, false],
  [{ path: "age", atLeast: 30, atMost: 30 }, true],
  [{ path: "day", lessThan: "2030-06-01" }, true],
  [{ path: "age", lessThan: "99" }, false],
  [{ path: "age", greaterThan: { path: "/limit" } }, true],
  [{ path: "age", equals: { path: "missing" } }, false],
  [{ path: "missing", present: false }, true],
  [{ path: "name", present: false }, false],
  [{ not: { path: "missing", equals: 1 } }, true],
  [{ path: "tags", schema: { minItems: 3 } }, false],
  [{ path: "rows/*/n", equals: 5 }, true],
  [{ path: "constructor", present: true }, false],
  [{ all: [] }, true],
  [{ any: [] }, false],
  [{ any: [yes, no, yes], count: 2 }, true],
  [{ exactly: [yes, yes] }, false],
  [{ all: [yes, { any: [no, { not: { exactly: [no, no] } }] }] }, true],
])
  test(`${JSON.stringify(condition)} is ${expected}`, () => assert.equal(holds(condition, DATA), expected));

const PET = {
  hasPet: { type: "boolean" },
  name: text({ show: { path: "hasPet", equals: true }, required: true }),
  nickname: text({ show: { path: "name", present: true } }),
};

test("a hidden answer leaves the data, stops feeding other conditions, and returns", () => {
  const data = { hasPet: true, name: "Rex", nickname: "R" };
  const form = start(PET, data);
  form.setValue("/hasPet", false);
  assert.deepEqual(form.getData(), { hasPet: false });
  assert.ok(form.validate());
  form.setValue("/hasPet", true);
  assert.deepEqual(form.getData(), data);
});

test("a loaded value stays although its condition does not hold", () => {
  const form = start(PET, { hasPet: false, name: "Rex" });
  form.setValue("/other", 1);
  assert.deepEqual(form.getData(), { hasPet: false, name: "Rex", other: 1 });
});

test("each row answers its own conditions, and can look outside itself", () => {
  const row = { kind: text({}), note: text({ required: { path: "kind", equals: { path: "../../strict" } } }) };
  const rows = [{ kind: "a" }, { kind: "b" }];
  const form = start({ rows: { type: "array", items: { properties: row } } }, { strict: "b", rows });
  assert.deepEqual(
    form.getErrors().map(({ path }) => path),
    ["/rows/1/note"],
  );
  form.setValue("/rows/0", undefined);
  assert.deepEqual(
    form.getErrors().map(({ path }) => path),
    ["/rows/0/note"],
  );
});

test("a disabled field keeps its value and is not asked for", () => {
  const locked = { disabled: { path: "lock", equals: true }, required: true };
  const form = start({ a: text(locked), b: text(locked) }, { a: "x" });
  assert.deepEqual(messages(form), ["B is required"]);
  form.setValue("/lock", true);
  assert.deepEqual([messages(form), form.getValue("/a")], [[], "x"]);
});

test("a withdrawn option is set aside, in a list too", () => {
  const options = ["tea", { value: "wine", show: { path: "age", atLeast: 18 } }];
  const many = { type: "array", items: { type: "string" }, "x-form": { options } };
  const data = { age: 20, one: "wine", many: ["tea", "wine"] };
  const form = start({ one: text({ options }), many }, data);
  form.setValue("/age", 12);
  assert.deepEqual(form.getData(), { age: 12, many: ["tea"] });
  form.setValue("/age", 20);
  assert.deepEqual(form.getData(), data);
});

test("a rule and a replaced message speak in their own words", () => {
  const rules = [{ when: { lessThan: { path: "from" } }, message: "The end must not be before {{from}}" }];
  const code = { ...text({ messages: { minLength: "Use {limit} letters for {label}" } }), minLength: 3 };
  const from = { type: "string", format: "date" };
  const form = start(
    { from, to: text({ rules }), code },
    { from: "2030-05-04", to: "2030-01-01", code: "x" },
    { locale: "en-GB" },
  );
  assert.deepEqual(messages(form), ["The end must not be before 4 May 2030", "Use 3 letters for Code"]);
});

test("a text follows the language and its conditional parts", () => {
  const label = [
    { en: "Name", cy: "Enw" },
    { when: { path: "n", atLeast: 2 }, text: " ×{{n}}" },
  ];
  const form = start(
    { a: text({ label, required: true, messages: { required: "{label}" } }) },
    { n: 2 },
    { locale: "cy-GB" },
  );
  assert.deepEqual(messages(form), ["Enw ×2"]);
});

test("the ui option lays settings over a schema, with * for any item", () => {
  const rows = { type: "array", items: { properties: { a: { type: "string" } } } };
  const form = start({ rows }, { rows: [{}] }, { ui: { "/rows/*/a": { required: true, label: "Aim" } } });
  assert.deepEqual(messages(form), ["Aim is required"]);
});

test("an edit runs only the conditions that read it", (context) => {
  const properties = {};
  for (let n = 0; n < 200; n++) properties[`b${n}`] = text({ show: { path: `a${n}`, startsWith: "probe" } });
  const form = start(properties, Object.fromEntries(Object.keys(properties).map((_, n) => [`a${n}`, "probe"])));
  form.validate();
  const { mock } = context.mock.method(String.prototype, "startsWith");
  form.setValue("/a7", "other");
  assert.equal(mock.calls.filter((call) => call.arguments[0] === "probe").length, 1);
});

for (const [settings, message] of [
  [{ widget: "textaera" }, /x-form: unknown widget "textaera"\. Did you mean "textarea"\?/],
  [{ plceholder: "" }, /Did you mean "placeholder"/],
  [{ show: { all: [{ path: "b", equal: 1 }] } }, /show\/all\/0: unknown operator "equal"\. Did you mean "equals"\?/],
  [{ show: { path: "b" } }, /a path with an operator/],
  [{ rules: [{ when: { matches: "(" }, message: "" }] }, /matches: must be a regular expression/],
  [{ show: { path: "b", present: true } }, /cycle: \/a -> \/b -> \/a/],
  [{ compute: "summ" }, /Did you mean "sum"/],
])
  test(`${JSON.stringify(settings)} is refused when the form is created`, () => {
    const properties = { a: text(settings), b: text({ show: { path: "a", present: true } }) };
    assert.throws(() => create({ properties }, { functions: { sum() {} } }), { name: "FormloomError", message });
  });

test("every form has conditions, and the extension of that name adds nothing", () => {
  assert.equal(createCore({ properties: PET }).field("/name"), undefined);
  assert.ok(createCore({ properties: PET }, { extensions: [conditions] }).validate());
});

test("a count or a distance from today that cannot be meant is refused", () => {
  for (const show of [
    { exactly: [true], count: "1" },
    { path: "b", atMost: { today: 1e9 } },
  ])
    assert.throws(() => create({ properties: { a: { "x-form": { show } } } }), /show\/.*: must be a whole number/);
});
