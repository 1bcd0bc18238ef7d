// Generators of schemas, data and edits. They share a few keys and values, so that data often fits by chance.
import fc from "fast-check";

const key = fc.constantFrom("a", "a", "a", "b", "b", "c", "kind", "__proto__", "", "a/b");
const scalar = fc.constantFrom("x", "y", "long", "", 0, 1, 2.5, true, false, null);
const typeName = fc.constantFrom("string", "number", "integer", "boolean", "null", "object", "array");
const keys = fc.uniqueArray(key, { maxLength: 2 });

/** Unlike `fc.dictionary`, this keeps the order in which the keys were drawn. */
const objectOf = (value, maxLength = 3) => fc.array(fc.tuple(key, value), { maxLength }).map(Object.fromEntries);
const listOf = (value) => fc.array(value, { minLength: 1, maxLength: 3 });
const some = (needed, optional = {}) =>
  fc.record({ ...optional, ...needed }, { requiredKeys: Object.keys(needed), noNullPrototype: true });
const is = fc.constant;

function jsonTo(depth) {
  if (!depth) return scalar;
  const inner = jsonTo(depth - 1);
  return fc.oneof(scalar, objectOf(inner), objectOf(inner), fc.array(inner, { maxLength: 3 }));
}

const leaf = fc.oneof(
  some({ type: typeName }),
  some({ type: typeName, default: scalar }),
  some({ type: fc.uniqueArray(typeName, { minLength: 2, maxLength: 3 }) }),
  some({ type: is("string"), minLength: is(2) }),
  some({ minimum: is(1) }, { type: is("number") }),
  some({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }) }),
  some({ const: scalar }),
  fc.constantFrom(true, false, {}),
);

const condition = fc.oneof(
  fc.tuple(key, scalar).map(([name, value]) => ({ properties: { [name]: { const: value } } })),
  fc.tuple(key, scalar).map(([name, value]) => ({ properties: { [name]: { const: value } }, required: [name] })),
  some({ required: keys }),
);

const withTags = (branches) =>
  branches.map((branch, index) => ({
    ...branch,
    properties: { ...branch.properties, kind: { const: ["x", "y", "long"][index] } },
  }));

/** `reach` names the keywords that look at what other subschemas did, which only some tests want. */
function schemaTo(depth, reach) {
  if (!depth) return leaf;
  const same = schemaTo(depth - 1, reach);
  // A reference to the root is only safe where it consumes data.
  const child = fc.oneof({ arbitrary: same, weight: 9 }, { arbitrary: is({ $ref: "#" }), weight: 1 });
  const properties = objectOf(child);
  const object = some({ properties }, { type: is("object"), required: keys });
  const extend = (more) => fc.tuple(object, more).map(([base, added]) => ({ ...base, ...added }));
  const branches = fc.oneof(listOf(same), listOf(object), listOf(object).map(withTags));
  const logic = fc.oneof(
    some({ oneOf: branches }),
    some({ anyOf: branches }),
    some({ allOf: branches }),
    some({ not: fc.oneof(same, condition) }),
    some({ if: condition, then: object }, { else: object }),
    some({ dependentRequired: objectOf(keys) }),
    some({ dependentSchemas: objectOf(object) }),
  );
  const list = fc.oneof(
    some({ items: child }, { type: is("array"), minItems: is(1), uniqueItems: is(true) }),
    some({ prefixItems: listOf(child) }, { type: is("array"), items: child }),
    some({ contains: same }),
  );
  const map = fc.oneof(
    some({ additionalProperties: child }, { propertyNames: is({ maxLength: 1 }), minProperties: is(1) }),
    some({ patternProperties: some({ "^a": child }) }, { additionalProperties: child }),
  );
  const rest = fc.oneof(is(false), leaf);
  const closed = fc
    .tuple(fc.oneof(extend(logic), logic, list), some({ unevaluatedProperties: rest }, { unevaluatedItems: rest }))
    .map(([base, added]) => ({ ...base, ...added }));
  return fc.oneof(leaf, object, list, extend(map), logic, extend(logic), extend(logic), ...(reach ? [closed] : []));
}

/** Passing through text makes every subschema an object of its own, as in a file. */
const asParsed = (value) => JSON.parse(JSON.stringify(value));

export const schemas = fc.oneof({ arbitrary: schemaTo(2, true), weight: 5 }, schemaTo(3, true)).map(asParsed);
export const schemasWithoutUnevaluated = schemaTo(2, false).map(asParsed);
export const values = jsonTo(3).map(asParsed);

const part = some({ properties: objectOf(schemaTo(1, false)) }, { required: keys });
const rule = some({ if: condition, then: part }, { else: part });
const onKind = some(
  { if: fc.constantFrom("x", "y").map((tag) => ({ properties: { kind: { const: tag } } })), then: part },
  { else: part },
);

/** An object whose property "kind" decides what else applies, with data in which that is "x". */
export const switches = fc.tuple(
  fc
    .oneof(some({ allOf: listOf(fc.oneof(onKind, rule)) }), some({ oneOf: fc.tuple(part, part).map(withTags) }))
    .map(asParsed),
  objectOf(jsonTo(1), 5).map((data) => asParsed({ ...data, kind: "x" })),
);

const step = fc.oneof({ arbitrary: key, weight: 5 }, { arbitrary: fc.constantFrom("0", "1"), weight: 1 });
const toPointer = (steps) => steps.map((name) => `/${name.replaceAll("/", "~1")}`).join("");
const path = fc.oneof(fc.tuple(step).map(toPointer), fc.array(step, { maxLength: 3, size: "max" }).map(toPointer));

/** Lists of `[path, value]` for `setValue`. Some paths cannot be set. */
export const edits = fc.array(fc.tuple(path, fc.oneof(scalar, scalar, is(undefined), jsonTo(2).map(asParsed))), {
  minLength: 1,
  maxLength: 6,
});
