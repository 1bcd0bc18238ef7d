import { FormloomError } from "../../json/error.js";
import { splitPointer } from "../../json/pointer.js";
import { getOwn, type Json } from "../../json/value.js";
import { fit } from "../../schema/fit.js";
import { ensureParents, prune } from "../data-rules/presence.js";
import type { Model } from "../model.js";
import { OBJECT } from "../state/content.js";
import type { ValueNode } from "../state/node.js";
import { writeJson } from "../state/write.js";
import { holdBranches } from "./edits.js";
import { removeRow } from "./lists.js";

/** The value at a pointer, read-only. */
export const valueAt = (model: Model, path: string): Json | undefined =>
  splitPointer(path).reduce<Json | undefined>(getOwn, model.root.value);

/** The node at a pointer, where "-" or the next index is a new row. It is not in the data until it is attached. */
function reach(model: Model, path: string): ValueNode {
  return splitPointer(path).reduce((parent, key) => {
    const { type } = parent.content;
    const { length } = parent.rows;
    if (type === "array" || (type !== "object" && parent.shape.kind === "array")) {
      const isInReach = key === "-" || (/^(0|[1-9]\d*)$/.test(key) && Number(key) <= length);
      if (isInReach) return parent.items.rowAt(key) ?? parent.items.makeRow(length);
    } else if (type === undefined || type === "object" || type === "null") {
      return parent.member(key);
    }
    throw new FormloomError("cannot be set: the data has no such place", path);
  }, model.root);
}

/** Lets go of a held branch when the new value was plainly meant for another. */
function releaseBranches(node: ValueNode): void {
  const { value } = node;
  if (value === undefined) return;
  for (const picker of node.shape.pickers) {
    const [held, guessed] = [picker.selected, picker.guess(value)];
    if (held && guessed && !picker.isCombined && fit(guessed.schemas, value) > fit(held.schemas, value))
      node.memory.pick(picker.choice, undefined);
  }
}

/** Makes a node that `reach` found part of the data. */
function attach(target: ValueNode): void {
  for (const node of target.lineage.slice(0, -1)) {
    const parent = node.parent!;
    if (node.isRow) {
      if (!node.isPresent) parent.content.update([...parent.rows, node]);
    } else if (parent.content.held !== OBJECT) {
      // Members that slept under a value that was set aside must not wake with the new object.
      for (const other of parent.members.inData) if (other !== node) writeJson(other, undefined);
    }
  }
  ensureParents(target);
}

/** The host's edit: the value goes in exactly as it is, and undefined removes it. */
export function setValue(model: Model, path: string, value: Json | undefined): void {
  const node = reach(model, path);
  // Writing back what is there is no edit, or a host that mirrors each change would be told of changes for ever.
  if (JSON.stringify(value) === JSON.stringify(valueAt(model, path)) && !node.content.draft?.fault) return;
  if (value === undefined && node.isRow) return removeRow(node);
  model.edit(node, () => {
    holdBranches(node);
    // A parent that nothing describes has to join the form before what is inside it can.
    for (const above of node.lineage.reverse()) model.dataRules.review(above);
    writeJson(node, value);
    node.content.setTouched(true);
    if (value === undefined) return prune(node.parent);
    attach(node);
    node.parent?.lineage.forEach(releaseBranches);
  });
}
