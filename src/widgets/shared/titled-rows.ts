// What folds, tabs and a list with a detail pane have in common: rows that show a title until they are opened.
import type { Widget, WidgetField, WidgetView } from "../../dom/widget.js";
import { isContainerType } from "../../json/value.js";
import { drawCollection, keepAddButton } from "./collection.js";
import { showText } from "./show-text.js";

/** Only what is in the data is searched, since a schema may be endless. */
const showsError = (field: WidgetField): boolean =>
  !!field.error || (isContainerType(field.type) && field.value !== undefined && field.children.some(showsError));

/** A widget that draws a list's rows in its own way, above the button for one more. */
export function titledRowsWidget(
  parts: string,
  drawRows: (list: WidgetField) => Pick<WidgetView, "element" | "reveal">,
): Widget {
  const widget: Widget = (field) => {
    if (field.type !== "array") return drawCollection(field);
    const rows = drawRows(field);
    const element = field.element("div", parts, {}, rows.element);
    return { element, reveal: rows.reveal, update: keepAddButton(field, element) };
  };
  widget.isGroup = true;
  widget.showsMissingRows = true;
  return widget;
}

/** Words from a row's content, or "". A single value is its own title. */
export const contentTitle = (row: WidgetField): string =>
  isContainerType(row.type) ? row.rowTitle : row.answer.trim();

/**
 * A row's title, and a mark while it holds an error. An error that the summary does not list comes from editing, so a
 * row is searched only once it `wasOpened`.
 */
export function drawTitle(row: WidgetField, wasOpened: () => boolean): HTMLElement {
  const { element } = row;
  const words = element("bdi", "row-words");
  let mark: HTMLElement | undefined;
  const title = element("span", "row-heading", {}, words);
  row.watch(() => showText(words, contentTitle(row) || row.label));
  row.watch(() => {
    if (!row.holdsListedError && !(wasOpened() && showsError(row))) return mark?.remove();
    mark ??= element("span", "row-mark", {}, element("span", "unseen", {}, `${row.say("error")} `));
    if (!mark.parentNode) title.prepend(mark);
  });
  return title;
}
