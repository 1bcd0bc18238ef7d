// Reads given values as people write them.
import { copyJson } from "../../json/copy.js";
import { hasType, isString, type Json } from "../../json/value.js";
import { readNumber } from "../../text/numbers.js";
import type { Field } from "../field.js";
import { isTree } from "./query.js";

/** Whether `0x1F` is a number at a field. */
export type AllowsHex = (field: Field) => boolean;

/** Whether a value is the digits of an integer that a number cannot hold exactly. */
const isBigDigits = (value: unknown): value is string =>
  isString(value) &&
  /^-?[1-9]\d*$/.test(value) &&
  !Number.isSafeInteger(Number(value)) &&
  Number.isFinite(Number(value));

/** Whether a field that wants a number holds one as digits. Its limits are checked to a number's precision. */
export const holdsBigInteger = ({ value, shape }: Field): boolean =>
  isBigDigits(value) && !shape.accepts(value) && shape.accepts(Number(value));

/** The list or object that a text spells as JSON, if it does and the field could hold it. Big integers stay digits. */
export function readJson(text: string, { model, lineage }: Field): Json | undefined {
  if (!/^\s*[[{]/.test(text)) return;
  try {
    // A string need not be closed, or each quote in an open one would start a search to the end.
    const exact = text.replace(/"(?:[^"\\]|\\.)*"?|[-+.\deE]+/g, (token) =>
      isBigDigits(token) ? `"${token}"` : token,
    );
    return copyJson(JSON.parse(exact), model.limits, "given", lineage.length - 1);
  } catch {
    return undefined;
  }
}

function readNumeral(text: string, field: Field, allowsHex: AllowsHex): number | string | undefined {
  const whole = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text);
  if (whole && (!/x/i.test(text) || allowsHex(field))) {
    const digits = `${BigInt(whole[2]!) * (whole[1] === "-" ? -1n : 1n)}`;
    return Number.isSafeInteger(Number(digits)) ? Number(digits) : digits;
  }
  // A link means the same to everyone, so only an explicit locale changes how it is read.
  const reading = readNumber(text, field.model.options.locale ?? "en");
  return "value" in reading && Number.isFinite(reading.value) ? reading.value : undefined;
}

/** The first reading that is valid, else one of the right type, which makes for the more helpful error. */
function readText(text: string, field: Field, allowsHex: AllowsHex): Json {
  const { shape } = field;
  const word = text.trim();
  const readings = [
    text,
    readNumeral(word, field, allowsHex),
    /^(y|yes|t|true|1)$/i.test(word) ? true : /^(n|no|f|false|0)$/i.test(word) ? false : undefined,
    word === "null" ? null : undefined,
    readJson(word, field),
  ].filter((reading) => reading !== undefined);
  return (
    [
      ...readings.filter((one) => shape.accepts(one) || (isBigDigits(one) && shape.accepts(Number(one)))),
      ...readings.filter((one) => shape.types.some((type) => hasType(one, type))),
      text,
    ] as Json[]
  )[0]!;
}

/** The items that a value stands for where a list is wanted. */
function toItems(given: unknown): unknown[] | undefined {
  if (Array.isArray(given)) return given;
  if (isTree(given))
    return Object.keys(given).every((key, index) => key === `${index}`) ? Object.values(given) : undefined;
  // A query cannot tell one value from a list of one.
  return isString(given) && !/^\s*\[/.test(given) ? [given] : undefined;
}

/** What a given value means at a field. What cannot be read is returned as it is, for validation to describe. */
export function read(given: unknown, field: Field, allowsHex: AllowsHex): Json {
  const { types } = field.shape;
  const isText = isString(given);
  if (isText && (given === "null" || !types.every((type) => type === "array" || type === "object"))) {
    const value = readText(given, field, allowsHex);
    if (value !== given || !types.includes("array") || field.shape.accepts(value)) return value;
  }
  const value = (isText && readJson(given, field)) || given;
  const items = types.includes("array") && !(isTree(value) && types.includes("object")) && toItems(value);
  if (items) {
    const { tupleLength } = field;
    return items.map((item, index) =>
      read(item, index < tupleLength ? field.items[index]! : field.template, allowsHex),
    );
  }
  if (!isTree(value) || !types.includes("object")) return value as Json;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, read(inner, field.member(key), allowsHex)]),
  );
}
