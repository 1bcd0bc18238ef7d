import type { Widget } from "../../dom/widget.js";
import { drawTimeControl } from "../shared/time-control.js";

/** A time of day, in the browser's own control. */
export const time: Widget = (field) => drawTimeControl(field, "time", "time");
