// Scalars on one line, spelled so that YAML 1.1 and 1.2 read them alike.
import { Schema } from "yaml";
import { unicodeEscape } from "../escape.js";
import { decimalLike } from "../numbers.js";
import type { Quote } from "./tree.js";

let typedPatterns: RegExp[] | undefined;

/** Whether either version of YAML reads this as something other than a string, when it has no quotes. */
function looksTyped(text: string): boolean {
  typedPatterns ??= ["core", "yaml-1.1"].flatMap((schema) =>
    new Schema({ schema }).tags.flatMap((tag) => ("test" in tag && tag.test ? [tag.test] : [])),
  );
  // The pattern has what other parsers of YAML 1.1 add: `=`, and these words and prefixes in any case.
  return (
    /^(?:=|yes|no|on|off|true|false|null|[-+]?0[box][\da-f_]+)$/i.test(text) ||
    typedPatterns.some((one) => one.test(text))
  );
}

/** Control characters, what YAML 1.1 takes for a line break, a byte-order mark, and half a character. */
const UNPRINTABLE = /[\p{Cc}\p{Surrogate}\u2028\u2029\ufeff\ufffe\uffff]/gu;

export const needsEscape = (text: string): boolean => text.search(UNPRINTABLE) >= 0;

const SYNTAX = /^[\s,[\]{}#&*!|>'"%@`]|^[-?:](?:\s|$)|^(?:---|\.\.\.)|:\s|\s#|[\s:]$/;
const FLOW_SYNTAX = /[,[\]{}?:]/;

/** `wanted` is the style to use if it can hold the string, and `fallback` the quote for one that cannot go without. */
export function printString(text: string, wanted: Quote, fallback: Quote, isInFlow: boolean): string {
  const canBePlain = () => text && !SYNTAX.test(text) && !(isInFlow && FLOW_SYNTAX.test(text)) && !looksTyped(text);
  const quote = needsEscape(text) ? '"' : wanted || (canBePlain() ? "" : fallback);
  if (quote === '"') return JSON.stringify(text).replace(UNPRINTABLE, unicodeEscape);
  return quote ? `'${text.replaceAll("'", "''")}'` : text;
}

/** A number in the base of the one that it replaces. `isOld` is whether a leading zero means octal. */
export function printNumber(value: number, old: string, isOld: boolean): string {
  if (Number.isSafeInteger(value) && value >= 0) {
    if (/^0x/.test(old)) return `0x${/[A-F]/.test(old) ? value.toString(16).toUpperCase() : value.toString(16)}`;
    if (/^0o/.test(old)) return `0o${value.toString(8)}`;
    // A file mode such as 0644 reads as 644 here, but the program that it is for may need the zero.
    if (/^0[0-7]+$/.test(old) && (isOld || !/[89]/.test(`${value}`))) return `0${value.toString(isOld ? 8 : 10)}`;
  }
  // YAML 1.1 reads an exponent only after a point.
  return decimalLike(value, old).replace(/^(-?\d+)e/, "$1.0e");
}

const BOOLEANS = ["false true", "False True", "FALSE TRUE", "no yes", "No Yes", "NO YES", "off on", "Off On", "OFF ON"];

/** `old` is the text of the boolean that this one replaces. */
export function printBoolean(value: boolean, old: string): string {
  const words = BOOLEANS.map((pair) => pair.split(" ")).find((pair) => pair.includes(old));
  return words?.[+value] ?? `${value}`;
}
