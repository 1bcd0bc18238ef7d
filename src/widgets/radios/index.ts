import type { Widget } from "../../dom/widget.js";
import { drawOptionGroup } from "../shared/option-group.js";

/** One value from a few, all in sight. */
export const radios: Widget = (field) => drawOptionGroup(field, "radio");

radios.needsAnswer = true;
radios.hasNoEmptyState = true;
