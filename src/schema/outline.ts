// What a schema says before there is any data.
import { ensure, fingerprint, typeOf, type Json } from "../json/value.js";
import { alwaysApplied, sometimesApplied, type Schema } from "./schema.js";

/** Remembers a function's result for each object that it is given, unless that is undefined. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => ensure(known, key, compute);
}

/** A schema and all that always applies with it, outermost first. */
export const closure = memoize((schema: Schema): Schema[] => {
  const found = new Set([schema]);
  for (const next of found) for (const inner of alwaysApplied(next)) found.add(inner);
  return [...found];
});

/** The closures of what these schemas say about one property. */
export const propertySchemas = (schemas: Schema[], key: string): Schema[] =>
  schemas.flatMap(({ properties }) => (properties.has(key) ? closure(properties.get(key)!) : []));

export const propertyKeys = (schemas: Schema[]): string[] => [
  ...new Set(schemas.flatMap((schema) => [...schema.properties.keys()])),
];

/** The values that every one of the lists holds, or undefined when there is no list. */
function commonValues(lists: (Json[] | undefined)[]): Json[] | undefined {
  return lists.reduce((common, list) => {
    if (!common || !list) return common ?? list;
    const allowed = new Set(list.map(fingerprint));
    return common.filter((value) => allowed.has(fingerprint(value)));
  }, undefined);
}

/** The only values that these schemas allow together, if they list them. */
export const allowedValues = (schemas: Schema[]): Json[] | undefined =>
  schemas.length === 1 ? schemas[0]!.values : commonValues(schemas.map((schema) => schema.values));

/** The types that these schemas allow together, or undefined for any. "integer" is left out beside "number". */
export function allowedTypes(schemas: Schema[]): string[] | undefined {
  const only = schemas.length === 1 ? schemas[0]!.types : undefined;
  // Most values have one schema, which names one type.
  if (only?.length === 1) return only as string[];
  const types = commonValues(schemas.map(typesOf)) as string[] | undefined;
  return types?.includes("number") ? types.filter((type) => type !== "integer") : types;
}

/** Most schemas name one type, and need no list of their own. */
const typesOf = (schema: Schema): string[] | undefined =>
  schema.types?.length === 1 && schema.types[0] !== "number" ? (schema.types as string[]) : expandedTypes(schema);

const expandedTypes = memoize(({ types, values, forbidden }: Schema) => {
  const listed = forbidden
    ? []
    : (types ?? values?.map((value) => (Number.isInteger(value) ? "integer" : typeOf(value))));
  return listed && [...new Set(listed.includes("number") ? [...listed, "integer"] : listed)];
});

const TELLTALES: [type: string, keywords: string[]][] = [
  ["object", ["properties", "patternProperties", "additionalProperties", "propertyNames"]],
  ["object", ["dependencies", "dependentRequired", "dependentSchemas"]],
  ["array", ["items", "prefixItems", "contains", "minItems"]],
  ["string", ["pattern", "format", "minLength", "maxLength"]],
  ["number", ["minimum", "maximum", "multipleOf"]],
];

/** The type that the keywords of schemas without a `type` are written for. */
export const impliedType = (schemas: Schema[]): string | undefined =>
  TELLTALES.find(([, keywords]) => schemas.some(({ source }) => keywords.some((keyword) => keyword in source)))?.[0];

/** These schemas, and all that may speak of the same value in any branch. `withTests` adds the tests of conditionals. */
export function withAlternatives(schemas: Schema[], { withTests = false } = {}): Schema[] {
  const found = new Set(schemas);
  for (const schema of found) {
    const tests = withTests ? schema.conditionals.map(({ test }) => test) : [];
    for (const other of [...alwaysApplied(schema), ...sometimesApplied(schema), ...tests]) found.add(other);
  }
  return [...found];
}
