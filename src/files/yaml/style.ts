// How a YAML document is laid out, so that new text looks like the rest.
import { isObject, isString } from "../../json/value.js";
import type { BracketStyle } from "../brackets.js";
import { hasBreak, lineStart, usualBreak } from "../lines.js";
import { longIntegers } from "../numbers.js";
import { commonest, nodesOf } from "../tree.js";
import { printString } from "./scalars.js";
import { quoteOf, type Quote, type YamlDocument, type YamlNode } from "./tree.js";

export interface YamlStyle extends BracketStyle {
  /** How much further in a mapping is than its key. */
  mapIndent: number;
  /** How much further in a list is than its key. Often 0. */
  listIndent: number;
  /** How much further in a row's value is than its dash. */
  rowIndent: number;
  /** The quote for a string that needs one. */
  quote: Quote;
  /** The quotes for values and keys that need none. */
  valueQuote: Quote;
  keyQuote: Quote;
  /** The space inside braces. */
  padding: string;
  longIntegers: Map<number, string | undefined>;
  isOld: boolean;
}

export const columnOf = (text: string, offset: number): number => offset - lineStart(text, offset);

export function styleOf(text: string, { root, isOld }: YamlDocument): YamlStyle {
  const nodes = nodesOf(root);
  const entries = nodes.flatMap((node) => node.entries ?? []);
  const [maps, lists, rows]: [number[], number[], number[]] = [[], [], []];
  for (const { start, keyNode, node } of entries) {
    if (node.form !== "block") continue;
    const indent = columnOf(text, node.start) - columnOf(text, start);
    if (keyNode) (isObject(node.value) ? maps : lists).push(indent);
    else if (!hasBreak(text.slice(start, node.start))) rows.push(indent);
  }
  const isText = (node: YamlNode) => node.form === "scalar" && isString(node.value);
  const quotesOf = (some: YamlNode[]) => some.map((node) => quoteOf(text, node));
  const strings = nodes.filter(isText);
  // A string that had to be quoted says nothing about taste.
  const free = strings.filter(({ value }) => printString(value as string, "", '"', false) === value);
  const braces = nodes.filter((node) => node.form === "flow" && isObject(node.value) && node.entries!.length);
  const mapIndent = commonest(maps) ?? (commonest(lists) || 2);
  return {
    lineBreak: usualBreak(text),
    afterComma: " ",
    mapIndent,
    listIndent: commonest(lists) ?? mapIndent,
    rowIndent: commonest(rows) ?? 2,
    quote: commonest(quotesOf(strings).filter(Boolean)) ?? '"',
    valueQuote: commonest(quotesOf(free)) ?? "",
    keyQuote: commonest(quotesOf(entries.flatMap(({ keyNode }) => keyNode ?? []))) ?? "",
    padding: commonest(braces.map(({ start }) => (text[start + 1] === " " ? " " : ""))) ?? "",
    longIntegers: longIntegers(text, root),
    isOld,
  };
}
