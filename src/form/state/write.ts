// The lowest level of change: putting JSON into nodes. No data rule is applied here.
import { getOwn, isEqual, isObject, type Json } from "../../json/value.js";
import { OBJECT, type Origin } from "./content.js";
import type { ValueNode } from "./node.js";

export function isBlank(value: Json | undefined): boolean {
  if (isObject(value)) return !Object.keys(value).length;
  return value === "" || value === null || (Array.isArray(value) && !value.length);
}

/** Drops a node's picks, what it set aside, and the members that `value` does not have. */
function forget(node: ValueNode, value: Json | undefined): void {
  node.existingMemory?.clear();
  for (const position of node.existingItems?.unfilled ?? []) writeJson(position, undefined);
  for (const member of node.existingMembers) {
    const key = member.key as string | undefined;
    member.position.setKeyDraft(undefined);
    const isKept = key !== undefined && isObject(value) && getOwn(value, key) !== undefined;
    if (isKept && node.member(key) === member) continue;
    writeJson(member, undefined);
    member.position.setExtra(false);
  }
}

/**
 * Makes a node hold exactly `value`, reusing the nodes below it so that their controls stay on the page. Without an
 * `origin` it is an answer, which takes the place of all that the node remembered.
 */
export function writeJson(node: ValueNode, value: Json | undefined, origin?: Origin): void {
  const { model, content } = node;
  // Before its members, which are only looked at once it is on the form.
  model.dataRules.review(node);
  // A default goes into the branch that is shown, and leaves alone what was set aside.
  if (!origin) forget(node, value);
  if (Array.isArray(value)) {
    const { items, rows: oldRows } = node;
    const rows = value.map((_, index) => oldRows[index] ?? items.makeRow(index));
    content.assign(rows, origin);
    // It is through the sample that an option withdrawn from the items is noticed.
    model.dataRules.review(items.sample);
    rows.forEach((row, index) => writeJson(row, value[index], origin));
  } else if (isObject(value)) {
    content.assign(OBJECT, origin);
    for (const key of Object.keys(value)) {
      const member = node.member(key);
      member.position.rankLast();
      writeJson(member, value[key], origin);
    }
    node.members.noteOrder();
  } else if (content.draft && !content.draft.fault && isEqual(content.held as Json, value)) {
    // A host that writes back what was just typed must not turn "1." into "1".
    content.update(value, origin);
  } else {
    content.assign(value, origin);
  }
  content.setBlank(origin !== "filler" && isBlank(value) ? value : undefined);
  model.dataRules.protectAnswer(node);
}
