import type { Widget } from "../../dom/widget.js";
import { drawInput } from "../shared/text-control.js";

/** A web address. */
export const url: Widget = (field) => drawInput(field, "url");

url.trimsText = true;
