// Keywords that other libraries read loosely, or pass over, and that `create` would refuse.
import { appendKey } from "../json/pointer.js";
import {
  getOwn,
  isContainer,
  isEqual,
  isObject,
  isString,
  toList,
  toObject,
  type Json,
  type JsonObject,
} from "../json/value.js";
import { TYPES } from "../schema/assertions.js";
import { toRegExp } from "../schema/pattern.js";
import type { Output } from "./output.js";
import { numberIn, stringIn } from "./read.js";
import { HOLD_DEFINITIONS, HOLD_ONE } from "./subschemas.js";

/** Gives what a keyword's value is taken for, or undefined if it means nothing. */
type Reader = (value: Json) => Json | undefined;

const isSchema = (value: Json) => isObject(value) || typeof value === "boolean";
const flag: Reader = (value) =>
  typeof value === "boolean" ? value : getOwn({ true: true, false: false }, stringIn(value) ?? "");
const numberThat =
  (isRight: (number: number) => boolean): Reader =>
  (value) => {
    const number = numberIn(value);
    return number !== undefined && isRight(number) ? number : undefined;
  };

const names: Reader = (value) =>
  isString(value) || Array.isArray(value) ? toList(value).flatMap((name) => stringIn(name) ?? []) : undefined;
const schema: Reader = (value) => (isSchema(value) ? value : flag(value));
/** A bare type, as in `"name": "string"`, is the one slip whose meaning is plain. */
const member = (value: Json): Json => schema(value) ?? (TYPES.includes(value as string) ? { type: value } : {});
const list: Reader = (value) =>
  isObject(value) ? [value] : Array.isArray(value) && value.length ? value.map(member) : undefined;
const table =
  (read: (value: Json, key: string) => Json | undefined): Reader =>
  (value) =>
    isObject(value) ? toObject(Object.entries(value).map(([key, inner]) => [key, read(inner, key)])) : undefined;

function type(value: Json): Json | undefined {
  const types = toList(value).map((one) => (isString(one) ? one.toLowerCase() : one === null ? "null" : one));
  const isKnown = types.length && types.every((one) => isObject(one) || one === "any" || TYPES.includes(one as string));
  return !isKnown || value === null ? undefined : Array.isArray(value) ? types : types[0];
}

const each = (keywords: string[], read: Reader) => keywords.map((keyword): [string, Reader] => [keyword, read]);
const COUNTS = ["Length", "Items", "Properties", "Contains"].flatMap((name) => [`min${name}`, `max${name}`]);

const READERS = new Map<string, Reader>([
  ...each(["minimum", "maximum"], numberIn),
  ...each(["exclusiveMinimum", "exclusiveMaximum"], (value) => numberIn(value) ?? flag(value)),
  ...each(
    COUNTS,
    numberThat((count) => Number.isInteger(count) && count >= 0),
  ),
  ...each(["uniqueItems", "readOnly", "writeOnly"], flag),
  ...each(["title", "description", "format"], stringIn),
  ...each(HOLD_ONE, schema),
  ...each(["allOf", "anyOf", "oneOf", "prefixItems"], list),
  ...each(["properties", "dependentSchemas"], table(member)),
  ...each(
    HOLD_DEFINITIONS,
    table((value) => value),
  ),
  ["type", type],
  ["multipleOf", numberThat((step) => step > 0)],
  ["enum", (value) => (Array.isArray(value) && value.length ? value : undefined)],
  ["pattern", (value) => (isString(value) && toRegExp(value) ? value : undefined)],
  ["required", (value) => flag(value) ?? names(value)],
  [
    "items",
    (value) => (Array.isArray(value) ? list(value) : (schema(value) ?? (isString(value) ? member(value) : undefined))),
  ],
  ["patternProperties", table((value, pattern) => toRegExp(pattern) && member(value))],
  ["dependencies", table((value) => (isString(value) ? value : (schema(value) ?? names(value))))],
  ["dependentRequired", table(names)],
]);

/** Draft 3's keywords, in the words of the later drafts. */
function modernise(subject: JsonObject): void {
  const { divisibleBy, disallow, extends: bases } = subject;
  const added = toList(bases).flatMap((base): Json[] =>
    isString(base) ? [{ $ref: base }] : isObject(base) ? [base] : [],
  );
  const refused = toList(disallow).map((one) => (isObject(one) ? one : { type: one }));
  if (refused.length) added.push({ not: { anyOf: refused } });
  if (added.length) subject.allOf = [...toList(subject.allOf), ...added];
  if (divisibleBy !== undefined) subject.multipleOf ??= divisibleBy;
  for (const keyword of ["divisibleBy", "disallow", "extends"]) delete subject[keyword];
}

/** Draft 3 lists whole schemas among the types. */
function separateUnion(subject: JsonObject): void {
  const types = toList(subject.type);
  if (types.includes("any")) delete subject.type;
  else if (types.some(isObject)) {
    const anyOf = types.map((one) => (isObject(one) ? one : { type: one }));
    if (subject.anyOf) subject.allOf = [...toList(subject.allOf), { anyOf }];
    else subject.anyOf = anyOf;
    delete subject.type;
  }
}

const shown = (value: Json) => {
  const text = JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
};

/** Mends a schema's own keywords in place, or drops them, with a warning for each. Subschemas keep their identity. */
export function mendKeywords(subject: JsonObject, place: string, output: Output): void {
  modernise(subject);
  for (const [keyword, written] of Object.entries(subject)) {
    const read = READERS.get(keyword);
    const value = read ? read(written) : written;
    if (value === undefined) {
      output.warn(appendKey(place, keyword), `${shown(written)} is no usable "${keyword}", so it is left out.`);
      delete subject[keyword];
    } else if (!isUnchanged(written, value)) {
      output.warn(appendKey(place, keyword), `${shown(written)} is read as ${shown(value)}.`);
      subject[keyword] = value;
    }
  }
  separateUnion(subject);
}

/** Compares member by member, so that the subschemas which a reader passed on are not looked into. */
function isUnchanged(written: Json, value: Json): boolean {
  if (written === value || !isContainer(written) || !isContainer(value)) return written === value;
  const entries = Object.entries(written);
  return (
    entries.length === Object.keys(value).length && entries.every(([key, inner]) => isEqual(inner, getOwn(value, key)))
  );
}
