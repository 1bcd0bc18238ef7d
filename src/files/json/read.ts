// Finds where each value of a JSON file is.
import { parseJson } from "../../json/parse.js";
import { toObject, type Json } from "../../json/value.js";
import { duplicateKeyError, tooDeepError, tooManyError } from "../errors.js";
import type { Source, SourceEntry, SourceNode } from "../tree.js";

export interface JsonNode extends SourceNode {
  entries?: JsonEntry[];
}

export interface JsonEntry extends SourceEntry {
  node: JsonNode;
  keyEnd: number;
}

const SPACE = /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const SPACE_OR_PUNCTUATION = /[\s,:]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const SCALAR = /"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+/y;

function skip(text: string, at: number, pattern: RegExp): number {
  for (pattern.lastIndex = at; pattern.test(text);) at = pattern.lastIndex;
  return at;
}

/** The root value, or nothing if the file has only space and comments. */
export function readJson(source: Source): JsonNode | undefined {
  const { text, limits } = source;
  if (skip(text, 0, SPACE) === text.length) return;
  // This reports every mistake of syntax, so what follows can trust the text.
  parseJson(text, source.name);
  let at = 0;
  let count = 0;

  function peek(): string | undefined {
    at = skip(text, at, SPACE_OR_PUNCTUATION);
    return text[at];
  }

  function readScalar(): JsonNode {
    const start = (SCALAR.lastIndex = at);
    const [written] = SCALAR.exec(text)!;
    at += written.length;
    return { start, end: at, value: JSON.parse(written) as Json };
  }

  function readValue(depth: number): JsonNode {
    const open = peek();
    if (++count > limits.values) throw tooManyError(source, at);
    if (open !== "{" && open !== "[") return readScalar();
    if (depth > limits.depth) throw tooDeepError(source, at);
    const start = at++;
    const entries: JsonEntry[] = [];
    const seen = new Map<string, number>();
    while (peek() !== (open === "{" ? "}" : "]")) {
      const entryStart = at;
      const key = open === "{" ? (readScalar().value as string) : undefined;
      const keyEnd = at;
      if (key !== undefined) {
        if (seen.has(key)) throw duplicateKeyError(source, key, seen.get(key)!, entryStart);
        seen.set(key, entryStart);
      }
      const node = readValue(depth + 1);
      entries.push({ start: entryStart, keyEnd, end: node.end, key, node });
    }
    const value =
      open === "{"
        ? toObject(entries.map(({ key, node }) => [key!, node.value]))
        : entries.map(({ node }) => node.value);
    return { start, end: ++at, value, entries };
  }

  return readValue(1);
}
