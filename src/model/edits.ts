// What a person can do to a value.
import { hasType, isContainer, type Json, type JsonType } from "../json/value.js";
import type { Fault } from "../schema/schema.js";
import { readNumber } from "../text/numbers.js";
import { fillNew, fillRequired } from "./defaults.js";
import type { Draft, Field } from "./field.js";
import type { Fork } from "./fork.js";
import { tagsOf, type Leaf } from "./leaves.js";
import { clearsToNull, ensureParents, prune } from "./presence.js";
import { moveUnder, restore, setAside } from "./set-aside.js";
import { flush, STRUCTURE } from "./signals.js";
import { pinType, put, write } from "./write.js";

export function setPick(field: Field, { choice }: Fork, leaf: Leaf | undefined, isExplicit?: boolean): void {
  const picks = new Map(field.picks.current);
  if (leaf) picks.set(choice, { leaf, isExplicit });
  else picks.delete(choice);
  field.picks.value = picks;
}

/** Fixes the branches that are shown at and above a field, so that a half-typed value cannot change them. */
export function holdBranches(field: Field): void {
  for (const above of field.lineage)
    for (const fork of above.shape.pickers)
      if (fork.selected.value && !above.picks.current?.has(fork.choice)) setPick(above, fork, fork.selected.value);
}

/** Runs a person's change to a field, and then creates or removes the objects around it as that requires. */
export function change(field: Field, work: () => void, run?: unknown): void {
  const { model } = field;
  const edit = () => {
    holdBranches(field);
    field.isTouched.value = true;
    work();
    if (!field.hasContent.current || field.origin.current === "implied") prune(field.parent);
    else for (const created of ensureParents(field)) fillRequired(created);
  };
  model.edit(field, edit, run);
}

/** Sets the value, or clears it with undefined. A `draft` is the text that it was read from. */
export function enter(field: Field, value: Json | undefined, draft?: Draft): void {
  const { kind, options } = field.shape;
  const work = () => {
    const isNull = value === undefined && !draft?.fault && clearsToNull(field);
    if (isContainer(value) || isContainer(field.content.current)) write(field, value);
    if (!isContainer(value)) put(field, isNull ? null : value, isNull ? "implied" : "given");
    field.draft.value = draft;
    if (draft || (value === undefined && !options)) field.pickedType.value = kind;
    else field.pickedType.value = undefined;
    if (value === undefined && field.isRow) dropEmptyTail(field.parent!);
  };
  change(field, work, draft && field);
}

/** A tuple ends at its last filled position. */
function dropEmptyTail(list: Field): void {
  const positions = list.tupleLength;
  const rows = [...list.rows];
  const spares = [...list.spares.current];
  while (rows.length <= positions && rows.at(-1)?.hasContent.current === false) spares[rows.length - 1] = rows.pop()!;
  list.spares.value = spares;
  if (rows.length < list.rows.length) put(list, rows);
}

/** Takes typed text, reading it as a number where the field is one. */
export function type(field: Field, text: string): void {
  const { kind } = field.shape;
  if (kind !== "number" && kind !== "integer") return enter(field, text || undefined, { text });
  const reading = text.trim() ? readNumber(text, field.model.wording.locale) : { value: undefined };
  if ("value" in reading) return enter(field, reading.value, { text });
  const { problem } = reading;
  const fault: Fault =
    problem === "number" ? { keyword: "type", params: { types: [kind] } } : { keyword: problem, params: {} };
  enter(field, undefined, { text, fault });
}

/** Shows another branch, or none. What the new one does not take is set aside. */
export function pickBranch(field: Field, fork: Fork, leaf: Leaf | undefined): void {
  const { model } = field;
  const before = fork.selected.value;
  change(field, () => {
    setPick(field, fork, leaf, true);
    if (!leaf) return setAside(field, [before]);
    field.pickedType.value = undefined;
    flush(STRUCTURE);
    const accepts = (value: Json) => leaf.parts.every((part) => fork.application.test(part, value));
    const isKept = leaf === before ? field.hasContent.current : moveUnder(field, [before], [leaf], accepts);
    if (!isKept) startAs(field, accepts);
    model.settle();
    for (const [key, value] of field.contentType === "object" ? tagsOf(leaf) : [])
      write(field.member(key), value, "default");
  });
}

/** Edits the value as another type. What it held returns with its own type. */
export function pickType(field: Field, kind: JsonType): void {
  const before = field.shape.kind;
  if (kind === before) return;
  change(field, () => {
    const entry = field.shelf.current.find(({ owners }) => owners[0] === kind);
    setAside(field, [before]);
    field.pickedType.value = kind;
    if (entry) restore(field, entry);
    else startAs(field, (value) => hasType(value, kind));
    field.pickedType.value = kind;
  });
}

/** Starts the value of a branch or type that was just picked. The field's own default may belong to another one. */
function startAs(field: Field, fits: (value: Json) => boolean): void {
  fillNew(field, fits);
  pinType(field);
  // The person asked for it, so it is not removed for being empty.
  field.origin.value = "default";
}
