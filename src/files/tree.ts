// What the JSON and YAML readers both make of a file: its values, each with its place in the text.
import type { Limits } from "../json/copy.js";
import type { Json } from "../json/value.js";

export interface Span {
  start: number;
  end: number;
}

export interface SourceNode extends Span {
  value: Json;
  /** The members of an object or the rows of a list, as they are written. */
  entries?: SourceEntry[];
}

export interface SourceEntry extends Span {
  /** A row has none, and neither has a YAML merge key. */
  key?: string;
  node: SourceNode;
}

/** A file's text without its byte-order mark. */
export interface Source {
  text: string;
  name: string;
  limits: Limits;
}

export interface ParsedFile {
  documents: Json[];
  /** The text with other data in one document. It has not been read back yet. */
  write(document: number, data: Json): string;
}

/** The values that hold no others, in the order of the text. */
export const leavesOf = <Node extends { entries?: { node: Node }[] }>(node: Node): Node[] =>
  nodesOf(node).filter((one) => !one.entries);

export function nodesOf<Node extends { entries?: { node: Node }[] }>(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const entry of node.entries ?? []) nodesOf(entry.node, found);
  return found;
}

/** The item that occurs most often. */
export function commonest<T>(items: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
