import type { SectionNode } from "../../../../form/api.js";
import { drawText, drawWords, type BuiltInNode } from "../../dom/parts.js";

/** A group, with a legend if it has a title. */
export const section: BuiltInNode<SectionNode> = {
  settings: ["items", "title", "hint"],

  draw(part, { page, element, newId, drawParts }) {
    const { hint } = part.node;
    // A tab already says its section's title.
    const title = part.parent?.type === "tabs" ? undefined : part.node.title;
    const id = hint && newId();
    const legend = title && element("legend", "legend section-title", {}, drawWords(part, title));
    const note = hint && drawText(part, hint, page, "hint", id);
    const [tag, parts] = title ? (["fieldset", "group section"] as const) : (["div", "section"] as const);
    return element(tag, parts, { "aria-describedby": id }, legend, note, drawParts(part.children));
  },
};
