// Objects and lists come with their first value and go with their last.
import { isContainer, isContainerType } from "../../json/value.js";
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

/** Takes a value out of the data, with its members. What they have set aside or half typed stays. */
export function empty(node: ValueNode): void {
  const { kind } = node.shape;
  if (kind === "object") for (const member of node.members.inData) writeJson(member, undefined);
  node.content.update(undefined, "filler");
  if (isContainerType(kind)) node.content.pickKind(kind);
}

/** Removes an optional object or list that holds nothing of a person's any more, and then its parents likewise. */
export function prune(node: ValueNode | undefined): void {
  if (!node || !isHollow(node)) return;
  const { shape, content, parent } = node;
  const { blank } = content;
  if (blank !== undefined) {
    // It was loaded with nothing in it, and so is back as it was.
    if (isContainer(blank)) return;
    empty(node);
    return content.update(blank);
  }
  if (node.isRow) {
    if (!parent!.items.isDispensable(node)) return;
    empty(node);
    parent!.items.dropEmptyPositions();
  } else if (shape.isRequired && !clearsToNull(node)) {
    content.setOrigin("filler");
  } else {
    empty(node);
    if (shape.isRequired) content.update(null, "filler");
  }
  prune(parent);
}
