import { isString, toText, type Json, type JsonObject } from "../json/value.js";
import { writeNumber } from "./numbers.js";
import type { Params, Wording } from "./wording.js";

/** How to name the things that a message mentions. */
export interface Names {
  label: string;
  nameKey(key: string): string;
  nameValue(value: Json): string;
  /** The message to use instead of the keyword's own. */
  key?: string;
  /** The same, unless the usual message has been replaced. */
  detailedKey?: string;
  /** The field's own wording, which comes before any other. */
  own?: string;
}

/** Longer lists of allowed values are not spelt out. */
const MAX_LISTED = 6;

function messageKey(keyword: string, params: JsonObject): string {
  const { values, alternatives, matches, given, keys, duplicates, format } = params;
  if (Array.isArray(values))
    return values[0] === undefined ? "forbidden" : values.length > MAX_LISTED ? "longEnum" : "enum";
  if (alternatives) return matches ? "needsOnlyOne" : "needsOne";
  if (matches === 0) return "anyOf";
  if (given !== undefined) return "dependentRequired";
  if (keys && !duplicates) return "notWith";
  return format ? `format.${format}` : keyword;
}

/** The key of a text that says more than a fault's usual one, if the fault has the particulars for it. */
function detailedKey(keyword: string, params: JsonObject): string | undefined {
  const { duplicates, kind, types, names, pattern, lacksOffset, format } = params;
  if (duplicates && keyword === "uniqueItems") return "uniqueItems.rows";
  if (keyword === "contains" || keyword === "maxContains") return (kind ?? types) ? `${keyword}.kind` : undefined;
  if (keyword === "propertyNames") return names ? "propertyNames.names" : pattern ? "propertyNames.pattern" : undefined;
  if (format === "duration" || format === "url") return `format.${format}`;
  return lacksOffset ? "format.offset" : undefined;
}

/** A date or time as a person would write it. It keeps its own offset. */
const writeMoment = (moment: string, locale: string): string =>
  moment
    .replace(/(:\d\d):00(?![\d.])/, "$1")
    .replace(/(?<=:\d\d)(?:z|([+-]\d\d:\d\d))$/i, " UTC$1")
    .replace(/^(\d{4}-\d\d-\d\d)(t?)/i, (_, date: string, separator: string) => {
      const day = new Date(date).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
      return separator ? `${day}, ` : day;
    });

/** Puts a fault into words. */
export function wordFault(
  { keyword, params }: { keyword: string; params: JsonObject },
  wording: Wording,
  names: Names,
): string {
  const { find, fill, say, list } = wording;
  const { types, values, alternatives, keys, given, message, limit, duplicates } = params;
  if (isString(message) && !names.own) return message;
  const nameKeys = (all: Json) => list((all as string[]).map(names.nameKey), true);
  const filled: Params = { ...params, label: names.label, example: writeNumber(1234.5, wording.locale) };
  if (Array.isArray(types)) filled.types = list(types.map((type) => say(type as string)));
  if (Array.isArray(values)) filled.values = list(values.slice(0, MAX_LISTED).map(names.nameValue));
  if (Array.isArray(alternatives)) filled.alternatives = list(alternatives.map(nameKeys));
  if (keys) filled.keys = nameKeys(keys);
  if (isString(given)) filled.given = names.nameKey(given);
  if (Array.isArray(params.names)) filled.names = list(params.names.slice(0, MAX_LISTED).map(toText));
  if (Array.isArray(duplicates))
    filled.rows = list(
      duplicates.map((index) => `${Number(index) + 1}`),
      true,
    );
  if (isString(limit)) filled.limit = writeMoment(limit, wording.locale);
  filled.kind ??= filled.types;
  const usual = [names.key ?? messageKey(keyword, params), keyword, "forbidden"].find(
    (key) => find(key) !== undefined,
  )!;
  const detailed = names.detailedKey ?? detailedKey(keyword, params);
  const standard = detailed ? find(detailed, detailed === usual ? keyword : usual) : find(usual);
  return fill(names.own || standard!, filled);
}
