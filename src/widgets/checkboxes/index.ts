import type { Widget } from "../../dom/widget.js";
import { drawOptionGroup } from "../shared/option-group.js";

/** A list of values, each with a box to tick. */
export const checkboxes: Widget = (field) => drawOptionGroup(field, "checkbox");

checkboxes.showsItemErrors = true;
