// The kinds of definition that the playground reads, and how they are told apart.
import { isObject } from "./json.js";

/** Each format's name, and the function of Formloom that imports it. */
export const FORMATS = {
  schema: { name: "JSON Schema" },
  document: { name: "JSON document" },
  formBuilder: { name: "Form Builder", importer: "fromFormBuilder" },
  mithril: { name: "mithril-ui-form", importer: "fromMithril" },
  mson: { name: "MSON", importer: "fromMson" },
  shorthand: { name: "Shorthand", importer: "fromShorthand" },
};

const SCHEMA_TYPE = /^(object|array|string|number|integer|boolean|null|any)$/;
const SHORTHAND_TYPE = /^(string|text|number|boolean|dropdown)$/;
const MITHRIL_TYPE =
  /^(text|textarea|number|email|url|color|date|time|datetime|checkbox|switch|radio|select|options|tags|section|md|markdown|likert|rating|file|base64|autocomplete)$/;

const lettersOf = (text) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^a-z]/g, "");
const isNamed = (pattern, value) => typeof value === "string" && pattern.test(value);
const isSchemaMap = (map) =>
  isObject(map) && Object.values(map).every((one) => isObject(one) || typeof one === "boolean");
const isInstance = (value) => isObject(value) && "_id" in value && isNamed(/^(page|config)\b/, value._type);

function isMithril(list) {
  const isField = (one) => isObject(one) && (typeof one.id === "string" || "type" in one);
  const isTelling = ({ type, label, options }) =>
    isNamed(MITHRIL_TYPE, type) || (Array.isArray(type) && isMithril(type)) || (label && options);
  return list.every(isField) && list.some(isTelling);
}

/** Whether an object has a keyword that data is unlikely to have. */
const hasSchemaShape = (value) =>
  ["properties", "patternProperties", "$defs", "definitions"].some((key) => isSchemaMap(value[key])) ||
  ["allOf", "anyOf", "oneOf", "enum", "prefixItems"].some((key) => Array.isArray(value[key])) ||
  ["$ref", "x-form", "additionalProperties"].some((key) => key in value);

/** The type names in a shorthand. A list of choices has none, and whatever else it holds is returned as it is. */
function leavesOf(spec) {
  if (Array.isArray(spec)) return spec.length === 1 ? leavesOf(spec[0]) : [];
  if (!isObject(spec)) return [spec];
  if ("$type" in spec) return leavesOf(spec.$type);
  return Object.entries(spec).flatMap(([key, inner]) => (key.startsWith("$") ? [] : leavesOf(inner)));
}

function isShorthand(value) {
  const leaves = leavesOf(value);
  return leaves.length > 0 && leaves.every((leaf) => isNamed(SHORTHAND_TYPE, leaf));
}

/** The key in FORMATS that a value most likely has. */
export function recognise(value) {
  if (typeof value === "boolean") return "schema";
  if (Array.isArray(value)) return value.some(isInstance) ? "formBuilder" : isMithril(value) ? "mithril" : "document";
  if (!isObject(value)) return "document";
  // Documents have `$schema` too, but theirs is not a draft.
  if (isNamed(/\/\/json-schema\.org\//, value.$schema)) return "schema";
  if (value.component === "Form") return "mson";
  if (Object.values(value).some(isInstance)) return "formBuilder";
  const hasType = [value.type].flat().some((type) => isNamed(SCHEMA_TYPE, type));
  const count = Object.keys(value).length;
  if (count === 0 || (hasType && count === 1)) return "schema";
  // "Object" is a slip in a schema, which its error then names. "Feature" belongs to a document.
  const hasSlip = typeof value.type === "string" && SCHEMA_TYPE.test(lettersOf(value.type));
  if ((hasType || hasSlip || !("type" in value)) && hasSchemaShape(value)) return "schema";
  if (isShorthand(value)) return "shorthand";
  return hasType ? "schema" : "document";
}

/** A definition as `{ schema, options, warnings }`, made by `library`, which is the Formloom that will draw it. */
export function toSchema(library, format, definition) {
  const { importer } = FORMATS[format];
  if (importer) return library[importer](definition);
  // In a list, since `infer` would read a document that is one string as JSON text.
  const schema = format === "document" ? library.infer([definition], { merge: true }) : definition;
  return { schema, options: {}, warnings: [] };
}
