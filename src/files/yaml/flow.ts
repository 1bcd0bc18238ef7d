// Rewrites the values that stand within a line or between brackets: scalars, aliases and flow collections.
import { isEqual, type Json } from "../../json/value.js";
import { rewriteBrackets } from "../brackets.js";
import { isSameKind, type Part } from "../diff.js";
import { stepsOf, type Anchors } from "./merges.js";
import type { Printer } from "./print.js";
import type { YamlStyle } from "./style.js";
import { resolved, type YamlEntry, type YamlNode } from "./tree.js";

export class FlowWriter {
  constructor(
    private readonly text: string,
    private readonly style: YamlStyle,
    private readonly anchors: Anchors,
    private readonly printer: Printer,
  ) {}

  /** Whether a node's text gives this value as it stands. A collection with links in it has to be gone through. */
  holds(node: YamlNode, value: Json): boolean {
    if (node.target) return isEqual(this.anchors.valueOf(node), value);
    return !(node.isLinked && node.entries?.length) && isEqual(node.value, value);
  }

  /** The text from `from`, which is before the node's anchor and tag, to the node's end. */
  value(from: number, node: YamlNode, value: Json, isInFlow: boolean): string {
    const { text, printer } = this;
    this.anchors.note(node, value);
    if (this.holds(node, value)) return text.slice(from, node.end);
    const like = resolved(node);
    const tag = printer.tagFor(value, like);
    let before = tag ? text.slice(from, node.start) : this.#withoutTag(from, node);
    if (node.start === node.end || text[from - 1] === ":") before ||= " ";
    if (node.start === node.end && /\S$/.test(before)) before += " ";
    return before + (node.target && tag ? `${tag} ` : "") + this.#content(node, value, isInFlow);
  }

  /** An entry's text up to its value, with its colon or dash. */
  head({ from, key }: Part<YamlEntry>, isInFlow: boolean): string {
    const { text } = this;
    const { start, keyNode, valueStart, node } = from!;
    const end = valueStart ?? node.end;
    if (!keyNode) return text.slice(start, end);
    const isSame = key === from!.key && this.holds(keyNode, keyNode.value);
    this.anchors.note(keyNode, isSame ? keyNode.value : key!);
    if (isSame) return text.slice(start, end);
    let before = this.#withoutTag(start, keyNode);
    if (/\S$/.test(before)) before += " ";
    const lineBreak = keyNode.form === "block-scalar" ? this.style.lineBreak : "";
    return before + this.printer.key(key!, keyNode, isInFlow) + lineBreak + text.slice(keyNode.end, end);
  }

  #withoutTag(from: number, { tag, start }: YamlNode): string {
    const { text } = this;
    return tag ? text.slice(from, tag.start) + text.slice(tag.end, start).replace(/^ +/, "") : text.slice(from, start);
  }

  #content(node: YamlNode, value: Json, isInFlow: boolean): string {
    const { text, printer } = this;
    const { entries } = node;
    if (!entries || !isSameKind(node.value, value)) return printer.inline(value, resolved(node), isInFlow);
    if (!entries.length) {
      const inside = text.slice(node.start + 1, node.end - 1);
      const printed = printer.inline(value, node, true);
      return inside.trim() ? `${printed[0]}${inside}  ${printed.slice(1)}` : printed;
    }
    const steps = stepsOf(node, value, this.anchors);
    const print = (part: Part<YamlEntry>) => this.#entry(part);
    if (node.form === "flow") return rewriteBrackets(text, { ...node, entries }, steps, this.style, print);
    const members = Array.from(steps, ({ part }) => part && print(part)).filter(Boolean);
    return members.length === 1 && entries[0]!.valueStart ? members[0]! : `{${members.join(", ")}}`;
  }

  #entry(part: Part<YamlEntry>): string {
    if (!part.from) return this.printer.flowEntry(part);
    const { valueStart, node } = part.from;
    const head = this.head(part, true);
    if (valueStart !== undefined) return head + this.value(valueStart, node, part.value, true);
    return part.value === null ? head : `${head}: ${this.printer.inline(part.value, undefined, true)}`;
  }
}
