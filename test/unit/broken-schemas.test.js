import assert from "node:assert/strict";
import { test } from "node:test";
import { create, FormloomError, validate } from "formloom";

/** A subschema, the keyword to blame, and the cause. */
const broken = [
  [{ $ref: "#/$defs/gone" }, "$ref", /cannot find "#\/\$defs\/gone"/],
  [{ $ref: "other.json" }, "$ref", /options\.schemas/],
  [{ $ref: 5 }, "$ref", /a string/],
  [{ pattern: "(" }, "pattern", /regular expression/],
  [{ patternProperties: { "[": {} } }, "patternProperties", /regular expression/],
  [{ type: "text" }, "type", /must be/],
  [{ minLength: "3" }, "minLength", /must be/],
  [{ maximum: "3" }, "maximum", /number/],
  [{ multipleOf: 0 }, "multipleOf", /must be/],
  [{ enum: "a" }, "enum", /list/],
  [{ required: "a" }, "required", /list/],
  [{ properties: [] }, "properties", /an object/],
  [{ properties: { b: "string" } }, "properties/b", /must be a schema/],
  [{ oneOf: {} }, "oneOf", /list of schemas/],
  [{ allOf: [{}, 5] }, "allOf/1", /must be a schema/],
];

for (const [part, keyword, cause] of broken)
  test(`${JSON.stringify(part)} is refused with its place and cause`, () => {
    const schema = { properties: { a: part } };
    for (const use of [() => create(schema), () => validate(schema, {})])
      assert.throws(use, (error) => {
        assert.ok(error instanceof FormloomError, error);
        assert.ok(error.message.includes(`#/properties/a/${keyword}`), error.message);
        assert.match(error.message, cause);
        return true;
      });
  });

test("something that is not a schema is refused", () => {
  for (const schema of [undefined, null, "{}", 5, []]) assert.throws(() => create(schema), FormloomError);
});

test("a reference loop that consumes no data is refused", () => {
  const schema = { $ref: "#/$defs/a", $defs: { a: { $ref: "#/$defs/b" }, b: { $ref: "#/$defs/a" } } };
  assert.throws(() => create(schema), /loop/);
});
