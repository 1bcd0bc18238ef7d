// Writes schemas again with the builder, one method call for each keyword of each subschema.
import { isDeepStrictEqual } from "node:util";
import { schema } from "formloom/authoring";

const METHODS = new Map([
  ["then", "thenSchema"],
  ["x-form", "xForm"],
]);
const HOLDS_SCHEMAS_BY_NAME = /^(properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions)$/;
const HOLDS_SCHEMAS =
  /^(not|if|then|else|(all|any|one)Of|items|prefixItems|contains|propertyNames|contentSchema|(additional|unevaluated)(Items|Properties)|extends|type|disallow)$/;

/** The builder for a schema. Keywords that have no method are set by `keyword`, and added to `unknown`. */
function rebuild(source, unknown) {
  const inner = (value) =>
    Array.isArray(value) ? value.map(inner) : value && typeof value === "object" ? rebuild(value, unknown) : value;
  if (typeof source === "boolean") return schema(source);
  return Object.entries(source).reduce((builder, [keyword, value]) => {
    const method = METHODS.get(keyword) ?? keyword;
    if (!builder[method]) {
      unknown.add(keyword);
      return builder.keyword(keyword, value);
    }
    if (HOLDS_SCHEMAS_BY_NAME.test(keyword))
      return builder[method](Object.fromEntries(Object.entries(value).map(([name, one]) => [name, inner(one)])));
    return builder[method](HOLDS_SCHEMAS.test(keyword) ? inner(value) : value);
  }, schema());
}

/** Rebuilds each `{ name, source }`, prints what differs and the figures, and returns whether all came out the same. */
export function compareRebuilt(cases) {
  const same = [];
  for (const { name, source } of cases) {
    const unknown = new Set();
    try {
      if (isDeepStrictEqual(rebuild(source, unknown).json(), source)) same.push([...unknown]);
      else console.log(`${name}: differs`);
    } catch (error) {
      console.log(`${name}: ${error}`);
    }
  }
  const others = same.filter((unknown) => unknown.length > 0);
  console.log(`rebuilt ${same.length}/${cases.length} schemas, ${same.length - others.length} by named methods alone`);
  if (others.length > 0) console.log(`${others.length} need keyword() for: ${[...new Set(others.flat())].join(", ")}`);
  return cases.length > 0 && same.length === cases.length;
}
