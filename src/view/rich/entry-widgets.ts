import type { Widget } from "../widget.js";

export const entryWidgets: Record<string, Widget> = {};
