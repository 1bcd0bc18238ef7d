import assert from "node:assert/strict";
import { test } from "node:test";
import { create, fromFormBuilder } from "formloom/all";

const control = (_type, name, more) => ({ _id: name, _type, name, label: name, ...more });
const page = (_id, components = [], more) => ({
  _id,
  _type: "page.form",
  url: `/${_id}`,
  heading: _id,
  components,
  ...more,
});
const start = (...steps) => ({ _id: "start", _type: "page.start", url: "/", heading: "Start", steps });
const when = (identifier, operator, value, more) => ({ identifier, operator, value, ...more });
const ids = (form) =>
  form
    .getSteps()
    .map(({ id }) => id)
    .join(" ");
const errors = (form) => form.getErrors().map(({ path, message }) => `${path}: ${message}`);

function open(metadata, data = {}, more = {}) {
  const { schema, options } = fromFormBuilder(metadata);
  const form = create(schema, { ...options, ...more });
  form.setData(data);
  return form;
}

const asking = (components, data, ...more) => open([start("a"), page("a", components), ...more], data);

test("the wrong kind of input is told what was expected", () => {
  for (const input of [undefined, "text", [], { type: "object" }, [page("a")]])
    assert.throws(() => fromFormBuilder(input), /expected Form Builder metadata/);
});

test("of two files with one id, the later path wins", () => {
  const files = {
    "z.json": JSON.stringify(page("a", [], { heading: "New" })),
    "a.json": page("a"),
    "s.json": start("a"),
  };
  assert.equal(open(files).getSteps()[1].title, "New");
});

test("what is not carried over is a warning at its place", () => {
  const components = [
    control("text", "pin", { redact: true }),
    control("text", "loop", { _isa: "none" }),
    control("map", "where"),
  ];
  const { warnings } = fromFormBuilder([start("a", "gone"), page("a", components), page("draft")]);
  assert.deepEqual(warnings.map(({ place }) => place).sort(), ["draft", "loop", "pin", "start", "where"]);
});

const ROWS = { rows: [{ kind: "ab" }, { kind: "ac" }] };
for (const [show, passes, fails] of [
  [when("n", "is", 5), { n: 5 }, { n: "5" }],
  [when("n", "is", 5, { negated: true }), {}, { n: 5 }],
  [when("n", "greaterThanOrEqualTo", "10"), { n: 10 }, { n: 9 }],
  [when("n", "greaterThan", 9), { n: "10" }, { n: "9" }],
  [when("n", "multipleOf", 3), { n: 9 }, { n: 10 }],
  [when("n", "match", "^1"), { n: 12 }, { n: 21 }],
  [when("n", "lessThan", "m", { valueType: "input" }), { n: 1, m: 2 }, { n: 1 }],
  [when("rows[2].kind", "is", "ac"), ROWS, { rows: [{ kind: "ac" }] }],
  [
    when("rows[*].kind", "startsWith", "a", { identifierMatchAll: true }),
    ROWS,
    { rows: [{ kind: "a" }, { kind: "b" }] },
  ],
  [when("list", "same"), { list: ["a", "a"] }, { list: ["a", "b"] }],
  [{ exactly: [when("n", "defined"), when("m", "defined")] }, { m: 1 }, { n: 1, m: 1 }],
  [{ any: [when("n", "defined"), when("m", "defined")], conditionsMet: 2 }, { n: 1, m: 1 }, { n: 1 }],
])
  test(`the condition ${JSON.stringify(show)}`, () => {
    const metadata = [start("a"), page("a", [], { show })];
    assert.equal(ids(open(metadata, passes)), "start a");
    assert.equal(ids(open(metadata, fails)), "start");
  });

test("visibility is derived upwards and inherited downwards", () => {
  const metadata = [
    start("a", "c"),
    page("a", [control("text", "x", { show: when("on", "defined") })], { steps: ["b"] }),
    page("b"),
    page("c"),
  ];
  assert.equal(ids(open(metadata)), "start c");
  assert.equal(ids(open(metadata, { on: "yes" })), "start a b c");
});

test("nextPage jumps ahead, also by way of a page that has no parent", () => {
  const nextPage = [
    { page: "extra", condition: when("way", "is", "round") },
    { page: "c", condition: when("way", "defined") },
  ];
  const metadata = [
    start("a", "b", "c"),
    page("a", [], { nextPage }),
    page("b"),
    page("c"),
    page("extra", [], { nextPage: "c" }),
  ];
  assert.deepEqual(
    [{}, { way: "short" }, { way: "round" }].map((data) => ids(open(metadata, data))),
    ["start a b c", "start a c", "start a extra c"],
  );
});

test("a hidden answer leaves the data with its namespace, and returns", () => {
  const pet = page("b", [control("text", "name")], { namespace: "pet", show: when("has", "is", "yes") });
  const data = { has: "yes", pet: { name: "Rex" } };
  const form = open([start("a", "b"), page("a", [control("radios", "has", { _isa: "radios.yes-no" })]), pet], data);
  form.setValue("/has", "no");
  assert.deepEqual(form.getData(), { has: "no" });
  form.setValue("/has", "yes");
  assert.deepEqual(form.getData(), data);
});

test("the first rows of a repeatable are required, but not stored until they are answered", () => {
  const rows = {
    _id: "rows",
    _type: "fieldset",
    namespace: "rows",
    repeatable: true,
    repeatableMinimum: 2,
    components: [control("text", "kind")],
  };
  const form = asking([rows]);
  assert.deepEqual(form.getData(), {});
  assert.deepEqual(errors(form), ["/rows/0/kind: kind is required", "/rows/1/kind: kind is required"]);
  form.setData(ROWS);
  assert.deepEqual(errors(form), []);
});

test("a repeatable page stores its steps' answers in its rows", () => {
  const metadata = [
    start("a"),
    page("a", [control("text", "kind")], { repeatable: true, namespace: "rows", steps: ["b"] }),
    page("b", [control("number", "age")]),
  ];
  assert.deepEqual(errors(open(metadata, { rows: [{ kind: "cat" }] })), ["/rows/0/age: age is required"]);
});

test("controls that share a name keep their own rules", () => {
  const code = (kind, maxLength) =>
    control("text", "code", {
      show: when("kind", "is", kind),
      validation: { maxLength },
      errors: { maxLength: { any: "{control}: {maxLength} at most" } },
    });
  const components = [code("short", 2), code("long", 4)];
  assert.deepEqual(errors(asking(components, { kind: "short", code: "abc" })), ["/code: code: 2 at most"]);
  assert.deepEqual(errors(asking(components, { kind: "long", code: "abc" })), []);
});

test("a date is bounded from today, in the service's words", (t) => {
  t.mock.timers.enable({ apis: ["Date"], now: new Date(2024, 2, 31, 12) });
  const seen = control("date", "seen", { validation: { dateWithinLast: { amount: 1, unit: "months" } } });
  const string = { _id: "error.date.invalid.within.last", _type: "string.error", value: "Not before {targetValue}" };
  assert.deepEqual(errors(asking([seen], { seen: "2024-02-29" }, string)), []);
  assert.deepEqual(errors(asking([seen], { seen: "2024-02-28" }, string)), ["/seen: Not before 29 February 2024"]);
});

test("texts follow the language, the answers and lookups", () => {
  const heading =
    "[% none || hello %], {name, select, undefined{stranger} other{{name}}}: {n, plural, one{# cat} other{# cats}}";
  const hello = { _id: "hello", _type: "string", value: "Hello", "value:cy": "Helo" };
  const title = (...more) => open([start("a"), page("a", [], { heading }), hello], ...more).getSteps()[1].title;
  assert.equal(title({ n: 1 }), "Hello, stranger: 1 cat");
  assert.equal(title({ name: "Siân", n: 2 }, { locale: "cy" }), "Helo, Siân: 2 cats");
});

test("a heading loses its Markdown but not its answers", () => {
  const form = open([start("a"), page("a", [], { heading: "**Hi** {first_name_here}, see [this](/)" })], {
    first_name_here: "Jo",
  });
  assert.equal(form.getSteps()[1].title, "Hi Jo, see this");
});

const warningsOf = (components, ...more) =>
  fromFormBuilder([start("a"), page("a", components), ...more]).warnings.map(({ place }) => place);
const headed = (heading, data) => open([start("a"), page("a", [], heading)], data).getSteps()[1].title;

test("a file may have a byte-order mark, and a broken one is told its line", () => {
  assert.equal(ids(open({ "s.json": `\ufeff${JSON.stringify(start())}` })), "start");
  assert.throws(() => fromFormBuilder({ "s.json": '{\n"_id" 1}' }), { place: "s.json", message: /line 2/ });
});

test("braces that are shown as they are do not become a placeholder", () => {
  for (const heading of ["Type {{name}}", "Type '{{'name'}}'"])
    assert.equal(headed({ heading }, { name: "Jo" }).replace("\u2060", ""), "Type {{name}}");
});

test("an answer that is no date is not written as another one", () => {
  const written = (day) => headed({ heading: "{day, date}" }, { day });
  assert.deepEqual(["2020-02-31", "2020-13", "20", "02-29", "2020-03"].map(written), [
    "2020-02-31",
    "2020-13",
    "20",
    "29 February",
    "March 2020",
  ]);
});

test("what is no language tag is passed over", () => {
  assert.equal(headed({ heading: "Plain", "heading:when": "Other" }), "Plain");
  const config = { _id: "service", _type: "config.service", languageDefault: "en_GB" };
  const day = control("date", "day", { validation: { dateBefore: "2020-01-01" } });
  assert.deepEqual(warningsOf([day], config), ["service"]);
  assert.deepEqual(errors(asking([day], { day: "2020-01-02" }, config)), [
    "/day: day must be on or before 1 January 2020",
  ]);
});

test("a span of time that no date can have is a warning", () => {
  for (const amount of [1.5, 1e15, "soon"]) {
    const day = control("date", "day", { validation: { dateWithinNext: { amount } } });
    assert.deepEqual(warningsOf([day]), ["day"]);
    assert.deepEqual(errors(asking([day], { day: "2999-01-01" })), []);
  }
});

test("a divider that another language would word differently is a warning", () => {
  const pick = (more) => control("radios", "pick", { items: [{ value: "a", hasDivider: true, ...more }] });
  assert.deepEqual(warningsOf([pick()]), []);
  assert.deepEqual(warningsOf([pick({ "label:cy": "Un" })]), ["pick"]);
  assert.deepEqual(warningsOf([pick()], { _id: "service", _type: "config.service", languages: ["cy"] }), ["pick"]);
});

test("checkboxes and repeated pages say what they drop", () => {
  const boxes = control("checkboxes", "boxes", { repeatable: true, items: [control("checkbox", "box", { id: "x" })] });
  assert.deepEqual(warningsOf([boxes]), ["boxes", "box"]);
  const rows = page("a", [], { repeatable: true, namespace: "rows", steps: ["b"] });
  const { warnings } = fromFormBuilder([start("a", "c"), rows, page("b", [], { nextPage: "c" }), page("c")]);
  assert.match(warnings.find(({ place }) => place === "b").message, /nextPage/);
});

test("options that share a value reveal the questions of each", () => {
  const items = ["x", "y"].map((name) => ({ value: "yes", conditionalComponent: control("text", name) }));
  const form = asking([control("radios", "pick", { items })], { pick: "yes" });
  assert.deepEqual(errors(form), ["/x: x is required", "/y: y is required"]);
});
