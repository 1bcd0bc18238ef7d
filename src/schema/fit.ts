import { hasType, isEqual, isObject, type Json } from "../json/value.js";
import { allowedTypes, allowedValues, impliedType, propertySchemas } from "./outline.js";
import type { Schema } from "./schema.js";

// Each kind of evidence outweighs any amount of the kinds below it.
const TYPE = 1e9;
const TAG = 1e6;
const KEY = 10;

function typeFit(schemas: Schema[], value: Json): number {
  const types = allowedTypes(schemas);
  if (types) return types.some((type) => hasType(value, type)) ? 0 : -1;
  return hasType(value, impliedType(schemas) ?? "") ? 0 : -0.5;
}

/**
 * How much a value looks as if it was meant for a schema, whether or not it is valid: by type, then by constant
 * properties, then by keys. It looks one level deep, so its cost does not grow with the data below.
 */
export function fit(schemas: Schema[], value: Json): number {
  let score = TYPE * typeFit(schemas, value);
  // Between a list of values and free text, the list is the better home for its members only.
  const values = allowedValues(schemas);
  if (values) score += values.some((allowed) => isEqual(allowed, value)) ? 1 : -1;
  if (!isObject(value)) return score;
  for (const key of Object.keys(value)) {
    const described = propertySchemas(schemas, key);
    const tags = allowedValues(described);
    const matchesPattern = schemas.some(({ patterns }) => patterns.some(([pattern]) => pattern.test(key)));
    if (tags) score += (tags.length > 1 ? KEY : TAG) * (tags.some((tag) => isEqual(tag, value[key])) ? 1 : -1);
    if (described.length) score += KEY * (2 + typeFit(described, value[key]!));
    else if (matchesPattern) score += KEY;
    else if (schemas.some((schema) => schema.additional?.forbidden)) score -= KEY;
  }
  for (const { required } of schemas) for (const key of required) score += Object.hasOwn(value, key) ? 1 : -1;
  return score;
}

/** The first of the items with the highest score. */
export function best<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}
