import { derive } from "../../../../dom/drawing.js";
import { drawFold } from "../../../../dom/fold.js";
import type { FoldNode } from "../../../../form/api.js";
import { drawWords, holdsError, type BuiltInNode } from "../../dom/parts.js";
import { holdsField } from "../../holds-field.js";

/** A disclosure, which opens by itself for an error inside it. */
export const fold: BuiltInNode<FoldNode> = {
  settings: ["items", "title", "open"],

  draw(part, { page, drawParts }) {
    const hasError = derive(() => holdsError(part, page));
    const element = drawFold(page, drawWords(part, part.node.title), () => drawParts(part.children), {
      holds: ([wanted]) => holdsField(part.fields, wanted!),
      shouldOpen: () => hasError.value,
      isEager: true,
    });
    if (part.node.open) element.toggleAttribute("open", true);
    return element;
  },
};
