// Keywords as drafts before 2020-12, and OpenAPI 3.0, spelt them.
import { getOwn, isObject, toList, type Json } from "../json/value.js";
import { allOf, choice, not, prefixItems, properties, slot } from "./applicators.js";
import { bounds, required, type } from "./assertions.js";
import type { Keyword, Keywords } from "./keyword.js";

/** `items` as one schema, or as a tuple that `additionalItems` continues. */
export const listItems: Keyword = (rule, context) => {
  if (!Array.isArray(rule)) return slot("items")(rule, context);
  prefixItems(rule, context);
  const rest = context.schema.source.additionalItems;
  if (rest !== undefined) slot("items")(rest, context);
};

/** A bound that a boolean beside it makes exclusive. */
const flagged = (name: "minimum" | "maximum", flag: "exclusiveMinimum" | "exclusiveMaximum"): Keywords => ({
  [name]: (rule, context) => {
    const keyword = context.schema.source[flag] === true ? flag : name;
    bounds[keyword](rule, { ...context, keyword });
  },
  [flag]: (rule, context) => typeof rule === "boolean" || bounds[flag](rule, context),
});

export const flaggedBounds = { ...flagged("minimum", "exclusiveMinimum"), ...flagged("maximum", "exclusiveMaximum") };

/** `required: true` on the property itself, beside the later list of names. */
export const flaggedRequired: Keywords = {
  properties(rule, context) {
    properties(rule, context);
    const flagged = [...context.schema.properties].filter(([, child]) => getOwn(child.source, "required") === true);
    if (flagged.length) context.schema.require(flagged.map(([key]) => key));
  },
  required: (rule, context) => typeof rule === "boolean" || required(rule, context),
};

const asUnion = (rule: Json): Json[] => toList(rule).map((entry) => (isObject(entry) ? entry : { type: entry }));

/** Draft 3's `type`, which may be "any" or list whole schemas. */
export const unionType: Keyword = (rule, context) => {
  const entries = toList(rule);
  if (entries.includes("any")) return;
  if (entries.some(isObject)) choice(asUnion(rule), { ...context, keyword: "anyOf" });
  else type(rule, context);
};

export const nullableType: Keyword = (rule, context) =>
  unionType(context.schema.source.nullable === true ? [...toList(rule), "null"] : rule, context);

export const disallow: Keyword = (rule, context) => not({ type: asUnion(rule) }, { ...context, keyword: "not" });

export const extend: Keyword = (rule, context) => allOf([...toList(rule)], context);
