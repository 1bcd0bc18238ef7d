import assert from "node:assert/strict";
import { test } from "node:test";
import { create, FormloomError, fromMson } from "formloom/all";

const field = (name, kind = "Text", more = {}) => ({ name, component: `${kind}Field`, ...more });
const formOf = (fields, more) => ({ component: "Form", fields, ...more });
const factory = (product) => ({ component: "Factory", product });
const set = (name, value, more) => ({ component: "Set", name, value, ...more });
const options = ["a", "b"].map((value) => ({ value, label: value.toUpperCase() }));
const tree = [
  { value: 1, label: "North" },
  { value: 2, parentValue: 1, label: "Library" },
];

function open(fields, more, data) {
  const { schema, options: settings, warnings } = fromMson(formOf(fields, more));
  assert.deepEqual(warnings, []);
  const form = create(JSON.parse(JSON.stringify(schema)), settings);
  if (data) form.setData(data);
  return form;
}
const errors = (form) => form.getErrors().map(({ path, message }) => `${path} ${message}`);

/** A kind of field, its properties, a good value, and bad ones by their message. */
const FIELDS = [
  ["Text", { minLength: 2, maxLength: 3 }, "ab", { "2 characters or more": "a", "3 characters or less": "abcd" }],
  ["Text", { invalidRegExp: "/^[a-c]x/i" }, "dx", { invalid: "BX" }],
  ["Text", { maxWords: 2 }, "a b", { "2 words or less": "a b c" }],
  ["Email", {}, "a@example.org", { "invalid email": "a@example" }],
  ["Password", {}, "abcdefg1", { "must contain a number": "abcdefgh", "contains an invalid character": "abcdefg1 " }],
  ["Phone", {}, "+44 20 7946 0000", { invalid: "(206) 555" }],
  ["Id", {}, 7, {}],
  ["Number", { minValue: 9, maxValue: 20 }, "10", { "must be 9 or greater": 8, "must be 20 or less": "100" }],
  ["Integer", {}, 3, { "not an integer": "1.5", "not a number": "x" }],
  ["Money", {}, "1200.50", { "2 decimal places or less": "1.234" }],
  ["Date", { minDate: "2020-03-04" }, +new Date(2020, 2, 4), { "must be after March 4, 2020": +new Date(2020, 2, 3) }],
  ["Time", {}, 1e12, {}],
  ["Select", { options }, "a", { "c is not an option": "c" }],
  ["Select", { options, multiple: true, minSize: 2 }, ["a", "b"], { "2 or more": ["a"] }],
  ["Country", {}, "NZ", { "XX is not an option": "XX" }],
  ["State", {}, "DC", {}],
  ["ChainedSelect", { options: tree }, [1, 2], { "not an option": [2] }],
  ["ChainedSelectList", { options: tree }, [[1], [1, 2]], {}],
  ["TextList", { maxSize: 1 }, ["a"], { "1 or less": ["a", "b"] }],
  ["List", { fieldFactory: factory({ component: "PersonFullNameField" }) }, [{ firstName: "Al", lastName: null }], {}],
  ["Collection", { formFactory: factory(formOf([field("b")])) }, [{ id: "1", order: null, b: "x" }], {}],
  ["Form", { form: formOf([field("b")]) }, { b: "x" }, {}],
];

for (const [kind, properties, good, bad] of FIELDS)
  test(`${kind}Field with ${Object.keys(properties)}: judges values, and leaves saved ones as they are`, async () => {
    const verdict = async (a, more) => {
      const form = open([field("a", kind, { ...properties, ...more })], {}, { id: null, a });
      await form.settled();
      assert.deepEqual(form.getData(), { id: null, a });
      return errors(form);
    };
    assert.deepEqual(await verdict(good, { required: true }), []);
    assert.deepEqual(await verdict(null), []);
    assert.deepEqual(await verdict(null, { required: true }), ["/a required"]);
    if (kind !== "Form") assert.deepEqual(await verdict(Array.isArray(good) ? [] : ""), []);
    for (const [message, value] of Object.entries(bad)) assert.deepEqual(await verdict(value), [`/a ${message}`]);
  });

/** A query, a value that it matches, one that it does not, and the kind of field. */
const QUERIES = [
  [{ value: { $in: ["x", "y"] } }, "y", "z"],
  [{ value: { $not: { $regex: "^ab", $options: "i" } } }, "b", "ABc"],
  [{ length: { $gt: 2, $lte: 3 } }, "abc", "abcd"],
  [{ words: 2 }, "a b", "a b c"],
  [{ $nor: [{ value: "x" }, { value: "y" }] }, "z", "x"],
  [{ value: { $gt: 9 } }, "10", "9", "Number"],
  [{ value: { $mod: [2, 0] } }, "4", "3", "Integer"],
  [{ value: "x" }, ["y", "x"], ["xy"], "TextList"],
  [{ value: { $all: ["x", "y"], $size: 2 } }, ["y", "x"], ["x", "y", "z"], "TextList"],
  [{ value: { $elemMatch: { $regex: "^a", $ne: "ab" } } }, ["ac"], ["ab", "c"], "TextList"],
  [{ value: { $elemMatch: { "a/b": { $elemMatch: { $eq: 1 } } } } }, [{ "a/b": [2, 1] }], [{ "a/b": [2] }], ""],
];

for (const [where, match, other, kind] of QUERIES)
  test(`where ${JSON.stringify(where)}`, () => {
    const fields = [field("a", kind, { validators: [{ where, error: "no" }] })];
    assert.deepEqual(errors(open(fields, {}, { a: match })), ["/a no"]);
    assert.deepEqual(errors(open(fields, {}, { a: other })), []);
  });

test("a form's validator compares two fields, blank ones too, and fills in its message", () => {
  const where = { fields: { b: { value: { $ne: "{{fields.a.value}}" } } } };
  const form = open([field("a"), field("b")], {
    validators: [{ where, error: { field: "b", error: "not {{value.a}}" } }],
  });
  assert.deepEqual(errors(form), []);
  form.setValue("/a", "x");
  assert.deepEqual(errors(form), ["/b not x"]);
  form.setValue("/b", "x");
  assert.deepEqual(errors(form), []);
});

test("listeners show and require through an emitted event, and a hidden answer is set aside", () => {
  const listeners = [
    { event: "fields.pet.value", actions: [{ component: "Emit", event: "toggle" }] },
    {
      event: "toggle",
      actions: [
        set("fields.name.required", "{{arguments}}"),
        set("fields.name.hidden", false, { if: { arguments: true }, else: [set("fields.name.hidden", true)] }),
      ],
    },
  ];
  const form = open([field("pet", "Boolean"), field("name", "Text", { hidden: true })], { listeners });
  assert.deepEqual(errors(form), []);
  form.setValue("/pet", true);
  assert.deepEqual(errors(form), ["/name required"]);
  form.setValue("/name", "Rex");
  form.setValue("/pet", false);
  assert.deepEqual(form.getData(), { pet: false });
});

test("a listener sets a value after an edit, which can then be changed", async () => {
  const listeners = [{ event: "value", actions: [set("parent.fields.b.value", "Dear {{value}}")] }];
  const fields = [field("a", "Text", { listeners }), field("b")];
  const fresh = open(fields);
  await fresh.settled();
  assert.deepEqual(fresh.getData(), {});
  const form = open(fields, {}, { a: "Al", b: "Hello" });
  await form.settled();
  assert.equal(form.getValue("/b"), "Hello");
  form.setValue("/a", "Bo");
  assert.equal(form.getValue("/b"), "Dear Bo");
  form.setValue("/b", "Hi");
  assert.equal(form.getValue("/b"), "Hi");
});

test("an address is elevated, asks for the country first, and for a state in the USA", () => {
  const form = open([field("home", "Address")]);
  assert.deepEqual(errors(form), ["/country required"]);
  const data = { addressLine1: "1 Main St", city: "Ely", stateProvince: "Cambs", postalCode: "1", country: "GB" };
  form.setData(data);
  assert.deepEqual(errors(form), []);
  form.setData({ ...data, country: "US" });
  assert.deepEqual(errors(form), ["/stateProvince Cambs is not an option"]);
});

test("an optional group asks for its parts only once it is begun", () => {
  const form = open([field("a", "Form", { form: formOf([field("b"), field("c", "Text", { required: true })]) })]);
  assert.deepEqual(errors(form), []);
  form.setValue("/a/b", "x");
  assert.deepEqual(errors(form), ["/a/c required"]);
});

test("fields are patched, moved and given the form's properties", () => {
  const fields = [field("a"), field("b", "Text", { before: "a" }), { name: "a", maxLength: 1 }, field("c", "Date")];
  const form = open([...fields, field("token", "Text", { hidden: true, value: "t" })], {
    required: true,
    value: { c: "2020-03-04T00:00:00Z" },
  });
  assert.deepEqual(form.getData(), { a: null, b: null, c: Date.UTC(2020, 2, 4), token: "t" });
  form.setValue("/a", "xy");
  assert.deepEqual(errors(form), ["/b required", "/a 1 characters or less"]);
});

test("what is left out is a warning with its place", () => {
  const validators = [{ where: { $where: "true" }, error: "no" }];
  const listeners = [
    { event: "submit", actions: [] },
    { event: "fields.a.value", actions: [{ component: "Snackbar" }] },
  ];
  const fields = [field("a", "Text", { styles: "color: red", validators }), field("b", "Map"), 3];
  const { warnings } = fromMson(formOf(fields, { listeners }));
  assert.deepEqual(warnings.map(({ place }) => place).sort(), [
    "#/fields/0/styles",
    "#/fields/0/validators/0",
    "#/fields/1",
    "#/fields/2",
    "#/listeners/0",
    "#/listeners/1/actions/0",
  ]);
});

test("anything but a form is refused", () => {
  for (const input of [undefined, "{}", [], { type: "object" }, { component: "Form", fields: {} }])
    assert.throws(
      () => fromMson(input),
      (error) => error instanceof FormloomError && /expects an MSON form/.test(error.message),
    );
});

test("braces that are no template stay in a text", () => {
  const validators = [{ where: { value: "x" }, error: "not {{ value }} but {{value}}" }];
  const [error] = errors(open([field("a", "Text", { validators })], {}, { a: "x" }));
  assert.equal(error.replace("\u2060", ""), "/a not {{ value }} but x");
});

test("a template for a property that the field lacks, and a first value that is no date, are warnings", () => {
  const validators = [{ where: { value: "x" }, error: "{{constructor}}" }];
  const { warnings } = fromMson(formOf([field("a", "Text", { validators }), field("b", "Date", { value: "soon" })]));
  assert.deepEqual(
    warnings.map(({ place }) => place),
    ["#/fields/0/validators/0", "#/fields/1/value"],
  );
});

test("hideLabel leaves the label to screen readers", () => {
  const { schema, warnings } = fromMson(formOf([field("a", "Text", { label: "Search", hideLabel: true })]));
  assert.deepEqual(warnings, []);
  assert.equal(schema.properties.a.title, "Search");
  assert.equal(schema.properties.a["x-form"].hideLabel, true);
});
