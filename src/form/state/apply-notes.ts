// Puts notes back on nodes that already hold the data, as far as the schema that they have now allows.
import { isContainer, isNumber, isObject, type Json, type JsonType } from "../../json/value.js";
import { fit } from "../../schema/fit.js";
import { ensureParents } from "../data-rules/presence.js";
import { handOver } from "../data-rules/set-aside.js";
import { readText } from "../edits/edits.js";
import { branchesOf } from "../rules/branches.js";
import { OBJECT, type Held } from "./content.js";
import type { SetAside } from "./memory.js";
import type { ValueNode } from "./node.js";
import { labelOf, nameOf, type Note, type PickNote, type ShelfNote } from "./notes.js";
import { possibleAt } from "./possible.js";
import { writeJson } from "./write.js";

export interface Reading {
  /** Whether numbers were typed in another language. */
  isForeign: boolean;
  /** Whether an answer that was set aside comes back into the data, if its field applies now. */
  mayReturn: boolean;
}

function applyPick(node: ValueNode, pick: PickNote): void {
  const choices = possibleAt(node).flatMap((schema) => schema.choices);
  const choice = choices.find(({ branches }) => nameOf(branches[0]) === pick.choice);
  if (!choice) return;
  const branching = node.schemas.rules.branchings.find((one) => one.choice === choice);
  const branches = branching ? branching.branches.concat(branching.combined ?? []) : branchesOf(choice);
  const inPlace = branches.find((one) => nameOf(one) === pick.branch);
  const alike = [inPlace ?? [], branches]
    .flat()
    .find((one) => labelOf(one) === pick.label && (pick.label || one === inPlace));
  // A branch that only has the same place must not hide an answer that another one shows.
  const { value } = node;
  const guessed = value === undefined ? undefined : branching?.guess(value);
  const isOutdone = inPlace && guessed && fit(guessed.schemas, value!) > fit(inPlace.schemas, value!);
  node.memory.pick(choice, alike ?? (isOutdone ? undefined : inPlace), pick.isExplicit);
  node.model.dataRules.settle();
}

function setAsideFrom(node: ValueNode, note: ShelfNote, reading: Reading): SetAside {
  const { value, origin = "answer", typed, owners = [], isMisfit = false } = note;
  const schemas = possibleAt(node);
  const known = [
    ...node.schemas.binding.owners,
    ...schemas,
    ...schemas.flatMap(({ choices }) => choices).flatMap(branchesOf),
  ];
  const makeRow = (item: Json, index: number) => {
    const row = node.items.makeRow(index);
    writeJson(row, item);
    applyNote(row, note.rows?.[index] ?? {}, reading);
    return row;
  };
  const held: Held = Array.isArray(value) ? value.map(makeRow) : isObject(value) ? OBJECT : value;
  const found = owners.map((name) => known.find((one) => nameOf(one) === name) ?? name);
  return { held, value, origin, draft: typed, isMisfit, owners: found };
}

const isNumeric = (kind: JsonType) => kind === "number" || kind === "integer";

function applyTyping(node: ValueNode, { kind, typed }: Note, { isForeign }: Reading): void {
  const { content, shape, model } = node;
  const now = !kind || !shape.isVisible || shape.types.includes(kind) ? kind : shape.kind;
  const isSameKind = now === kind || (isNumeric(now!) && isNumeric(kind!));
  if (isSameKind) content.pickKind(now);
  if (!typed || (isForeign && isNumber(content.held))) return;
  if (isSameKind) return content.setDraft(typed);
  if (!typed.fault || content.isFilled) return;
  // Text that its old control could not read may be an answer for the new one. If not, it stays, with its error.
  const isText = !shape.options && (now === "string" || isNumeric(now!));
  // Text needs a box to be seen and mended in, which an object or a list does not have.
  if (!isText && !shape.options) content.pickKind(kind);
  const { value, fault } = isText
    ? readText(typed.text, now!, model.wording.locale)
    : { fault: typed.fault, value: undefined };
  content.update(value);
  content.setDraft({ text: typed.text, fault });
  if (value !== undefined) ensureParents(node);
}

export function applyNote(node: ValueNode, note: Note, reading: Reading): void {
  const { content, position, model } = node;
  if (note.value !== undefined) writeJson(node, note.value);
  if (note.isEmpty && !isContainer(content.held)) content.assign(undefined);
  if (note.origin) content.setOrigin(note.origin);
  if (note.blank) content.setBlank(note.blank[0]);
  content.setTouched(!!note.isTouched);
  model.dataRules.settle();
  for (const pick of note.picks ?? []) applyPick(node, pick);
  applyTyping(node, note, reading);
  if (note.shelf) node.memory.setShelf(note.shelf.map((entry) => setAsideFrom(node, entry, reading)));
  model.dataRules.settle();
  // An entry whose key the schema has come to describe is an ordinary member.
  if (node.parent && !node.isRow && !node.shape.applies) {
    if (note.isExtra) position.setExtra(true);
    position.setKeyDraft(note.typedKey);
  }

  for (const [key, inner] of Object.entries(note.members ?? {})) applyNote(node.member(key), inner, reading);
  for (const inner of note.unnamed ?? []) {
    const entry = node.members.addUnnamed();
    entry.position.rankLast();
    applyNote(entry, inner, reading);
    entry.position.setExtra(true);
    entry.position.setKeyDraft(inner.typedKey);
  }
  const rows = note.rows ? node.items.all : [];
  for (const [index, row] of rows.entries()) if (note.rows![index]) applyNote(row, note.rows![index], reading);
  if (note.sample) applyNote(node.items.sample, note.sample, reading);

  if (reading.mayReturn && note.isAway && node.shape.applies && node.isAttached && !content.isFilled)
    handOver(node, [], node.schemas.binding.owners, () => true);
}
