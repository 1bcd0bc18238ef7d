import type { Widget } from "../../dom/widget.js";
import { drawInput } from "../shared/text-control.js";

/** One line of text. */
export const text: Widget = (field) => drawInput(field, "text");
