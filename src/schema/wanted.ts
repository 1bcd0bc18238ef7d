// What a subschema asks for, in brief, for the faults of the keywords that only test with it.
import { isString, toList, toText, type JsonObject } from "../json/value.js";
import { allowedTypes, allowedValues, closure, memoize, propertyKeys, propertySchemas } from "./outline.js";
import type { Choice, Fault, Schema } from "./schema.js";

const SIGNS = { minimum: "≥", exclusiveMinimum: ">", maximum: "≤", exclusiveMaximum: "<" };

/** The values of a choice whose every branch lists its values: an `enum` with labels. */
export function choiceValues({ branches }: Choice) {
  const lists = branches.map((branch) => allowedValues(closure(branch)));
  return lists.every(Boolean) ? lists.flatMap((list) => list!) : undefined;
}

const listedValues = (schemas: Schema[]) =>
  allowedValues(schemas) ?? schemas.flatMap(({ choices }) => choices.map(choiceValues)).find(Boolean);

const noteIn = (schemas: Schema[], keyword: string) => schemas.find(({ source }) => keyword in source)?.source[keyword];

const valuesText = (schemas: Schema[]) => listedValues(schemas)?.map(toText).join(" / ");

/** The `kind` of item that `contains` counts, or its `types` if it asks for no more than those. */
export const kindParams = memoize((wanted: Schema): JsonObject => {
  const schemas = closure(wanted);
  const tags = propertyKeys(schemas).flatMap((key) => {
    const values = valuesText(propertySchemas(schemas, key));
    return values ? `${key} = ${values}` : [];
  });
  const bounds = Object.entries(SIGNS).flatMap(([keyword, sign]) => {
    const limit = noteIn(schemas, keyword);
    return typeof limit === "number" ? `${sign} ${limit}` : [];
  });
  const kind = [
    noteIn(schemas, "title"),
    valuesText(schemas),
    tags.join(", "),
    bounds.join(", "),
    ...["description", "format", "pattern"].map((keyword) => noteIn(schemas, keyword)),
    schemas.flatMap(({ required }) => [...required]).join(", "),
  ].find((text) => isString(text) && text);
  if (kind) return { kind };
  const types = allowedTypes(schemas);
  return types?.length && schemas.flatMap(({ checks }) => checks).length === 1 ? { types } : {};
});

/** The fault of a key that `propertyNames` refuses, with `names` that it would take, or else its `pattern`. */
export const nameFault = memoize((rule: Schema): Fault => {
  const schemas = closure(rule);
  const names = toList(listedValues(schemas) ?? noteIn(schemas, "examples")).filter(isString);
  const pattern = noteIn(schemas, "pattern");
  const params: JsonObject = names.length ? { names } : pattern ? { pattern } : {};
  return { keyword: "propertyNames", params };
});
