import type { SectionNode } from "../../../../form/api.js";
import type { BuiltInNode } from "../../dom/parts.js";
import { section } from "../section/index.js";

/** `steps` draws its items as pages. A step that stands anywhere else is a section. */
export const step: BuiltInNode<SectionNode> = {
  settings: [
    "items",
    "id",
    "title",
    "caption",
    "button",
    "next",
    "submit",
    "end",
    "after",
    "panel",
    "summaryTitle",
    "aside",
  ],
  draw: section.draw,
};
