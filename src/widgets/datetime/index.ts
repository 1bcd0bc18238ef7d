import type { Widget } from "../../dom/widget.js";
import { dateTexts } from "../shared/standard-texts.js";
import { drawTimeControl } from "../shared/time-control.js";

/** A date and a time, in the browser's own control. */
export const datetime: Widget = (field) => drawTimeControl(field, "datetime-local", "date-time");

datetime.texts = dateTexts;
