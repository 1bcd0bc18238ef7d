import type { Widget } from "../../dom/widget.js";
import { bindText } from "../shared/text-control.js";

/** Text of several lines. */
export const textarea: Widget = (field) => {
  const rows = field.settings.props?.rows;
  const control = field.element("textarea", "textarea", { rows: Number(rows ?? 4) });
  // A box that grows with its text takes no notice of `rows`.
  if (rows) control.style.cssText = "field-sizing: fixed; max-block-size: none";
  return bindText(field, control);
};
