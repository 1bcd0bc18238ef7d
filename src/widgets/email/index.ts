import type { Widget } from "../../dom/widget.js";
import { drawInput } from "../shared/text-control.js";

/** An email address. */
export const email: Widget = (field) => drawInput(field, "email");
