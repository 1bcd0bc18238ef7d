// What kind of value some subschemas describe. Nothing here changes them.
import { isObject, toList, type JsonObject } from "../../json/value.js";
import type { LooseSchema } from "../loose.js";
import { keywordOf, partsOf } from "../settings.js";

/** The parts that apply whatever the value. */
export const fixedPartsOf = (document: LooseSchema, schemas: JsonObject[]) => partsOf(document, schemas, ["allOf"]);

/** The subschemas of a list's rows. */
export const itemsOf = (document: LooseSchema, schemas: JsonObject[]): JsonObject[] =>
  fixedPartsOf(document, schemas)
    .map(({ items }) => items)
    .filter(isObject);

/** The values to choose from, each as a subschema with a `const`. */
export function choicesOf(document: LooseSchema, schemas: JsonObject[]): JsonObject[] | undefined {
  const [values, oneOf, anyOf] = ["enum", "oneOf", "anyOf"].map((keyword) => keywordOf(document, schemas, keyword));
  if (Array.isArray(values)) return values.map((value) => ({ const: value }));
  const choices = toList(oneOf ?? anyOf).map((branch) =>
    isObject(branch) ? fixedPartsOf(document, [branch]).find((part) => "const" in part) : undefined,
  );
  return choices.length && choices.every(isObject) ? choices : undefined;
}

/** Its one type apart from null, "choice", "constant", or undefined if it may have several. */
export function kindOf(document: LooseSchema, schemas: JsonObject[]): string | undefined {
  const has = (keyword: string) => keywordOf(document, schemas, keyword);
  const types = toList(has("type")).filter((type) => type !== "null");
  if (choicesOf(document, schemas)) return "choice";
  if (has("const") !== undefined) return "constant";
  if (types.length) return types.length === 1 ? (types[0] as string) : undefined;
  return has("properties") ? "object" : has("items") ? "array" : undefined;
}

/** Whether it is an object whose members each fit in a cell of a table. */
export function isFlat(document: LooseSchema, schemas: JsonObject[]): boolean {
  const parts = fixedPartsOf(document, schemas);
  const members = parts.flatMap(({ properties }) => Object.values(properties ?? {}) as JsonObject[]).filter(isObject);
  const isSimple = (member: JsonObject) => !["object", "array", undefined].includes(kindOf(document, [member]));
  return members.length > 0 && members.every(isSimple) && !parts.some((part) => part.oneOf ?? part.anyOf);
}
