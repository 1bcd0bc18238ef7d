// Adding, removing and moving the rows of a list.
import type { Json } from "../json/value.js";
import { fillNew } from "./defaults.js";
import { change, pickBranch } from "./edits.js";
import { Field } from "./field.js";
import { extendTuple, prune } from "./presence.js";
import { pinType, put, write } from "./write.js";

/** Whether the schema has room for another row. */
export function canAddRow(list: Field): boolean {
  const most = list.shape.keyword("maxItems") ?? Infinity;
  return list.items.length < Number(most) && !list.template.shape.schemas.some((schema) => schema.forbidden);
}

/** Appends a row that holds `value`, or else its defaults. */
export function addRow(list: Field, value?: Json): Field {
  const row = new Field(list.model, list, list.items.length);
  change(list, () => {
    extendTuple(list, Infinity);
    put(list, [...list.rows, row]);
    if (value !== undefined) return write(row, value);
    const [fork] = row.shape.pickers;
    // A row cannot be left out of the data, so it cannot wait for its branch either.
    if (fork && !fork.selected.value) pickBranch(row, fork, fork.leaves[0]);
    else fillNew(row);
    pinType(row);
  });
  return row;
}

/** Removes a row, or moves it if `to` is an index. */
export function spliceRow(row: Field, to?: number): void {
  const list = row.parent!;
  if (!row.isPresent) return;
  change(list, () => {
    const rows = list.rows.filter((other) => other !== row);
    if (to !== undefined) rows.splice(to, 0, row);
    put(list, rows);
    prune(list);
  });
}
