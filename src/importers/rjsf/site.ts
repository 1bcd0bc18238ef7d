// What a value's subschemas say about the kind of control that it needs.
import { isObject, toList, typeOf, type Json, type JsonObject } from "../../json/value.js";
import type { LooseSchema } from "../loose.js";
import { keywordOf, partsOf } from "../settings.js";
import { COMBINERS } from "../subschemas.js";
import type { Site } from "./job.js";
import type { Ui } from "./ui.js";

const listedIn = (part: JsonObject) => (part.enum as Json[] | undefined) ?? toList(part.const).slice();

/** The values of `enum`, or of branches that each stand for some. */
export function valuesOf(document: LooseSchema, schemas: JsonObject[]): Json[] | undefined {
  const listed = keywordOf(document, schemas, "enum");
  if (listed) return listed as Json[];
  const branches = toList(keywordOf(document, schemas, "oneOf") ?? keywordOf(document, schemas, "anyOf"));
  const lists = branches.filter(isObject).map((branch) => {
    const parts = partsOf(document, branch, COMBINERS);
    return parts[0]!.type === "null" ? [null] : parts.flatMap(listedIn);
  });
  return lists.length && lists.every((list) => list.length) ? lists.flat() : undefined;
}

function soleTypeOf(parts: JsonObject[]): string | undefined {
  const declared = parts.flatMap((part) => toList(part.type));
  const implied = (part: JsonObject) =>
    part.properties || part.additionalProperties ? "object" : part.items ? "array" : listedIn(part).map(typeOf);
  const types = new Set(declared.length ? declared : parts.flatMap(implied));
  types.delete("null");
  if (types.delete("integer")) types.add("number");
  return types.size === 1 ? ([...types][0] as string) : undefined;
}

/** `others` are the subschemas that describe the same value further out. */
export function siteOf(document: LooseSchema, schema: JsonObject, others: JsonObject[], ui: Ui): Site {
  const schemas = [schema, ...others];
  const parts = partsOf(document, schemas, COMBINERS);
  const keyword = (name: string) => parts.find((part) => Object.hasOwn(part, name))?.[name];
  const items = parts.map((part) => part.items).filter(isObject);
  const type = soleTypeOf(parts);
  const isSet = type === "array" && keyword("uniqueItems") === true;
  const values = valuesOf(document, isSet ? items : schemas);
  return { schema, ui, type, values, keyword, itemKeyword: (name) => keywordOf(document, items, name) };
}
