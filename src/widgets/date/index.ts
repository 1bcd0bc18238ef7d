import type { Widget } from "../../dom/widget.js";
import { dateTexts } from "../shared/standard-texts.js";
import { drawTimeControl } from "../shared/time-control.js";

/** A date, in the browser's own control. */
export const date: Widget = (field) => drawTimeControl(field, "date", "date");

date.texts = dateTexts;
