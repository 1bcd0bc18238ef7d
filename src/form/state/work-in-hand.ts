// What a person has in hand that is not in the data: half-typed text, picks, and entries that are still blank. New
// data must not take it from them where it leaves the value as it is.
import { getOwn, isContainer, isEqual, type Json } from "../../json/value.js";
import { snapshot } from "./json-view.js";
import type { ValueNode } from "./node.js";
import { writeJson } from "./write.js";

/** Whether a member is an entry that has no name or no value yet. */
const isBlankEntry = (node: ValueNode): boolean =>
  !node.isRow && node.position.isExtra && (node.key === undefined || !node.content.isFilled);

/** Notes what is in hand at one node, and returns the function that puts it back. */
function keep(node: ValueNode): () => void {
  const { content, position } = node;
  const { held, draft, pickedKind } = content;
  const { keyDraft, isExtra } = position;
  const picks = node.existingMemory?.explicitPicks ?? [];
  const unnamedValue = node.parent && node.key === undefined ? snapshot(node) : undefined;
  return () => {
    if (unnamedValue !== undefined) writeJson(node, unnamedValue);
    // An empty row has come back as "" or null.
    if (!isContainer(held)) content.update(held);
    content.setDraft(draft);
    content.pickKind(pickedKind);
    for (const [choice, branch] of picks) node.memory.pick(choice, branch, true);
    position.setKeyDraft(keyDraft);
    if (isExtra) position.setExtra(true);
  };
}

const hasWorkInHand = ({ content, position, existingMemory }: ValueNode): boolean =>
  !!(content.draft ?? content.pickedKind ?? position.keyDraft) || !!existingMemory?.explicitPicks.length;

/** Call it before writing `value` to a node, and the functions that it returns afterwards. */
export function keepWorkInHand(node: ValueNode, value: Json | undefined): (() => void)[] {
  const isUnchanged = () => isEqual(snapshot(node), value);
  const kept = hasWorkInHand(node) && isUnchanged() ? [keep(node)] : [];
  const children = node.existingChildren;
  const blankEntries = children.filter(isBlankEntry);
  if (blankEntries.length && isUnchanged()) kept.push(...blankEntries.map(keep));
  const below = children
    .filter((child) => child.key !== undefined && !isBlankEntry(child))
    .flatMap((child) => keepWorkInHand(child, getOwn(value, `${child.key}`)));
  return kept.concat(below);
}
