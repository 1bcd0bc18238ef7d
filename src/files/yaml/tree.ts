// What the writer needs to know of a YAML document's text.
import type { SourceEntry, SourceNode, Span } from "../tree.js";

export type Quote = "" | "'" | '"';

/** What would become part of a block scalar if it followed it. */
export interface BlockScalar {
  /** The column of its text. */
  indent: number;
  /** Whether blank lines after it count (`|+`). */
  keepsBlanks: boolean;
  /** The column of its key or dash. */
  column: number;
}

/**
 * The span leaves out the anchor and the tag. That of a block collection or a block scalar ends after a line break,
 * and that of a value which is left out is empty.
 */
export interface YamlNode extends SourceNode {
  /** A `pair` is a mapping without braces in a flow list: `[a: 1]`. */
  form: "scalar" | "block-scalar" | "alias" | "block" | "flow" | "pair";
  entries?: YamlEntry[];
  anchor?: string;
  tag?: Span;
  /** For an alias, the node that it repeats. */
  target?: YamlNode;
  /** Whether there is an anchor or an alias in it or on it. If not, its text means the same anywhere. */
  isLinked: boolean;
  /** The block scalar that it is, or that its text ends with. */
  lastBlockScalar?: BlockScalar;
}

/** In a block collection it ends after the line break of its last value. */
export interface YamlEntry extends SourceEntry {
  node: YamlNode;
  keyNode?: YamlNode;
  /** Just after the colon or the dash. A key may stand without a colon, and then has none. */
  valueStart: number | undefined;
}

export interface YamlDocument {
  root: YamlNode;
  /** Just after `---`, or where the document's first line starts. */
  start: number;
  /** Whether a directive asks for the rules of YAML 1.1. */
  isOld: boolean;
}

export const isMerge = (entry: YamlEntry): boolean => !!entry.keyNode && entry.key === undefined;

/** The node that holds a value's text. */
export const resolved = (node: YamlNode): YamlNode => node.target ?? node;

/** The mappings that a merge key names, from the one that wins to the one that loses. */
export const mergedNodes = ({ node }: YamlEntry): YamlNode[] =>
  Array.isArray(node.value) ? resolved(node).entries!.map((entry) => entry.node) : [node];

export const quoteOf = (text: string, { start, end }: YamlNode): Quote =>
  start < end && (text[start] === '"' || text[start] === "'") ? (text[start] as Quote) : "";
