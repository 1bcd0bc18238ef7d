import type { ColumnsNode, LayoutPart } from "../../../../form/api.js";
import { FormloomError } from "../../../../json/error.js";
import type { Json } from "../../../../json/value.js";
import { drawPart, type BuiltInNode } from "../../dom/parts.js";

const isSpan = (span: Json) => Number.isInteger(span) && Number(span) >= 1 && Number(span) <= 12;

/** Equal columns, or shares of twelve. */
export const columns: BuiltInNode<ColumnsNode> = {
  settings: ["items", "spans"],

  check({ spans }, place) {
    if (spans !== undefined && !(Array.isArray(spans) && spans.every(isSpan)))
      throw new FormloomError("spans must be a list of whole numbers from 1 to 12", place);
  },

  draw(part, { page }) {
    const drawColumn = (child: LayoutPart, index: number) => {
      const span = part.node.spans?.[index];
      return drawPart(child, page, (content) =>
        page.element("div", span ? `span span-${span}` : "column", {}, content),
      );
    };
    return page.element("div", "columns", {}, ...part.children.map(drawColumn));
  },
};
