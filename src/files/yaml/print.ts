// New YAML text, in the style of the document that it goes into.
import { isContainer, isNumber, isString, typeOf, type Json, type JsonObject } from "../../json/value.js";
import { diff, isEmpty, isSameKind, type Part } from "../diff.js";
import { hasBreak } from "../lines.js";
import { fitsBlock, printBlockScalar } from "./block-scalar.js";
import { membersOf } from "./merges.js";
import type { Output } from "./output.js";
import { printBoolean, printNumber, printString } from "./scalars.js";
import type { YamlStyle } from "./style.js";
import { quoteOf, resolved, type YamlEntry, type YamlNode } from "./tree.js";

/** Where a value in block style stands. */
export interface Place {
  after: "key" | "dash" | "nothing";
  /** The column of the key or dash, and -1 for a document's root. */
  column: number;
}

/** The largest indentation that a block scalar's header can state. */
const MAX_INDENT = 9;

/**
 * Methods take the node that a value is `like`: the one that it replaces, or the one that it is a copy of where an
 * alias or a merge key has to be written out. That gives it its quotes, spelling and tag.
 */
export class Printer {
  constructor(
    private readonly text: string,
    private readonly style: YamlStyle,
    private readonly output: Output,
  ) {}

  /** The node's tag, if it can stay on this value. */
  tagFor(value: Json, like: YamlNode | undefined): string {
    if (!like?.tag || typeOf(like.value) !== typeOf(value)) return "";
    const tag = this.text.slice(like.tag.start, like.tag.end);
    // Whether a number fits `!!int` or `!!float` depends on its spelling, and so does whether a string is `.inf`.
    return /(?:!!|2002:)(?:int|float)>?$/.test(tag) && like.value !== value ? "" : tag;
  }

  /** Whether a value takes lines of its own. Brackets that held something stay brackets. */
  isBlock(value: Json, like: YamlNode | undefined): boolean {
    if (isContainer(value)) return !isEmpty(value) && !(like?.form === "flow" && like.entries!.length);
    if (!isString(value) || !fitsBlock(value)) return false;
    const isEscaped = like && isString(like.value) && like.value.includes("\n") && quoteOf(this.text, like);
    return like?.form === "block-scalar" || (value.includes("\n") && !isEscaped);
  }

  key(key: string, like: YamlNode | undefined, isInFlow: boolean): string {
    const { keyQuote, quote } = this.style;
    return printString(key, like ? quoteOf(this.text, like) : keyQuote, quote, isInFlow);
  }

  /** A value on one line, without its tag. */
  inline(value: Json, like: YamlNode | undefined, isInFlow: boolean): string {
    const { text, style } = this;
    if (isContainer(value)) {
      const entries = this.#partsOf(value, like).map((part) => this.flowEntry(part));
      if (Array.isArray(value)) return `[${entries.join(", ")}]`;
      return entries.length ? `{${style.padding}${entries.join(", ")}${style.padding}}` : "{}";
    }
    const model = like?.form === "scalar" && typeOf(like.value) === typeOf(value) ? like : undefined;
    const old = model ? text.slice(model.start, model.end) : "";
    if (model?.value === value && this.#canCopy(model, isInFlow)) return old;
    if (isString(value))
      return printString(value, model ? quoteOf(text, model) : style.valueQuote, style.quote, isInFlow);
    if (isNumber(value)) return style.longIntegers.get(value) ?? printNumber(value, old, style.isOld);
    return value === null ? "null" : printBoolean(value, old);
  }

  /** A new member or row between brackets. */
  flowEntry(part: Part<YamlEntry>): string {
    const like = part.like && resolved(part.like.node);
    const tag = this.tagFor(part.value, like);
    const key = part.key === undefined ? "" : `${this.#keyOf(part, true)}: `;
    return key + (tag && `${tag} `) + this.inline(part.value, like, true);
  }

  /** A new member or row of a block collection. */
  blockEntry(part: Part<YamlEntry>, column: number): void {
    const like = part.like && resolved(part.like.node);
    this.output.indent(column);
    this.output.write(part.key === undefined ? "-" : `${this.#keyOf(part, false)}:`);
    this.block(part.value, like, { after: part.key === undefined ? "dash" : "key", column });
  }

  /** Writes all that follows a colon or a dash, up to the end of the value's last line. */
  block(value: Json, like: YamlNode | undefined, place: Place, anchor?: string): void {
    const { output, style } = this;
    const properties = [anchor && `&${anchor}`, this.tagFor(value, like)].filter(Boolean);
    const add = (word = "") => output.write(output.isInLine ? ` ${word}` : word);
    properties.forEach((property) => add(property));
    if (!this.isBlock(value, like)) {
      add(this.inline(value, like, false));
      output.endLine();
    } else if (isContainer(value)) {
      const step = place.after === "dash" ? style.rowIndent : Array.isArray(value) ? style.listIndent : style.mapIndent;
      if (output.isInLine && (place.after !== "dash" || properties.length)) output.endLine();
      const column = place.after === "nothing" ? 0 : place.column + step;
      for (const part of this.#partsOf(value, like)) this.blockEntry(part, column);
    } else {
      const old = like?.form === "block-scalar" ? like.lastBlockScalar : undefined;
      const step =
        old && like!.value
          ? old.indent - Math.max(0, old.column)
          : place.after === "dash"
            ? style.rowIndent
            : style.mapIndent;
      const indent = Math.max(0, place.column) + Math.min(Math.max(1, step), MAX_INDENT);
      const model = old && { text: this.text.slice(like!.start, like!.end), indent: old.indent };
      const { header, lines, scalar } = printBlockScalar(value as string, place.column, indent, model);
      add(header);
      output.endLine();
      output.write(lines.map((line) => line + style.lineBreak).join(""));
      output.blockScalar = scalar;
    }
  }

  #keyOf({ key, like: entry }: Part<YamlEntry>, isInFlow: boolean): string {
    const like = entry?.keyNode;
    const isCopy = like && entry.key === key && !like.tag && this.#canCopy(like, isInFlow);
    return isCopy ? this.text.slice(like.start, like.end) : this.key(key!, like, isInFlow);
  }

  /** Whether a scalar's text means the same in another place. */
  #canCopy(node: YamlNode, isInFlow: boolean): boolean {
    const written = this.text.slice(node.start, node.end);
    const clashes = isInFlow && !quoteOf(this.text, node) && /[,[\]{}]|^[-?:]$/.test(written);
    return node.form === "scalar" && !!written && !hasBreak(written) && !clashes;
  }

  #partsOf(value: Json[] | JsonObject, like: YamlNode | undefined): Part<YamlEntry>[] {
    const entries =
      !like || !isSameKind(like.value, value) ? [] : Array.isArray(value) ? like.entries! : membersOf(like);
    return diff(entries, value).flatMap(({ part }) =>
      part ? { key: part.key, value: part.value, like: part.from } : [],
    );
  }
}
