// Adding, removing and moving the rows of a list.
import type { Json } from "../../json/value.js";
import { fillNew } from "../data-rules/defaults.js";
import { prune } from "../data-rules/presence.js";
import { hasUnreadText } from "../errors/faults.js";
import { forbidsAll } from "../rules/negation.js";
import { snapshot } from "../state/json-view.js";
import type { ValueNode } from "../state/node.js";
import { writeJson } from "../state/write.js";
import { change, pickBranch } from "./edits.js";

/** A new row goes after the positions of a tuple, and in the place of one that `minItems` still asks for. */
const nextIndex = ({ rows, schemas }: ValueNode): number => Math.max(rows.length, schemas.rules.tupleLength);

/** Whether the schema has room for another row. */
export function canAddRow(list: ValueNode): boolean {
  const { shape, items } = list;
  const isForbidden = items.sample.shape.description.schemas.some(forbidsAll);
  return !isForbidden && nextIndex(list) < Number(shape.keyword("maxItems") ?? Infinity);
}

/** Appends a row that holds `value`, or else its defaults. */
export function addRow(list: ValueNode, value?: Json): ValueNode {
  const index = nextIndex(list);
  const row = list.items.makeRow(index);
  change(list, () => {
    list.items.fillPositions(index);
    list.content.update([...list.rows, row]);
    if (value !== undefined) return writeJson(row, value);
    const [picker] = row.shape.pickers;
    // A row cannot be left out of the data, so it cannot wait for its branch either.
    if (picker && !picker.selected) pickBranch(picker, picker.branches[0]);
    else fillNew(row);
    row.content.pinKind();
  });
  return row;
}

function rearrange(row: ValueNode, arrange: (others: ValueNode[]) => ValueNode[]): void {
  const list = row.parent!;
  if (!row.isPresent) return;
  change(list, () => {
    list.content.update(arrange(list.rows.filter((other) => other !== row)));
    prune(list);
  });
}

export const removeRow = (row: ValueNode): void => rearrange(row, (others) => others);

export const moveRow = (row: ValueNode, index: number): void =>
  rearrange(row, (others) => [...others.slice(0, index), row, ...others.slice(index)]);

/** Text that could not go into the data is part of what a person sees in a row, and so of its copy. */
function copyUnreadText(from: ValueNode, to: ValueNode): void {
  const { draft } = from.content;
  if (draft?.fault) {
    to.content.setDraft(draft);
    to.content.setTouched(true);
  }
  for (const child of from.existingChildren.filter(hasUnreadText)) {
    const counterpart = child.isRow
      ? to.rows[child.key as number]
      : child.key !== undefined && to.member(`${child.key}`);
    if (counterpart) copyUnreadText(child, counterpart);
  }
}

/** Puts a copy after a row, as one step of history. */
export function duplicateRow(row: ValueNode): ValueNode {
  const list = row.parent!;
  let copy = row;
  change(list, () => {
    copy = addRow(list, snapshot(row));
    copyUnreadText(row, copy);
    moveRow(copy, (row.key as number) + 1);
  });
  return copy;
}
