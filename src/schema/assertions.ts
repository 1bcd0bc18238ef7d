// Keywords that judge a value by itself.
import { isMultipleOf } from "../json/decimal.js";
import { fingerprint, isContainer, isNumber, isObject, isString, toList, typeOf, type Json } from "../json/value.js";
import type { JsonObject } from "../json/value.js";
import type { Keyword, KeywordContext, Keywords } from "./keyword.js";
import { toRegExp } from "./pattern.js";
import type { Check, Test } from "./schema.js";

export const TYPES = ["string", "number", "integer", "boolean", "object", "array", "null"];

/** Adds a check that reports the current keyword for each value that `isWrong`. */
export function refuse(
  { schema, keyword }: KeywordContext,
  params: JsonObject,
  isWrong: (value: Json, test: Test) => unknown,
): void {
  schema.addCheck((value, test) => !!isWrong(value, test) && { keyword, params });
}

export function readPattern(rule: Json, context: KeywordContext): RegExp {
  const pattern = isString(rule) ? toRegExp(rule) : undefined;
  context.expect(pattern, `a regular expression, not ${JSON.stringify(rule)}`);
  return pattern!;
}

export function readNames(rule: Json, context: KeywordContext): string[] {
  context.expect(Array.isArray(rule) && rule.every(isString), "a list of property names");
  return rule as string[];
}

export function readCount(rule: Json, context: KeywordContext): number {
  context.expect(Number.isInteger(rule) && (rule as number) >= 0, "a whole number, 0 or more");
  return rule as number;
}

export const type: Keyword = (rule, context) => {
  const types = toList(rule) as string[];
  if (!types.every((name) => TYPES.includes(name)))
    context.expect(false, `one of ${TYPES.join(", ")}, not ${JSON.stringify(rule)}`);
  context.schema.types = types;
  const takesIntegers = types.includes("integer");
  refuse(context, { types }, (value) => !types.includes(typeOf(value)) && !(takesIntegers && Number.isInteger(value)));
};

function allowOnly(values: Json[], context: KeywordContext): void {
  const scalars = new Set(values);
  const containers = new Set(values.filter(isContainer).map(fingerprint));
  context.schema.values = values;
  refuse(context, { values }, (value) =>
    isContainer(value) ? !containers.size || !containers.has(fingerprint(value)) : !scalars.has(value),
  );
}

export const constant: Keyword = (rule, context) => allowOnly([rule], context);

const bound =
  (isBeyond: (value: number, limit: number) => boolean): Keyword =>
  (limit, context) => {
    context.expect(isNumber(limit), "a number");
    refuse(context, { limit }, (value) => isNumber(value) && isBeyond(value, limit as number));
  };

export const bounds = {
  minimum: bound((value, limit) => value < limit),
  maximum: bound((value, limit) => value > limit),
  exclusiveMinimum: bound((value, limit) => value <= limit),
  exclusiveMaximum: bound((value, limit) => value >= limit),
};

export const multipleOf: Keyword = (limit, context) => {
  context.expect(isNumber(limit) && limit > 0, "a number above 0");
  refuse(context, { limit }, (value) => isNumber(value) && !isMultipleOf(value, limit as number));
};

/** The `min` and `max` keywords of one measure, which is NaN for values of another type. */
const sizes = (name: string, measure: (value: Json) => number): Keywords => ({
  [`min${name}`]: (rule, context) => {
    const limit = readCount(rule, context);
    refuse(context, { limit }, (value) => measure(value) < limit);
  },
  [`max${name}`]: (rule, context) => {
    const limit = readCount(rule, context);
    refuse(context, { limit }, (value) => measure(value) > limit);
  },
});

export const propertyCounts = sizes("Properties", (value) => (isObject(value) ? Object.keys(value).length : NaN));

export const required: Keyword = (rule, context) => {
  context.schema.require(readNames(rule, context));
};

export const format: Keyword = (name, context) => {
  context.expect(isString(name), "a string");
  const isValid = context.format(name as string);
  if (!isValid) return;
  const isTime = name === "time" || name === "date-time";
  context.schema.addCheck((value) => {
    if (!isString(value) || isValid(value)) return;
    const lacksOffset = isTime && (isValid(`${value}Z`) || isValid(`${value}:00Z`));
    return { keyword: "format", params: { format: name, ...(lacksOffset && { lacksOffset }) } };
  });
};

/** Reports the indexes of the first two items that are equal. */
const checkUnique: Check = (value) => {
  if (!Array.isArray(value)) return;
  const seen = new Map<string, number>();
  for (const [index, print] of value.map(fingerprint).entries()) {
    const first = seen.get(print);
    if (first !== undefined) return { keyword: "uniqueItems", params: { duplicates: [first, index] } };
    seen.set(print, index);
  }
};

/** JSON Schema counts code points. Only a text with surrogates has fewer of them than its length. */
const countCharacters = (text: string) => (/[\ud800-\udbff]/.test(text) ? [...text].length : text.length);

/** The assertions that mean the same in every draft. */
export const commonAssertions: Keywords = {
  enum(values, context) {
    context.expect(Array.isArray(values), "a list");
    allowOnly(values as Json[], context);
  },
  ...sizes("Length", (value) => (isString(value) ? countCharacters(value) : NaN)),
  pattern(pattern, context) {
    const expression = readPattern(pattern, context);
    refuse(context, { pattern }, (value) => isString(value) && !expression.test(value));
  },
  ...sizes("Items", (value) => (Array.isArray(value) ? value.length : NaN)),
  uniqueItems(rule, context) {
    context.expect(typeof rule === "boolean", "true or false");
    if (rule) context.schema.addCheck(checkUnique);
  },
};
