// Which members are columns, and how much room they need.
import type { WidgetField } from "../../dom/widget.js";
import { isContainerType, toText } from "../../json/value.js";
import { prop } from "../shared/props.js";

/** The least width of each size of column, in em. The stylesheet shares out the room in the same proportions. */
const WIDTHS = { narrow: 4.5, medium: 7, wide: 9.5, widest: 14 };
/** The widths, in em, below which the stylesheet can turn a table into cards. */
const STEPS = [28, 34, 40, 46, 54, 64, 80, 100];
/** The width of a row's number, and of one of its buttons, in em. */
const [NUMBER, TOOL] = [2.25, 1.75];

/** Whether a row is drawn as cells. Any other keeps its own widget. */
export const hasCells = (row: WidgetField): boolean => row.type === "object" && !!row.traits.isGroup;

/** The members of the list's stand-in row that get a column. */
export function columnsOf(list: WidgetField): WidgetField[] {
  const { sample } = list;
  // In a read-only form an empty object, as the stand-in is, has no group for its widget.
  if (sample?.type !== "object" || !(hasCells(sample) || list.readOnly)) return [];
  const members = sample.children.filter(({ traits }) => !traits.isHidden);
  const chosen = prop(list, "columns");
  if (!Array.isArray(chosen)) return members.filter(({ type }) => !isContainerType(type));
  return [...new Set(chosen.map(toText))].flatMap((name) => members.filter(({ key }) => key === name));
}

/** A row's member for a column, unless a condition has taken it from this row. */
export const cellOf = (row: WidgetField, column: WidgetField): WidgetField | undefined =>
  hasCells(row) ? row.children.find(({ key }) => key === column.key) : undefined;

export function sizeOf(column: WidgetField): keyof typeof WIDTHS {
  const format = column.keyword("format");
  if (format === "date-time") return "widest";
  if (format === "date" || format === "time" || format === "email" || format === "uri") return "wide";
  return column.type === "string" || column.options || isContainerType(column.type) ? "medium" : "narrow";
}

/** How many buttons a row has room for. */
export function toolCount(list: WidgetField): number {
  const { movable, duplicable, addable, removable, removeLabel } = list.settings;
  if (list.readOnly) return 0;
  const forRemoving = removable === false ? 0 : removeLabel ? 3 : 1;
  return (movable === false ? 0 : 3) + (duplicable && addable !== false ? 1 : 0) + forRemoving;
}

/** The step of width that the table needs, or "cards" if none is enough or there is nothing to line up. */
export function roomNeeded(list: WidgetField): number | "cards" {
  const columns = columnsOf(list);
  const width = columns.reduce((sum, column) => sum + WIDTHS[sizeOf(column)], NUMBER + TOOL * toolCount(list));
  return (columns.length > 0 && STEPS.find((step) => step >= width)) || "cards";
}
