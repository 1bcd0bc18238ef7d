// Keywords that apply subschemas, to the same value or to its parts.
import { isObject, isString, toList, type Json, type JsonObject } from "../json/value.js";
import { readCount, readNames, readPattern, refuse } from "./assertions.js";
import { readDiscriminator } from "./discriminator.js";
import type { Keyword, KeywordContext } from "./keyword.js";
import { Schema } from "./schema.js";
import { kindParams } from "./wanted.js";

function readList(rule: Json, context: KeywordContext): Schema[] {
  context.expect(Array.isArray(rule), "a list of schemas");
  return (rule as Json[]).map(context.subschema);
}

function readEntries(rule: Json, context: KeywordContext): [string, Json][] {
  context.expect(isObject(rule), "an object");
  return Object.entries(rule as JsonObject);
}

/** A keyword that holds one subschema, kept in the given slot. */
export const slot =
  (name: "additional" | "names" | "items" | "unevaluatedProperties" | "unevaluatedItems"): Keyword =>
  (rule, { schema, subschema }) => {
    schema[name] = subschema(rule);
  };

export const ref: Keyword = (rule, { schema, resolve }) => {
  schema.all = [...schema.all, resolve(rule)];
};

/** `$dynamicRef` and `$recursiveRef` are ordinary references unless their target carries the anchor. */
export const dynamicRef: Keyword = (rule, { schema, resolve }) => {
  const target = resolve(rule);
  const anchor = (rule as string).split("#")[1] ?? "";
  if (anchor ? target.source.$dynamicAnchor === anchor : target.source.$recursiveAnchor)
    schema.dynamic = { anchor, target };
  else schema.all = [...schema.all, target];
};

export const allOf: Keyword = (rule, context) => {
  context.schema.all = context.schema.all.concat(readList(rule, context));
};

export const choice: Keyword = (rule, context) => {
  const { schema, keyword } = context;
  const branches = readList(rule, context);
  schema.choices = [
    ...schema.choices,
    { keyword, branches, discriminator: readDiscriminator(schema.source, branches) },
  ];
};

export const not: Keyword = (rule, context) => {
  const negated = context.subschema(rule);
  const keys = Object.keys(negated.source).length === 1 && negated.source.required;
  (context.schema.negated ??= []).push(negated);
  refuse(context, Array.isArray(keys) ? { keys } : {}, (value, test) => test(negated, value));
};

export const conditional: Keyword = (rule, { schema, subschema }) => {
  const optional = (source: Json | undefined) => (source === undefined ? source : subschema(source));
  const { source } = schema;
  const added = { test: subschema(rule), then: optional(source.then), else: optional(source.else) };
  schema.conditionals = [...schema.conditionals, added];
};

/** `dependencies` and its two successors. Each entry is a conditional that tests for one property. */
export const dependencies: Keyword = (rule, context) => {
  const { schema, keyword } = context;
  const requiring = (keys: string[], more: Partial<Schema>) =>
    Object.assign(new Schema({}, schema.place), { required: new Set(keys) }, more);
  const added = readEntries(rule, context).map(([given, needs]) => {
    const isNames = keyword === "dependentRequired" || isString(needs) || Array.isArray(needs);
    return {
      test: requiring([given], { checks: [(value) => !isObject(value) && { keyword, params: {} }] }),
      then: isNames
        ? requiring(readNames([...toList(needs)], context), { requiredFault: { keyword, params: { given } } })
        : context.subschema(needs),
    };
  });
  schema.conditionals = [...schema.conditionals, ...added];
};

export const properties: Keyword = (rule, context) => {
  context.schema.properties = new Map(
    readEntries(rule, context).map(([key, source]) => [key, context.subschema(source)]),
  );
};

export const patternProperties: Keyword = (rule, context) => {
  context.schema.patterns = readEntries(rule, context).map(([pattern, source]) => [
    readPattern(pattern, context),
    context.subschema(source),
  ]);
};

export const prefixItems: Keyword = (rule, context) => {
  context.schema.prefix = readList(rule, context);
};

/** `contains`, with `minContains` and `maxContains` if the draft has them. */
export const contains =
  (isCounted: boolean, evaluatesItems?: boolean): Keyword =>
  (rule, context) => {
    const { schema } = context;
    const wanted = context.subschema(rule);
    const { minContains = 1, maxContains = Number.MAX_SAFE_INTEGER } = isCounted ? schema.source : {};
    const min = readCount(minContains, context);
    const max = readCount(maxContains, context);
    if (evaluatesItems) schema.contains = wanted;
    schema.addCheck((value, test) => {
      if (!Array.isArray(value)) return;
      const count = value.filter((item) => test(wanted, item)).length;
      if (count < min) return { keyword: "contains", params: { limit: min, ...kindParams(wanted) } };
      return count > max && { keyword: "maxContains", params: { limit: max, ...kindParams(wanted) } };
    });
  };
