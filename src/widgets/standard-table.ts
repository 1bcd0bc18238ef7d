import type { Widget } from "../dom/widget.js";
import { tableOf } from "../json/value.js";
import * as standard from "./standard.js";

/** The standard widgets by name, to wrap or to register under another. */
export const standardWidgets: Record<string, Widget> = tableOf(standard);
