import type { Widget } from "../../dom/widget.js";

/** Keeps a value in the data, and draws nothing. */
export const hidden: Widget = (field) => ({ element: field.element("div") });

hidden.isHidden = true;
