import type { Widget } from "../widget.js";

export const choiceWidgets: Record<string, Widget> = {};
