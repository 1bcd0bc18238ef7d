import { isString } from "../json/value.js";
import type { MarkdownNode } from "../text/markdown.js";
import type { View } from "./view.js";

/** Turns parsed Markdown into DOM nodes. Text only ever becomes text nodes. */
export const drawMarkdown = (nodes: MarkdownNode[], view: View): (HTMLElement | string)[] =>
  nodes.map((node) =>
    isString(node)
      ? node
      : view.element(node.tag as "p", `md-${node.tag}`, node.attributes, ...drawMarkdown(node.children, view)),
  );
