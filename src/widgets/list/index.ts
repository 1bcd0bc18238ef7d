import type { Widget } from "../../dom/widget.js";
import { drawCollection } from "../shared/collection.js";

/** The rows of a list, and a button for one more, whose caption `x-form.addLabel` can give. */
export const list: Widget = (field) => drawCollection(field);

list.isGroup = true;
list.showsMissingRows = true;
