// The head and the rows. Each element states its role, which some browsers forget once it is laid out as a box.
import { setAttribute } from "../../dom/attributes.js";
import type { Widget, WidgetField } from "../../dom/widget.js";
import { drawCollection } from "../shared/collection.js";
import { showText } from "../shared/show-text.js";
import { columnsOf, hasCells, sizeOf } from "./columns.js";

/** Where a cell is. */
export interface Spot {
  row: WidgetField;
  column: WidgetField;
}

export function drawHead(list: WidgetField): HTMLElement {
  const { element, say } = list;
  const heading = (parts: string, key?: string) =>
    element(
      "th",
      `table-heading ${parts}`,
      { scope: "col", role: "columnheader" },
      key && element("span", "unseen", {}, say(key)),
    );
  const line = element("tr", "table-line", { role: "row" }, heading("table-number", "table.row"));
  list.drawChildren(
    line,
    () => columnsOf(list),
    (column) => {
      const cell = heading(`table-${sizeOf(column)}`);
      column.drawHeading(cell);
      return cell;
    },
  );
  line.append(heading("table-tools", "table.actions"), heading("table-rest", "table.rest"));
  return element("thead", "table-head", { role: "rowgroup" }, line);
}

function drawCell(cell: WidgetField, { row, column }: Spot): HTMLElement {
  const wrapper = row.element("td", `table-cell table-${sizeOf(column)}`, { role: "cell" });
  // The column stands in where this row has no such member.
  if (cell === column) return wrapper;
  return cell.drawFrame({
    wrapper,
    subject: () => `, ${row.label}`,
    update() {
      // What the heading does not say of this cell, the cell says itself.
      setAttribute(wrapper, "data-own-label", cell.label !== column.label || (cell.required && !column.required));
      setAttribute(wrapper, "data-own-hint", !!cell.hint && cell.hint !== column.hint);
    },
  });
}

const byKey = (fields: readonly WidgetField[]) => new Map(fields.map((field) => [field.key, field]));

function withoutColumn(list: WidgetField, row: WidgetField): WidgetField[] {
  const columns = byKey(columnsOf(list));
  return row.children.filter(({ key }) => !columns.has(key));
}

/** A row: its number, a cell for each column, its buttons, and below those its errors and all that has no column. */
export function drawRow(
  list: WidgetField,
  row: WidgetField,
  count: number,
  spots: WeakMap<Element, Spot>,
): HTMLElement {
  const { element } = list;
  const number = element("span", "table-index", { "aria-hidden": "true" });
  const name = element("span", "table-name");
  const heading = element("th", "table-number", { scope: "row", role: "rowheader" }, number, name);
  const wrapper = element("tr", "table-line", { role: "row" }, heading);
  // Working out the columns reads the whole stand-in row, so it is done for the row and not for each cell.
  let columns: WidgetField[] = [];
  row.drawChildren(
    wrapper,
    () => {
      columns = hasCells(row) ? columnsOf(list) : [];
      const members = byKey(row.children);
      return columns.map((column) => members.get(column.key) ?? column);
    },
    (cell) => {
      const spot = { row, column: columns.find(({ key }) => key === cell.key)! };
      const drawn = drawCell(cell, spot);
      spots.set(drawn, spot);
      return drawn;
    },
  );
  const bar = element("td", "table-tools", { role: "cell" });
  const body = element("td", "table-rest", { role: "cell" });
  wrapper.append(bar, body);
  const rest: Widget = () => drawCollection(row, undefined, () => withoutColumn(list, row));
  const update = () => {
    showText(number, `${Number(row.key) + 1}`);
    showText(name, row.label);
  };
  return row.drawFrame({ wrapper, body, bar, widget: () => (hasCells(row) ? rest : undefined), update }, count);
}
