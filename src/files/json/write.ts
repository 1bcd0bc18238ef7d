// Writes new data into the text of a JSON file.
import { isContainer, isEqual, isNumber, isString, type Json } from "../../json/value.js";
import { rewriteBrackets } from "../brackets.js";
import { diff, isEmpty, isSameKind, type Part } from "../diff.js";
import { hasBreak, indentAt, isLineStart } from "../lines.js";
import { unicodeEscape } from "../escape.js";
import { decimalLike, longIntegers } from "../numbers.js";
import type { ParsedFile, Source } from "../tree.js";
import { readJson, type JsonEntry, type JsonNode } from "./read.js";
import { isSpread, styleOf, type JsonStyle } from "./style.js";

/** The indentation of the line that a value starts on, or nothing if the value has to stay on that line. */
type Indent = string | undefined;

class JsonWriter {
  readonly #style: JsonStyle;
  readonly #longIntegers: Map<number, string | undefined>;

  constructor(
    private readonly text: string,
    private readonly root: JsonNode | undefined,
  ) {
    this.#style = styleOf(text, root);
    this.#longIntegers = root ? longIntegers(text, root) : new Map();
  }

  write(data: Json): string {
    const { text, root } = this;
    if (root) return text.slice(0, root.start) + this.#rewrite(root, data, "") + text.slice(root.end);
    const { lineBreak } = this.#style;
    return text + (isLineStart(text, text.length) ? "" : lineBreak) + this.#print(data, "") + lineBreak;
  }

  #rewrite(node: JsonNode, value: Json, indent: Indent): string {
    const { text } = this;
    const { entries = [] } = node;
    const old = text.slice(node.start, node.end);
    if (isEqual(node.value, value)) return old;
    if (!isSameKind(node.value, value)) return this.#print(value, indent, old);
    if (!entries.length) return this.#fill(old, this.#print(value, indent), indent);

    const inner = isSpread(text, node) ? indentAt(text, entries[0]!.start) : undefined;
    // A new row is on one line if the last row is.
    const { node: model } = entries.at(-1)!;
    const hasShortRows = Array.isArray(value) && !!model.entries?.length && !isSpread(text, model);
    const print = ({ from, key, value }: Part<JsonEntry>) => {
      if (!from) return this.#printEntry(key, value, hasShortRows ? undefined : inner);
      const name = key === from.key ? text.slice(from.start, from.keyEnd) : this.#print(key!);
      return name + text.slice(from.keyEnd, from.node.start) + this.#rewrite(from.node, value, inner);
    };
    return rewriteBrackets(text, { ...node, entries }, diff(entries, value), this.#style, print);
  }

  /** Puts entries between brackets that had none, after any comments there. */
  #fill(old: string, printed: string, indent: Indent): string {
    const comments = old.slice(1, -1).trimEnd();
    if (!comments) return printed;
    const needsBreak = hasBreak(old) && indent === undefined;
    return old[0] + (needsBreak ? old.slice(1, -1) : comments) + printed.slice(1);
  }

  #printEntry(key: string | undefined, value: Json, indent: Indent): string {
    return (key === undefined ? "" : this.#print(key) + this.#style.colon) + this.#print(value, indent);
  }

  #print(value: Json, indent?: Indent, old?: string): string {
    const { lineBreak, step, afterComma, isAscii } = this.#style;
    if (isNumber(value)) return this.#longIntegers.get(value) ?? decimalLike(value, old);
    if (isString(value) && isAscii) return JSON.stringify(value).replace(/[\u0080-\uffff]/g, unicodeEscape);
    if (!isContainer(value) || isEmpty(value)) return JSON.stringify(value);
    const inner = indent === undefined ? undefined : indent + step;
    const isList = Array.isArray(value);
    const entries = Object.entries(value).map(([key, one]) => this.#printEntry(isList ? undefined : key, one, inner));
    const body =
      indent === undefined
        ? entries.join(`,${afterComma}`)
        : entries.map((entry) => lineBreak + inner + entry).join(",") + lineBreak + indent;
    return isList ? `[${body}]` : `{${body}}`;
  }
}

export function parseJsonFile(source: Source): ParsedFile {
  const root = readJson(source);
  let writer: JsonWriter | undefined;
  return {
    documents: [root ? root.value : null],
    write: (_document, data) => (writer ??= new JsonWriter(source.text, root)).write(data),
  };
}
