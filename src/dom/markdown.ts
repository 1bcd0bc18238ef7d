import { isString } from "../json/value.js";
import { parseMarkdown, type MarkdownNode } from "../text/markdown.js";
import type { WidgetField } from "./widget.js";

type MakeElement = WidgetField["element"];

const levelOf = (node: MarkdownNode): number => (isString(node) ? 0 : Number(/^h(\d)$/.exec(node.tag)?.[1] ?? 0));

/**
 * Turns Markdown into DOM nodes. Text only ever becomes text nodes. With `isNote`, headings stay out of the page's
 * outline. Otherwise the highest of them gets `topLevel`, if that is given.
 */
export function drawMarkdown(source: string, element: MakeElement, isNote?: boolean, topLevel?: number): HTMLElement[] {
  const blocks = parseMarkdown(source);
  const shift = topLevel ? topLevel - Math.min(6, ...blocks.map((block) => levelOf(block) || 6)) : 0;
  const draw = (node: MarkdownNode): HTMLElement | string => {
    if (isString(node)) return node;
    const level = levelOf(node);
    const tag = !level ? node.tag : isNote ? "p" : `h${Math.min(6, Math.max(topLevel ?? 1, level + shift))}`;
    // A wide table or block of code scrolls, so the keyboard has to be able to reach it.
    const attributes = tag === "table" || tag === "pre" ? { tabindex: 0 } : node.attributes;
    // An address that a text merely mentions must not take a person away from their answers.
    const href = node.attributes?.href;
    const isMention = href?.startsWith("http") && href === node.children[0];
    return element(
      tag as "p",
      `md-${tag}`,
      isMention ? { href, target: "_blank", rel: "noreferrer" } : attributes,
      ...node.children.map(draw),
    );
  };
  return blocks.map(draw) as HTMLElement[];
}
