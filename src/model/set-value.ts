import { FormloomError } from "../json/error.js";
import { splitPointer } from "../json/pointer.js";
import { getOwn, type Json } from "../json/value.js";
import { fit } from "../schema/fit.js";
import { holdBranches, setPick } from "./edits.js";
import { Field, OBJECT } from "./field.js";
import { spliceRow } from "./lists.js";
import type { Model } from "./model.js";
import { ensureParents, prune } from "./presence.js";
import { put, write } from "./write.js";

/** The field at a pointer, where "-" or the next index is a new row. The result is not in the data until it is attached. */
function reach(model: Model, path: string): Field {
  return splitPointer(path).reduce((parent, key) => {
    const isIndex = /^(-|0|[1-9]\d*)$/.test(key);
    const type = parent.contentType;
    const isList = type === "array" || (type !== "object" && parent.shape.kind === "array");
    const { length } = parent.rows;
    if (isList ? !isIndex || Number(key) > length : type && !/object|null/.test(type))
      throw new FormloomError("cannot be set: the data has no such place", path);
    if (!isList) return parent.member(key);
    return parent.rowAt(key) ?? new Field(model, parent, length);
  }, model.root);
}

/** Lets go of a held branch when the new value was plainly meant for another. */
function releaseBranches(field: Field): void {
  const { value } = field;
  for (const fork of field.shape.pickers) {
    const held = fork.selected.value;
    const guessed = value !== undefined && fork.guess(value);
    if (held && guessed && fit(guessed.schemas, value) > fit(held.schemas, value)) setPick(field, fork, undefined);
  }
}

/** The host's edit: the value goes in exactly as given, and undefined removes it. */
export function setValue(model: Model, path: string, value: Json | undefined): void {
  const field = reach(model, path);
  const { parent } = field;
  // Writing back what is there is no edit, or a host that mirrors each change would be told of changes for ever.
  const old = splitPointer(path).reduce<Json | undefined>(getOwn, model.root.value);
  if (JSON.stringify(value) === JSON.stringify(old) && !field.draft.current?.fault) return;
  if (value === undefined && field.isRow) return spliceRow(field);
  model.edit(field, () => {
    holdBranches(field);
    // A parent that nothing describes has to join the form before what is inside it can.
    for (const above of field.lineage.reverse()) model.review(above);
    write(field, value);
    field.isTouched.value = true;
    if (value === undefined) return prune(parent);
    for (const row of field.lineage) {
      const list = row.parent!;
      if (row.isRow && !row.isPresent) put(list, [...list.rows, row]);
      // Members that slept under a value that was set aside must not wake with the new object.
      else if (list && !row.isRow && list.content.current !== OBJECT)
        for (const other of list.members) if (other !== row) write(other, undefined);
    }
    ensureParents(field);
    parent?.lineage.forEach(releaseBranches);
  });
}
