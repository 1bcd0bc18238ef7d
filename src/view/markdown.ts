import { isString } from "../json/value.js";
import { parseMarkdown, type MarkdownNode } from "../text/markdown.js";
import type { WidgetField } from "./widget.js";

type MakeElement = WidgetField["element"];

/** Makes an answer mean nothing as Markdown. */
export const escapeMarkdown = (answer: string): string => answer.replace(/[!-/:-@[-`{-~]/g, "\\$&");

/** Turns Markdown into DOM nodes. Text only ever becomes text nodes. With `isNote`, headings stay out of the page's outline. */
export function drawMarkdown(source: string, element: MakeElement, isNote?: boolean): HTMLElement[] {
  const draw = (node: MarkdownNode): HTMLElement | string => {
    if (isString(node)) return node;
    const tag = isNote && /^h\d/.test(node.tag) ? "p" : node.tag;
    // A wide table or block of code scrolls, so the keyboard has to be able to reach it.
    const attributes = /^(table|pre)$/.test(tag) ? { tabindex: 0 } : node.attributes;
    return element(tag as "p", `md-${tag}`, attributes, ...node.children.map(draw));
  };
  return parseMarkdown(source).map(draw) as HTMLElement[];
}
