// What folds, tabs and a list with a detail pane have in common: rows that show a title until they are opened.
import { derive, slot, textNode } from "../../dom/drawing.js";
import { lineageOf, type Page } from "../../dom/page.js";
import type { Widget, WidgetField } from "../../dom/widget.js";
import type { Field } from "../../form/api.js";
import { isContainerType } from "../../json/value.js";
import { drawCollection, keepAddButton } from "./collection.js";

/** A list, as one of these widgets draws it. */
export interface TitledRows {
  readonly field: Field;
  readonly page: Page;
  /** The rows in which the error summary lists something. */
  readonly listed: ReadonlySet<Field>;
}

const lists = new WeakMap<WidgetField, { field: Field; page: Page }>();

/** A page hook that draws nothing. These widgets need the page itself, which a widget is not given. */
export function noteList(field: Field, page: Page): undefined {
  if (field.kind === "array") lists.set(page.handle(field), { field, page });
}

/** Only what is in the data is searched, since a schema may be endless. */
const showsError = (field: Field): boolean =>
  !!field.error || (isContainerType(field.kind) && field.value !== undefined && field.children.some(showsError));

/** The row of `list` among a field and those above it. */
export const rowAmong = (lineage: Field[], list: Field): Field | undefined => lineage[lineage.indexOf(list) - 1];

function titledRows(field: Field, page: Page): TitledRows {
  const listed = derive(() => {
    const faulty = page.context.summary.filter(({ summaryError }) => summaryError);
    return new Set(faulty.flatMap((one) => rowAmong(lineageOf(one), field) ?? []));
  });
  return {
    field,
    page,
    get listed() {
      return listed.value;
    },
  };
}

/** A widget that draws a list's rows in its own way, above the button for one more. */
export function titledRowsWidget(parts: string, drawRows: (rows: TitledRows) => HTMLElement): Widget {
  const widget: Widget = (handle) => {
    const list = handle.type === "array" && lists.get(handle);
    if (!list) return drawCollection(handle);
    const { field, page } = list;
    const element = page.element("div", parts, {}, drawRows(titledRows(field, page)));
    return { element, update: keepAddButton(handle, element) };
  };
  widget.isGroup = true;
  widget.showsMissingRows = true;
  return widget;
}

/** Words from a row's content, or "". A single value is its own title. */
export const contentTitle = (row: Field): string =>
  isContainerType(row.kind) ? row.rowTitle : row.isSecret || row.value === undefined ? "" : row.answer.trim();

/**
 * A row's title, and a mark while it holds an error. An error that the summary does not list comes from editing, so a
 * row is searched only once it `wasOpened`.
 */
export function drawTitle(rows: TitledRows, row: Field, wasOpened: () => boolean): HTMLElement {
  const { page } = rows;
  const words = textNode(() => contentTitle(row) || row.label);
  const mark = slot(
    () => rows.listed.has(row) || (wasOpened() && showsError(row)),
    () => page.element("span", "row-mark", {}, page.element("span", "unseen", {}, `${page.say("error")} `)),
  );
  return page.element("span", "row-heading", {}, mark, page.element("bdi", "row-words", {}, words));
}
