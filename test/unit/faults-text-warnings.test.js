import assert from "node:assert/strict";
import { test } from "node:test";
import { ask, create } from "formloom/all";
import { faults, number, object, string } from "./forms.js";

function warningsOf(schema, options) {
  const warnings = [];
  create(schema, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

const fits = (schema, pointer) => warningsOf(schema, { ui: { [pointer]: { label: "A" } } }).length === 0;

test("an unknown option is reported, with the one that was probably meant", () => {
  assert.deepEqual(warningsOf(string, { readonly: true, somethingElse: 1 }), [
    { place: "options.readonly", message: 'unknown option "readonly". Did you mean "readOnly"?' },
    { place: "options.somethingElse", message: 'unknown option "somethingElse". It is ignored' },
  ]);
});

test("warnings go to the console unless they are listened for", (context) => {
  const { mock } = context.mock.method(console, "warn", () => {});
  warningsOf(string, { local: "de" });
  ask(object({ a: string }), { a: "b" }, { interactive: false, hexadecimal: true, onInvalid() {} });
  assert.equal(mock.callCount(), 0);
  create(string, { local: "de" }).setData("a");
  assert.equal(mock.callCount(), 1);
  assert.match(mock.calls[0].arguments[0], /options\.local: .*"locale"/);
});

test("a ui pointer that fits nothing is reported", () => {
  const schema = object({ name: string, no: false, rows: { items: object({ n: number }) }, kind: { enum: [1] } });
  for (const pointer of ["/nmae", "/name/first", "/no", "/rows/n", "/rows/*/m", "/kind/*"])
    assert.equal(fits(schema, pointer), false, pointer);
  for (const pointer of ["", "/name", "/rows/*/n", "/rows/3/n", "/*"]) assert.ok(fits(schema, pointer), pointer);
  assert.equal(warningsOf(schema, { ui: { "/nmae": {} } })[0].place, 'options.ui["/nmae"]');
});

test("a ui pointer may fit any branch, condition or free-form object", () => {
  const schema = object(
    {
      self: { $ref: "#" },
      free: { type: "object" },
      either: { anyOf: [object({ a: string }), { type: "object" }] },
      picked: { oneOf: [object({ a: string }), object({ b: string })] },
      map: { patternProperties: { "^x": object({ a: string }) } },
    },
    { if: { required: ["free"] }, else: object({ late: string }), dependentSchemas: { map: object({ too: string }) } },
  );
  for (const pointer of ["/self/self/late", "/too", "/free/a/b", "/either/z", "/picked/b", "/map/x1/a"])
    assert.ok(fits(schema, pointer), pointer);
  for (const pointer of ["/self/self/z", "/picked/z", "/map/y"]) assert.equal(fits(schema, pointer), false, pointer);
});

test("a default that its schema rejects is reported", () => {
  const address = object({ city: string, zip: string }, { required: ["zip"] });
  const schema = object(
    {
      good: { ...number, default: 1 },
      partial: { ...address, default: { city: "Rome" } },
      low: { ...number, minimum: 2, default: 1 },
      referred: { $ref: "#/$defs/size", default: "XL" },
      member: { ...address, default: { city: 1 } },
    },
    { $defs: { size: { enum: ["S"] } } },
  );
  assert.deepEqual(
    warningsOf(schema).map(({ place }) => place),
    ["low", "referred", "member"].map((key) => `#/properties/${key}/default`),
  );
});

async function checked(answer) {
  const warnings = [];
  const form = create(object({ a: { ...string, "x-form": { check: "judge" } } }), {
    functions: { judge: ({ value }) => value && answer },
    onWarning: ({ place }) => warnings.push(place),
  });
  form.setData({ a: "b" });
  form.setValue("/a", "c");
  await form.settled();
  return [form.getErrors().map(({ message }) => message), warnings];
}

test("a check that returns false fails, and one that returns true or nothing passes", async () => {
  for (const answer of [false, Promise.resolve(false)])
    assert.deepEqual(await checked(answer), [["A is not valid"], []]);
  for (const answer of [true, undefined, null, ""]) assert.deepEqual(await checked(answer), [[], []]);
});

test("a check that returns anything else is reported once, and its messages still fail", async () => {
  assert.deepEqual(await checked(["Too short", "Taken"]), [["Too short"], ["options.functions.judge"]]);
  for (const answer of [[], { valid: true }, 1])
    assert.deepEqual(await checked(answer), [[], ["options.functions.judge"]]);
});

test("a form without a page is not sent again until its async listener has finished", async () => {
  const form = create(string);
  form.setData("a");
  const { context } = form.field("");
  let finish;
  form.on("submit", () => new Promise((resolve) => (finish = resolve)));
  assert.deepEqual([context.submit(), context.delivery, context.submit()], [true, "sending", false]);
  await form.settled();
  finish();
  await new Promise((resolve) => setTimeout(resolve));
  assert.deepEqual([context.delivery, context.submit(), faults(form)], [undefined, true, []]);
  form.setData("b");
  assert.deepEqual([context.delivery, context.submit()], [undefined, true]);
});
