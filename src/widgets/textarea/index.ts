import type { Widget } from "../../dom/widget.js";
import { bindText } from "../shared/text-control.js";

/** Text of several lines. */
export const textarea: Widget = (field) =>
  bindText(field, field.element("textarea", "textarea", { rows: Number(field.settings.props?.rows ?? 4) }));
