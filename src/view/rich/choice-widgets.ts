import type { Widget } from "../widget.js";
import { cascade } from "./cascade.js";
import { checklist } from "./checklist.js";
import { combobox } from "./combobox.js";
import { multiselect } from "./multiselect.js";
import { paged } from "./paged.js";
import { range } from "./range.js";
import { rating } from "./rating.js";
import { toggle } from "./switch.js";
import { tags } from "./tags.js";

/** The rich widgets for choices and lists, by name. */
export const choiceWidgets: Record<string, Widget> = {
  switch: toggle,
  combobox,
  cascade,
  multiselect,
  tags,
  range,
  rating,
  checklist,
  paged,
};
