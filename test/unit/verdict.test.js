import assert from "node:assert/strict";
import { test } from "node:test";
import Ajv from "ajv";
import { create } from "formloom";
import { create as createAll } from "formloom/all";
import { z } from "zod";

const messages = (form) => form.getErrors().map(({ path, message }) => `${path}: ${message}`);

function judge(schema, data, options) {
  const form = create(schema, options);
  form.setData(data);
  return messages(form);
}

for (const [entry, make] of Object.entries({ formloom: create, "formloom/all": createAll }))
  test(`${entry} shows a Zod refinement at its field, until another field mends it`, () => {
    const pair = z.object({ password: z.string(), again: z.string() });
    const form = make(pair.refine((data) => data.password === data.again, { path: ["again"], error: "No match" }));
    form.setData({ password: "a", again: "b" });
    assert.deepEqual(messages(form), ["/again: No match"]);
    form.setValue("/password", "b");
    assert.equal(form.validate(), true);
  });

test("what both Zod and its JSON Schema find is said once", () => {
  const pet = z.discriminatedUnion("kind", [z.object({ kind: z.literal("cat"), lives: z.int() })]);
  const schema = z.strictObject({ name: z.string().min(3), age: z.int(), pet });
  const found = judge(schema, { name: "x", pet: { kind: "cat" }, stray: 1 });
  assert.deepEqual(
    found.map((line) => line.split(":")[0]),
    ["/name", "/age", "/pet/lives", "/stray"],
  );
});

test("an issue in a list follows its row, and transforms leave the data alone", () => {
  const tag = z.string().refine((text) => text !== "bad", "Not that");
  const form = create(z.object({ tags: z.array(tag.transform((text) => text.length)) }));
  form.setData({ tags: ["a", "bad"] });
  form.setValue("/tags/0", undefined);
  assert.deepEqual(messages(form), ["/tags/0: Not that"]);
  assert.deepEqual(form.getData(), { tags: ["bad"] });
});

test("an async refinement holds up the verdict, and a late answer to old data is dropped", async () => {
  let release;
  const slow = new Promise((resolve) => (release = resolve));
  const form = create(
    z.object({ user: z.string().refine(async (name) => (name === "slow" ? slow : name !== "ada"), "Taken") }),
  );
  form.setData({ user: "ada" });
  assert.equal(form.validate(), false);
  await form.settled();
  assert.deepEqual(messages(form), ["/user: Taken"]);
  form.setValue("/user", "slow");
  form.setValue("/user", "free");
  setImmediate(release, false);
  await form.settled();
  assert.deepEqual(messages(form), []);
});

test("a validation that throws leaves the form invalid", (t) => {
  t.mock.method(console, "error", () => {});
  const standard = { jsonSchema: { input: () => ({ type: "object" }) }, validate: () => assert.fail("down") };
  assert.deepEqual(judge({ "~standard": standard }, {}), [": This form could not be checked"]);
});

test("a library's schema that has no JSON Schema is refused", () => {
  assert.throws(() => create(z.object({ at: z.date() })), { name: "FormloomError", message: /Date cannot/ });
  assert.throws(() => create({ "~standard": { validate: () => ({}) } }), /does not implement Standard JSON Schema/);
});

test("a JSON Schema that Zod wrote is read as it stands", () => {
  const written = Object.assign(z.toJSONSchema(z.object({ a: z.string() })), { required: [] });
  assert.deepEqual(judge(written, {}), []);
});

const ownAjv = () =>
  new Ajv({ allErrors: true, formats: { sku: /^S\d+$/, email: true } }).addKeyword({
    keyword: "even",
    validate: (_, value) => value % 2 === 0,
    error: { message: "Must be even" },
  });

test("Ajv gives the verdict, with its own keywords and formats", () => {
  const properties = {
    name: { type: "string", "x-form": { widget: "textarea" } },
    seats: { type: "integer", even: true, minimum: 2 },
    code: { type: "string", format: "sku" },
    email: { type: "string", format: "email" },
  };
  const schema = { $id: "https://example.com/order", type: "object", properties, required: ["name"] };
  const ajv = ownAjv();
  assert.deepEqual(judge(schema, { seats: 1, code: "x", email: "x" }, { ajv }), [
    "/name: Name is required",
    "/seats: Must be even",
    "/seats: Seats must be 2 or more",
    "/code: Code must be a valid sku",
  ]);
  assert.deepEqual(judge(schema, { name: "a", email: "x" }, { ajv }), []);
  assert.equal(ajv.getSchema(schema.$id), undefined);
});

test("Ajv's errors about branches that nobody chose are left out", () => {
  const branch = (kind, key, rule) => ({
    type: "object",
    properties: { kind: { const: kind }, [key]: rule },
    required: ["kind", key],
  });
  const schema = { oneOf: [branch("a", "text", { type: "string" }), branch("b", "count", { $ref: "urn:x:even" })] };
  const options = { ajv: ownAjv(), schemas: { "urn:x:even": { type: "integer", even: true } } };
  assert.deepEqual(judge(schema, { kind: "b" }, options), ["/count: Count is required"]);
  assert.deepEqual(judge(schema, { kind: "b", count: 1 }, options), ["/count: Must be even"]);
});

test("an async Ajv keyword is waited for", async () => {
  const ajv = ownAjv().addKeyword({
    keyword: "free",
    async: true,
    validate: async () => false,
    error: { message: "Taken" },
  });
  const form = create({ $async: true, type: "object", properties: { user: { free: true } } }, { ajv });
  form.setData({ user: "ada" });
  await form.settled();
  assert.deepEqual(messages(form), ["/user: Taken"]);
});

test("what Ajv cannot compile is refused when the form is created", () => {
  assert.throws(() => create({ odd: true }, { ajv: ownAjv() }), { place: "options.ajv", message: /unknown keyword/ });
  assert.throws(() => create({}, { ajv: Ajv }), /must be an instance of Ajv/);
});
