import { isString, type Json, type JsonObject } from "../json/value.js";
import { writeNumber } from "./numbers.js";
import type { Params, Wording } from "./wording.js";

/** How to name the things that a message mentions. */
export interface Names {
  label: string;
  nameKey(key: string): string;
  nameValue(value: Json): string;
  /** The message to use instead of the keyword's own. */
  key?: string;
  /** The field's own wording, which comes before any other. */
  own?: string;
}

/** Longer lists of allowed values are not spelt out. */
const MAX_LISTED = 6;

function messageKey(keyword: string, { values, alternatives, matches, given, keys, format }: JsonObject): string {
  if (Array.isArray(values))
    return values[0] === undefined ? "forbidden" : values.length > MAX_LISTED ? "longEnum" : "enum";
  if (alternatives) return matches ? "needsOnlyOne" : "needsOne";
  if (matches === 0) return "anyOf";
  if (given !== undefined) return "dependentRequired";
  if (keys) return "notWith";
  return format ? `format.${format}` : keyword;
}

/** Puts a fault into words. */
export function wordFault(
  { keyword, params }: { keyword: string; params: JsonObject },
  wording: Wording,
  names: Names,
): string {
  const { find, fill, say, list } = wording;
  const { types, values, alternatives, keys, given, message } = params;
  if (isString(message) && !names.own) return message;
  const nameKeys = (all: Json) => list((all as string[]).map(names.nameKey), true);
  const filled: Params = { ...params, label: names.label, example: writeNumber(1234.5, wording.locale) };
  if (Array.isArray(types)) filled.types = list(types.map((type) => say(type as string)));
  if (Array.isArray(values)) filled.values = list(values.slice(0, MAX_LISTED).map(names.nameValue));
  if (Array.isArray(alternatives)) filled.alternatives = list(alternatives.map(nameKeys));
  if (keys) filled.keys = nameKeys(keys);
  if (isString(given)) filled.given = names.nameKey(given);
  const standard = find(names.key ?? messageKey(keyword, params)) ?? find(keyword) ?? find("forbidden")!;
  return fill(names.own || standard, filled);
}
