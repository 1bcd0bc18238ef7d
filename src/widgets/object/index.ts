import type { Widget } from "../../dom/widget.js";
import { drawCollection } from "../shared/collection.js";

/** The members of an object, and a button for one more entry where the schema has room. */
export const object: Widget = (field) => drawCollection(field);

object.isGroup = true;
