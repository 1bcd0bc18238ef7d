import { isString } from "../json/value.js";
import { parseMarkdown, type MarkdownNode } from "../text/markdown.js";
import { drawMarkdown } from "./markdown.js";
import type { Page } from "./page.js";

/** A hint longer than this shows its first paragraph, and folds the rest. */
const LONG_HINT = 300;

export function drawHint(text: string, id: string, page: Page): HTMLElement {
  const blocks = drawMarkdown(text, page.element, true);
  const rest = text.length > LONG_HINT ? blocks.splice(1) : [];
  const hint = page.element("div", "hint", { id, dir: "auto" }, ...blocks);
  if (rest.length) {
    const toggle = page.element("summary", "hint-toggle", {}, page.say("details"));
    hint.append(page.element("details", "", {}, toggle, ...rest));
  }
  return hint;
}

const plainText = (node: MarkdownNode): string =>
  isString(node)
    ? node
    : node.children.map(plainText).join("") + (/^(?:a|code|em|strong|del)$/.test(node.tag) ? "" : " ");

/** A full stop after an abbreviation ends nothing. */
const SENTENCE_END = /(?<!\b(?:[a-z]\.[a-z]|eg|ie|cf|vs|ex|incl|approx))[.!?]["')]?(?= )|[。！？]/i;

/** The first sentence of some Markdown, as plain text on one line. */
export function firstSentence(markdown: string): string {
  const blocks = parseMarkdown(markdown);
  // A heading says less than the text under it.
  const block = blocks.find((one) => !isString(one) && one.tag === "p") ?? blocks[0] ?? "";
  // Comments in a YAML file often have no full stops: a line that starts with "ref:" or the like is a new thought.
  const text = plainText(block)
    .split(/\n(?=refs?:|e\.g\.?:?$|examples?:|@)/im)[0]!
    .replace(/\s+/g, " ")
    .trim();
  const end = SENTENCE_END.exec(text);
  return end ? text.slice(0, end.index + end[0].length) : text;
}
