// How a JSON file is laid out, so that new text looks like the rest.
import type { BracketStyle } from "../brackets.js";
import { hasBreak, indentAt, usualBreak } from "../lines.js";
import { commonest, nodesOf } from "../tree.js";
import type { JsonNode } from "./read.js";

export interface JsonStyle extends BracketStyle {
  /** One level of indentation. */
  step: string;
  colon: string;
  /** Whether the file spells everything beyond ASCII as an escape. */
  isAscii: boolean;
}

/** Whether the entries of an object or a list start on a line below its bracket. */
export const isSpread = (text: string, { start, entries }: JsonNode): boolean =>
  !!entries?.length && hasBreak(text.slice(start, entries[0]!.start));

export function styleOf(text: string, root: JsonNode | undefined): JsonStyle {
  const nodes = root ? nodesOf(root) : [];
  const steps = nodes
    .filter((node) => isSpread(text, node))
    .map((node) => indentAt(text, node.entries![0]!.start).slice(indentAt(text, node.start).length));
  const colons = nodes.flatMap(({ entries = [] }) => entries.map(({ keyEnd, node }) => text.slice(keyEnd, node.start)));
  const colon = commonest(colons.filter((one) => /^ ?: ?$/.test(one))) ?? ": ";
  return {
    lineBreak: usualBreak(text),
    step: commonest(steps) ?? "  ",
    colon,
    afterComma: colon.endsWith(" ") ? " " : "",
    isAscii: /\\u(?!00[0-7])/.test(text) && !/[\u0080-\uffff]/.test(text),
  };
}
