// Where a schema keeps its subschemas.
import { appendKey } from "../json/pointer.js";
import { isObject, type Json, type JsonObject } from "../json/value.js";

export const HOLD_ONE = [
  ...["items", "additionalItems", "unevaluatedItems", "contains", "not", "if", "then", "else"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
];
export const HOLD_LIST = ["allOf", "anyOf", "oneOf", "prefixItems", "items"];
export const HOLD_NAMED = ["properties", "patternProperties", "dependentSchemas"];
export const HOLD_DEFINITIONS = ["definitions", "$defs"];
export const COMBINERS = ["allOf", "anyOf", "oneOf"];
/** The keywords whose subschemas describe the same value as their parent. */
export const SAME_VALUE = [...COMBINERS, "then", "else", "dependencies", "dependentSchemas"];

/** A subschema, and how its parent holds it. */
export interface Subschema {
  schema: JsonObject;
  keyword: string;
  /** Its name or index, if the keyword holds several. */
  key?: string;
}

const holdsSeveral = (keyword: string, held: Json) =>
  Array.isArray(held)
    ? HOLD_LIST.includes(keyword)
    : isObject(held) && [...HOLD_NAMED, ...HOLD_DEFINITIONS, "dependencies"].includes(keyword);

/** The subschemas one level down, but for `true` and `false`. References are not followed. */
export const subschemasOf = (parent: JsonObject): Subschema[] =>
  Object.entries(parent).flatMap(([keyword, held]): Subschema[] => {
    if (!holdsSeveral(keyword, held))
      return HOLD_ONE.includes(keyword) && isObject(held) ? [{ schema: held, keyword }] : [];
    return Object.entries(held as JsonObject).flatMap(([key, schema]) =>
      isObject(schema) ? { schema, keyword, key } : [],
    );
  });

/** Visits a schema and all that is written inside it, each parent before its subschemas, which it may still change. */
export function eachSubschema(
  schema: JsonObject,
  visit: (schema: JsonObject, place: string) => void,
  place = "#",
): void {
  visit(schema, place);
  for (const inner of subschemasOf(schema)) {
    const holder = appendKey(place, inner.keyword);
    eachSubschema(inner.schema, visit, inner.key === undefined ? holder : appendKey(holder, inner.key));
  }
}
