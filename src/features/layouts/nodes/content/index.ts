import type { ContentNode } from "../../../../form/api.js";
import { expectKnown } from "../../../../text/spelling.js";
import { drawText, type BuiltInNode } from "../../dom/parts.js";

const LOOKS = ["lede", "inset", "warning", "panel", "masthead", "banner", "footer"];

/** Markdown to read. */
export const content: BuiltInNode<ContentNode> = {
  settings: ["text", "look"],
  isContent: true,

  check({ look }, place) {
    if (look !== undefined) expectKnown(look, LOOKS, "look", place);
  },

  draw(part, { page }) {
    const { text, look } = part.node;
    return drawText(part, text, page, look ? `content ${look}` : "content");
  },
};
