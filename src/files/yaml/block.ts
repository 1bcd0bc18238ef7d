// Rewrites the part of a document that is in block style, where indentation and line breaks carry the structure.
import type { Json, JsonObject } from "../../json/value.js";
import { isEmpty, isSameKind, type Part } from "../diff.js";
import { isLineStart, lineEnd, lineStart, nextLine, splitLines } from "../lines.js";
import { headerOf } from "./block-scalar.js";
import { commentsIn, surroundingsOf } from "./comments.js";
import { FlowWriter } from "./flow.js";
import { Anchors, stepsOf } from "./merges.js";
import type { Output } from "./output.js";
import { Printer, type Place } from "./print.js";
import { columnOf, type YamlStyle } from "./style.js";
import { isMerge, resolved, type YamlDocument, type YamlEntry, type YamlNode } from "./tree.js";

/**
 * Writes one document once. Its methods write a node from `from`, which is just after the node's colon or dash, and
 * return the offset up to which they have dealt with the old text.
 */
export class BlockWriter {
  readonly #anchors = new Anchors();
  readonly #printer: Printer;
  readonly #flow: FlowWriter;

  constructor(
    private readonly text: string,
    private readonly style: YamlStyle,
    private readonly output: Output,
  ) {
    this.#printer = new Printer(text, style, output);
    this.#flow = new FlowWriter(text, style, this.#anchors, this.#printer);
  }

  write({ root, start }: YamlDocument, data: Json): void {
    const { text, output } = this;
    output.write(text.slice(0, start));
    const isBlank = root.start === root.end && !root.tag && !root.anchor;
    const end = isBlank ? this.#fill(start, data) : this.#value(start, root, data, { after: "nothing", column: -1 });
    output.write(text.slice(end));
  }

  /** Gives an empty document its first value, below its comments. */
  #fill(from: number, data: Json): number {
    const { text } = this;
    let end = isLineStart(text, from) ? from : nextLine(text, from);
    while (end < text.length && /^\s*(?:#|$)/.test(text.slice(end, lineEnd(text, end)))) end = nextLine(text, end);
    this.output.write(text.slice(from, end));
    this.#printer.block(data, undefined, { after: "nothing", column: -1 });
    return end;
  }

  #value(from: number, node: YamlNode, value: Json, place: Place): number {
    const { text, output } = this;
    this.#anchors.note(node, value);
    const end = isLineStart(text, node.end) ? node.end : nextLine(text, node.end);
    if (this.#flow.holds(node, value)) {
      output.write(text.slice(from, end));
      output.blockScalar = node.lastBlockScalar;
      return end;
    }
    const isStill = isSameKind(node.value, value);
    if (node.form === "block" && isStill && !isEmpty(value)) return this.#collection(from, node, value);
    // Empty brackets are how block style says "none", so what fills them is in block style, unless they hold comments.
    const staysFlow = node.form === "flow" && isStill && !!text.slice(node.start + 1, node.end - 1).trim();
    const wasBlock = node.form === "block" || node.form === "block-scalar";
    if (!staysFlow && (wasBlock || this.#printer.isBlock(value, resolved(node))))
      return this.#replace(from, node, value, place, end);
    output.write(this.#flow.value(from, node, value, false) + text.slice(node.end, end));
    return end;
  }

  #collection(from: number, node: YamlNode, value: Json[] | JsonObject): number {
    const { text, output, style } = this;
    const entries = node.entries!;
    const column = columnOf(text, node.start);
    const around = surroundingsOf(text, node, from);
    const gaps = new Map(entries.map((entry, index) => [entries[index - 1], around.get(entry)!.gap]));
    const isSpaced = entries.length > 1 && entries.slice(1).every((entry) => around.get(entry)!.gap);
    const firstLine = lineStart(text, node.start);
    output.write(text.slice(from, firstLine < from ? node.start : firstLine - around.get(entries[0]!)!.lead.length));

    let isFirst = true;
    for (const { slot, part } of stepsOf(node, value, this.#anchors)) {
      const { gap = "", lead = "", tailEnd = 0 } = slot ? around.get(slot)! : {};
      const left = part ? "" : lead + this.#commentsOfMerge(slot!, column) + text.slice(slot!.end, tailEnd);
      // Blank lines separate two things, so they go when one of the two does.
      const isNeedless = isFirst || (!part && !left && gaps.get(slot) !== "");
      if (gap.trim() || !isNeedless) output.writeAbove(gap);
      if (part && isSpaced && !isFirst && !gap) output.writeAbove(style.lineBreak);
      output.writeAbove(left);
      if (part?.from) {
        const own = around.get(part.from)!;
        output.writeAbove(own.lead);
        const end = this.#entry(part, column);
        output.write(text.slice(end, own.tailEnd));
      } else if (part) this.#printer.blockEntry(part, column);
      isFirst &&= !part && !left && !gap.trim();
    }
    return around.get(entries.at(-1)!)!.tailEnd;
  }

  /** A merge key that is written out was not removed by anyone, so its comment stays. */
  #commentsOfMerge(entry: YamlEntry, column: number): string {
    const comments = isMerge(entry) && entry.node.form !== "block" ? commentsIn(this.#restOfLine(entry.node)) : [];
    return comments.map((comment) => this.#commentLine(comment, column)).join("");
  }

  #commentLine(comment: string, column: number): string {
    return " ".repeat(Math.max(0, column)) + comment.trimStart() + this.style.lineBreak;
  }

  #entry(part: Part<YamlEntry>, column: number): number {
    const { text, output } = this;
    const { keyNode, valueStart, node, end } = part.from!;
    const place: Place = { after: keyNode ? "key" : "dash", column };
    output.indent(column);
    output.write(this.#flow.head(part, false));
    if (valueStart !== undefined) return this.#value(valueStart, node, part.value, place);
    // A key after a question mark needs no colon until it has a value.
    output.write(text.slice(node.end, end));
    if (part.value === null) return end;
    output.indent(column);
    output.write(":");
    this.#printer.block(part.value, undefined, place);
    return end;
  }

  /** Writes a value whose shape differs from the old one's. Its anchor and the comments around it stay. */
  #replace(from: number, node: YamlNode, value: Json, place: Place, end: number): number {
    const { text, output } = this;
    const lines = splitLines(text.slice(from, node.start));
    // Only a document's root can be without a colon, a dash or `---` to start its line.
    const isOnOwnLine = isLineStart(text, from);
    const firstLine = isOnOwnLine ? "" : (lines.shift() ?? "");
    const [beside, ...others] = [firstLine, this.#restOfLine(node)].flatMap(commentsIn);
    const comments = lines.flatMap((line) =>
      /^[ \t]*[#\r\n]/.test(line) ? line : commentsIn(line).map((one) => this.#commentLine(one, place.column)),
    );
    comments.push(...others.map((one) => this.#commentLine(one, place.column)));
    if (node.form === "block")
      for (const [entry, { gap, lead, tailEnd }] of surroundingsOf(text, node, node.start)) {
        comments.push(gap.trim() && gap, lead, text.slice(entry.end, tailEnd));
        end = tailEnd;
      }
    if (isOnOwnLine) output.write(comments.join(""));
    output.comment = beside ?? "";
    this.#printer.block(value, resolved(node), place, node.anchor);
    if (!isOnOwnLine) output.write(comments.join(""));
    return end;
  }

  /** What follows a value on its line, or for a block scalar on the line of its header. */
  #restOfLine({ form, start, end }: YamlNode): string {
    const { text } = this;
    const from = form === "block-scalar" ? start + headerOf(text.slice(start, end)).length : end;
    return form === "block" ? "" : text.slice(from, lineEnd(text, from));
  }
}
