// Objects and lists come with their first value and go with their last.
import { traceRows } from "../../json/trace-rows.js";
import { getOwn, isContainer, type Json } from "../../json/value.js";
import { OBJECT } from "../state/content.js";
import { snapshot } from "../state/json-view.js";
import type { ValueNode } from "../state/node.js";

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

/** What was loaded in a node's place. Its row may have moved since. */
function loadedAt({ parent, key, isRow, model }: ValueNode): Json | undefined {
  if (!parent) return model.loadedData;
  const around = loadedAt(parent);
  if (!isRow) return key === undefined ? undefined : getOwn(around, `${key}`);
  const rows = snapshot(parent);
  if (Array.isArray(around) && Array.isArray(rows)) return around[traceRows(around, rows)[key as number] ?? -1];
}

/**
 * Whether clearing a value gives null as an answer, to tell a server to drop what it has. Where nothing was loaded
 * there is nothing to drop.
 */
export const erasesWithNull = (node: ValueNode): boolean =>
  node.model.options.empty === "null" &&
  !node.isRow &&
  !!node.parent &&
  node.shape.isNullable &&
  loadedAt(node) !== undefined;

function isHollow(node: ValueNode): boolean {
  const { type } = node.content;
  if (type === "array") return !node.rows.length;
  return (
    type === "object" && node.existingMembers.every(({ content }) => !content.isFilled || content.origin === "filler")
  );
}

/** Takes what the form filled in out of the data. Unlike writing undefined, it forgets nothing that was set aside. */
export function discard(node: ValueNode): void {
  if (node.content.type === "object") node.members.inData.forEach(discard);
  node.content.assign(undefined);
  node.model.dataRules.review(node);
}

/** The same, but it stays an object or a list for whoever is typing inside it. */
function empty(node: ValueNode): void {
  const { kind } = node.shape;
  if (kind === "object") node.members.inData.forEach(discard);
  node.content.update(undefined, "filler");
  node.content.pickKind(kind);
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
  } else if (erasesWithNull(node)) {
    empty(node);
    content.update(null);
  } else if (shape.isRequired && !clearsToNull(node)) {
    content.setOrigin("filler");
  } else {
    empty(node);
    if (shape.isRequired) content.update(null, "filler");
  }
  prune(parent);
}
