// Objects and lists come with their first value and go with their last.
import { OBJECT } from "../state/content.js";
import type { ValueNode } from "../state/node.js";
import { writeJson } from "../state/write.js";

/** Makes the objects above a node exist. Returns those that did not, innermost first. */
export function ensureParents(node: ValueNode): ValueNode[] {
  const { parent, isRow } = node;
  if (!parent) return [];
  const isNew = !isRow && parent.content.held !== OBJECT;
  const index = node.key as number;
  if (isNew) parent.content.assign(OBJECT);
  else if (isRow && !parent.rows[index] && parent.items.unfilled.includes(node)) parent.items.fillPositions(index + 1);
  else parent.content.setOrigin("answer");
  return [...(isNew ? [parent] : []), ...ensureParents(parent)];
}

/** Whether clearing a value gives null, which it does where the value has to be there and may be null. */
export const clearsToNull = ({ shape, parent, isRow }: ValueNode): boolean =>
  !isRow && !!parent && shape.isRequired && shape.isNullable;

function isHollow(node: ValueNode): boolean {
  const { type } = node.content;
  if (type === "array") return !node.rows.length;
  return (
    type === "object" && node.existingMembers.every(({ content }) => !content.isFilled || content.origin === "filler")
  );
}

/** Removes an optional object or list that holds nothing of a person's any more, and then its parents likewise. */
export function prune(node: ValueNode | undefined): void {
  if (!node || node.isRow || !isHollow(node)) return;
  const { shape, content } = node;
  if (shape.isRequired && !clearsToNull(node)) {
    content.setOrigin("filler");
  } else {
    for (const member of node.members.inData) writeJson(member, undefined);
    const { kind } = shape;
    content.update(shape.isRequired ? null : undefined, "filler");
    content.pickKind(kind);
  }
  prune(node.parent);
}
