// How the formats of definitions are told apart.
import type { Json, JsonObject } from "formloom";
import { getOwn, isObject, toText } from "./json.js";

const SCHEMA_TYPE = /^(object|array|string|number|integer|boolean|null|any)$/;
const SHORTHAND_TYPE = /^(string|text|number|boolean|dropdown)$/;
const MITHRIL_TYPE =
  /^(text|textarea|number|email|url|color|date|time|datetime|checkbox|switch|radio|select|options|tags|section|md|markdown|likert|rating|file|base64|autocomplete)$/;

const lettersOf = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^a-z]/g, "");
const isNamed = (pattern: RegExp, value: unknown) => typeof value === "string" && pattern.test(value);
const isSchemaMap = (map: unknown) =>
  isObject(map) && Object.values(map).every((one) => isObject(one) || typeof one === "boolean");
const isInstance = (value: unknown) => isObject(value) && "_id" in value && isNamed(/^(page|config)\b/, value._type);

export function isMithril(list: Json | undefined): boolean {
  const isField = (one: Json): one is JsonObject => isObject(one) && (typeof one.id === "string" || "type" in one);
  const isTelling = ({ type, label, options }: JsonObject) =>
    isNamed(MITHRIL_TYPE, type) || isMithril(type) || (label && options);
  return Array.isArray(list) && list.every(isField) && list.some(isTelling);
}

/** Whether an object has a keyword that data is unlikely to have. */
const hasSchemaShape = (value: JsonObject) =>
  ["properties", "patternProperties", "$defs", "definitions"].some((key) => isSchemaMap(value[key])) ||
  ["allOf", "anyOf", "oneOf", "enum", "prefixItems"].some((key) => Array.isArray(value[key])) ||
  ["$ref", "x-form", "additionalProperties"].some((key) => key in value);

/** The type names in a shorthand. A list of choices has none, and whatever else it holds is returned as it is. */
function leavesOf(spec: unknown): unknown[] {
  if (Array.isArray(spec)) return spec.length === 1 ? leavesOf(spec[0]) : [];
  if (!isObject(spec)) return [spec];
  if ("$type" in spec) return leavesOf(spec.$type);
  return Object.entries(spec).flatMap(([key, inner]) => (key.startsWith("$") ? [] : leavesOf(inner)));
}

export function isShorthand(value: Json): boolean {
  const leaves = leavesOf(value);
  return isObject(value) && leaves.length > 0 && leaves.every((leaf) => isNamed(SHORTHAND_TYPE, leaf));
}

/** Documents have `$schema` too, but theirs is not a draft. */
export const declaresDraft = (value: Json): boolean => isNamed(/\/\/json-schema\.org\//, getOwn(value, "$schema"));

export const isOpenApi = (value: Json): boolean =>
  isObject(value) &&
  /^[23](\.|$)/.test(toText(value.openapi ?? value.swagger)) &&
  ["info", "paths", "components", "definitions"].some((key) => key in value);

export const isCrd = (value: Json): boolean => getOwn(value, "kind") === "CustomResourceDefinition";

export const isMson = (value: Json): boolean => getOwn(value, "component") === "Form";

export const isFormBuilder = (value: Json): boolean => Object.values(value ?? {}).some(isInstance);

/** Whether a value has a `type` that JSON Schema knows. */
export const namesType = (value: Json): boolean =>
  [getOwn(value, "type")].flat().some((type) => isNamed(SCHEMA_TYPE, type));

export function looksLikeSchema(value: Json): boolean {
  if (!isObject(value)) return typeof value === "boolean";
  const hasType = namesType(value);
  const count = Object.keys(value).length;
  if (count === 0 || (hasType && count === 1)) return true;
  // "Object" is a slip in a schema, which its error then names. "Feature" belongs to a document.
  const hasSlip = typeof value.type === "string" && SCHEMA_TYPE.test(lettersOf(value.type));
  return (hasType || hasSlip || !("type" in value)) && hasSchemaShape(value);
}
