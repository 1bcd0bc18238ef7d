// A control's `validation` and `errors`.
import type { DateUnit } from "../../json/today.js";
import { isObject, isString, type JsonObject } from "../../json/value.js";
import type { Condition, Operand, Rule, Text } from "../../library/types.js";
import { numberIn } from "../read.js";
import { RULE_TEXTS } from "./built-ins.js";
import { toCondition, toRegExp } from "./conditions.js";
import { dateInWords } from "./functions.js";
import { listOf, stringOf, type Instance } from "./service.js";
import { labelOf, plainOf, type Setting } from "./texts.js";

const LIMITS = ["minLength", "maxLength", "minimum", "maximum", "multipleOf"];
const MISSING = ["day", "month", "year", "day.month", "day.year", "month.year"].map((parts) => `date.missing.${parts}`);

/** Our keywords that Form Builder has other keys for, the most fitting first. */
const ERROR_KEYS: Record<string, string[]> = {
  exclusiveMinimum: ["exclusiveMinimum", "minimum"],
  exclusiveMaximum: ["exclusiveMaximum", "maximum"],
  "date.shortYear": ["date.invalid"],
  "date.minYear": ["date.invalid"],
  "file.accept": ["accept"],
  "file.maxSize": ["maxSize"],
  "file.maxItems": ["maxFiles"],
  minItems: ["minFiles"],
};

/** The keywords that a widget reports by itself. */
export const DATE_KEYWORDS = [...MISSING, "date.invalid", "date.shortYear", "date.minYear"];
export const FILE_KEYWORDS = ["file.accept", "file.maxSize", "file.maxItems"];

/** A control's rules, as they were written. */
export const validationOf = (control: Instance): Instance => listOf(control.validation)[0] ?? {};

/** When a control needs an answer. */
export function requiredOf(control: Instance, { service }: Setting): Condition {
  const { required = control._type !== "checkboxes" } = validationOf(control);
  return control._type !== "hidden" && toCondition(required, control, service);
}

/** The rules that JSON Schema has keywords for. */
export function keywordsOf(control: Instance, { service }: Setting): JsonObject {
  const validation = validationOf(control);
  const keywords: JsonObject = {};
  for (const key of LIMITS.filter((one) => validation[one] !== undefined)) {
    const limit = numberIn(validation[key]) ?? NaN;
    const strict = `exclusive${key.replace("m", "M")}`;
    const isUsable = /Length/.test(key) ? Number.isInteger(limit) && limit >= 0 : key !== "multipleOf" || limit > 0;
    if (Number.isFinite(limit) && isUsable) keywords[validation[strict] === true ? strict : key] = limit;
    else service.warn(control, `"${key}" is not a usable number, and is not checked.`);
  }
  const { pattern, format } = validation;
  if (isString(pattern) && toRegExp(pattern)) keywords.pattern = pattern;
  else if (pattern) service.warn(control, '"pattern" is not a regular expression, and is not checked.');
  if (isString(format)) keywords.format = format;
  return keywords;
}

function withValues(control: Instance, setting: Setting, more?: Setting["values"]): Setting {
  const rules = Object.entries(validationOf(control)).map(([key, value]) => [key, stringOf(value)]);
  const values = { ...Object.fromEntries(rules), control: labelOf(control, setting) ?? "", value: "{{.}}", ...more };
  return { ...setting, values };
}

/** The service's wording of an error, from the control or else from its strings. */
function errorText(control: Instance, key: string, position: string, setting: Setting): Text | undefined {
  const own = listOf(listOf(control.errors)[0]?.[key])[0];
  const type = stringOf(control._type);
  const [keyFirst, typeFirst] = [`${key}.${type}`, `${type}.${key}`];
  const ids = [`${keyFirst}.${position}`, `${typeFirst}.${position}`, keyFirst, typeFirst, `${key}.${position}`, key];
  const named = own && { ...own, _id: control._id ?? "" };
  const string = setting.service.findString(...ids.map((id) => `error.${id}`));
  return plainOf(named, position, setting) ?? plainOf(named, "any", setting) ?? plainOf(string, "value", setting);
}

/** `x-form.messages` for these keywords, as far as the service words them itself. */
export function messagesOf(control: Instance, keywords: string[], place: Setting): Record<string, Text> | undefined {
  const setting = withValues(control, place);
  const messages: Record<string, Text> = {};
  for (const keyword of keywords) {
    const [inline, summary] = ["inline", "summary"].map((position) =>
      (ERROR_KEYS[keyword] ?? [keyword]).map((key) => errorText(control, key, position, setting)).find(Boolean),
    );
    if (inline) messages[keyword] = inline;
    if (summary && JSON.stringify(summary) !== JSON.stringify(inline)) messages[`${keyword}.summary`] = summary;
  }
  return Object.keys(messages)[0] ? messages : undefined;
}

/** The message of a rule that stands in for a keyword and has no wording from the service. */
export const invalidText = (control: Instance, setting: Setting): Text =>
  plainOf(RULE_TEXTS.invalid, "value", withValues(control, setting))!;

/** Each bound of a date: its error key, and whether it is the latest (1) or the earliest (-1) that is allowed. */
const DATE_BOUNDS = {
  dateBefore: ["date.invalid.before", 1],
  dateAfter: ["date.invalid.after", -1],
  dateWithinNext: ["date.invalid.within.next", 1],
  dateWithinLast: ["date.invalid.within.last", -1],
} as const;

/** More years than this from today are beyond what a `Date` can hold. */
const MAX_AMOUNT = 200_000;

/** A date's bounds, as rules. */
export function dateRules(control: Instance, place: Setting): Rule[] {
  const { service } = place;
  return Object.entries(DATE_BOUNDS).flatMap(([name, [key, sign]]) => {
    const bound = validationOf(control)[name];
    if (bound === undefined) return [];
    const amount = isObject(bound) ? numberIn(bound.amount ?? 0) : undefined;
    const today = sign * (amount ?? 0) || 0;
    const unit = (isObject(bound) && stringOf(bound.unit).replace(/(?<=[^s])$/, "s")) || "days";
    const date = /^\d{4}-\d\d-\d\d/.exec(stringOf(bound))?.[0];
    const isSpan = Number.isInteger(amount) && Math.abs(today) <= MAX_AMOUNT && /^(day|week|month|year)s$/.test(unit);
    if (control.dateType === "day-month" || !(date || isSpan)) {
      service.warn(control, `"${name}" cannot be applied to this date, and is not checked.`);
      return [];
    }
    const operand: Operand = date ?? { today, unit: unit as DateUnit };
    const inWords = (language: string) =>
      date ? dateInWords(date, language) : `{{|today:${language}:${today}:${unit}}}`;
    const targetValue = { [service.language]: inWords(service.language), cy: inWords("cy") };
    const setting = withValues(control, place, { targetValue });
    const message =
      errorText(control, key, "inline", setting) ??
      errorText(control, name, "inline", setting) ??
      plainOf(RULE_TEXTS[sign > 0 ? "latest" : "earliest"], "value", setting)!;
    return { when: sign > 0 ? { greaterThan: operand } : { lessThan: operand }, message };
  });
}
