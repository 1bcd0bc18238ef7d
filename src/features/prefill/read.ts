// Reads given values as people write them.
import type { ValueNode } from "../../form/state/node.js";
import { copyJson } from "../../json/copy.js";
import { hasType, isString, type Json } from "../../json/value.js";
import { readNumber } from "../../text/numbers.js";
import { isTree } from "./query.js";

/** Whether `0x1F` is a number at a node. */
export type AllowsHex = (node: ValueNode) => boolean;

/** Whether a value is the digits of an integer that a number cannot hold exactly. */
const isBigDigits = (value: unknown): value is string =>
  isString(value) &&
  /^-?[1-9]\d*$/.test(value) &&
  !Number.isSafeInteger(Number(value)) &&
  Number.isFinite(Number(value));

/** Whether a node that wants a number holds one as digits. Its limits are checked to a number's precision. */
export const holdsBigInteger = ({ value, shape }: ValueNode): boolean =>
  isBigDigits(value) && !shape.accepts(value) && shape.accepts(Number(value));

/** The list or object that a text spells as JSON, if it does and the node could hold it. Big integers stay digits. */
export function readJson(text: string, { model, lineage }: ValueNode): Json | undefined {
  if (!/^\s*[[{]/.test(text)) return;
  try {
    // A string need not be closed, or each quote in an open one would start a search to the end.
    const exact = text.replace(/"(?:[^"\\]|\\.)*"?|[-+.\deE]+/g, (token) =>
      isBigDigits(token) ? `"${token}"` : token,
    );
    return copyJson(JSON.parse(exact), model.definition.limits, "given", lineage.length - 1);
  } catch {
    return undefined;
  }
}

function readNumeral(text: string, node: ValueNode, allowsHex: AllowsHex): number | string | undefined {
  const whole = /^([+-]?)(\d+|0x[\da-f]+)$/i.exec(text);
  if (whole && (!/x/i.test(text) || allowsHex(node))) {
    const digits = `${BigInt(whole[2]!) * (whole[1] === "-" ? -1n : 1n)}`;
    return Number.isSafeInteger(Number(digits)) ? Number(digits) : digits;
  }
  // A link means the same to everyone, so only an explicit locale changes how it is read.
  const reading = readNumber(text, node.model.options.locale ?? "en");
  return "value" in reading && Number.isFinite(reading.value) ? reading.value : undefined;
}

const YES = ["y", "yes", "t", "true", "1"];
const NO = ["n", "no", "f", "false", "0"];

function readYesOrNo(word: string): boolean | undefined {
  if (YES.includes(word.toLowerCase())) return true;
  return NO.includes(word.toLowerCase()) ? false : undefined;
}

/** The first reading that is valid, else one of the right type, which makes for the more helpful error. */
function readText(text: string, node: ValueNode, allowsHex: AllowsHex): Json {
  const { shape } = node;
  const word = text.trim();
  const readings = [
    text,
    readNumeral(word, node, allowsHex),
    readYesOrNo(word),
    word === "null" ? null : undefined,
    readJson(word, node),
  ].filter((reading) => reading !== undefined);
  return (
    [
      ...readings.filter((one) => shape.accepts(one) || (isBigDigits(one) && shape.accepts(Number(one)))),
      ...readings.filter((one) => shape.types.some((type) => hasType(one, type))),
      text,
    ] as Json[]
  )[0]!;
}

/** 0 and 1 as no and yes, where they are not wanted as numbers. */
function readBit(bit: 0 | 1, { shape }: ValueNode): Json {
  if (shape.accepts(bit)) return bit;
  const hasRightType = shape.types.includes("boolean") && !shape.types.some((type) => hasType(bit, type));
  return hasRightType || shape.accepts(bit === 1) ? bit === 1 : bit;
}

/** The items that a value stands for where a list is wanted. */
function toItems(given: unknown): unknown[] | undefined {
  if (Array.isArray(given)) return given;
  if (isTree(given))
    return Object.keys(given).every((key, index) => key === `${index}`) ? Object.values(given) : undefined;
  // A query cannot tell one value from a list of one.
  return isString(given) && !/^\s*\[/.test(given) ? [given] : undefined;
}

/** What a given value means at a node. What cannot be read is returned as it is, for validation to describe. */
export function read(given: unknown, node: ValueNode, allowsHex: AllowsHex): Json {
  if (given === 0 || given === 1) return readBit(given, node);
  const { types } = node.shape;
  const isText = isString(given);
  if (isText && (given === "null" || !types.every((type) => type === "array" || type === "object"))) {
    const value = readText(given, node, allowsHex);
    if (value !== given || !types.includes("array") || node.shape.accepts(value)) return value;
  }
  const value = (isText && readJson(given, node)) || given;
  const items = types.includes("array") && !(isTree(value) && types.includes("object")) && toItems(value);
  if (items) {
    const { tupleLength } = node.schemas.rules;
    return items.map((item, index) =>
      read(item, index < tupleLength ? node.items.all[index]! : node.items.sample, allowsHex),
    );
  }
  if (!isTree(value) || !types.includes("object")) return value as Json;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, read(inner, node.member(key), allowsHex)]),
  );
}
