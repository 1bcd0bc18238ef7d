// Markdown as plain text, for places that have room for one line or cannot hold marks.
import { parseMarkdown, type MarkdownNode } from "./markdown.js";

const INLINE = ["a", "code", "em", "strong", "del"];

const wordsOf = (node: MarkdownNode): string =>
  typeof node === "string" ? node : node.children.map(wordsOf).join("") + (INLINE.includes(node.tag) ? "" : "\n");

const onOneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

export const plainText = (markdown: string): string => onOneLine(parseMarkdown(markdown).map(wordsOf).join(""));

/** A full stop after an abbreviation ends nothing. */
const SENTENCE_END = /(?<!\b(?:[a-z]\.[a-z]|eg|ie|cf|vs|ex|incl|approx))[.!?]["')]?(?= )|[。！？]/i;

/** The first sentence of some Markdown, as plain text on one line. */
export function firstSentence(markdown: string): string {
  const blocks = parseMarkdown(markdown);
  // A heading says less than the text under it.
  const block = blocks.find((one) => typeof one !== "string" && one.tag === "p") ?? blocks[0] ?? "";
  // Comments in a YAML file often have no full stops: a line that starts with "ref:" or the like is a new thought.
  const text = onOneLine(wordsOf(block).split(/\n(?=refs?:|e\.g\.?:?$|examples?:|@)/im)[0]!);
  const end = SENTENCE_END.exec(text);
  return end ? text.slice(0, end.index + end[0].length) : text;
}
