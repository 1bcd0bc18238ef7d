// Adding, renaming and removing the entries of a map.
import { getOwn, isString, type Json } from "../../json/value.js";
import { flush, STRUCTURE } from "../../reactive/signals.js";
import { allowedValues, closure } from "../../schema/outline.js";
import { childSchemas, type Fault, type Schema } from "../../schema/schema.js";
import { nameFault } from "../../schema/wanted.js";
import { fillNew } from "../data-rules/defaults.js";
import { ensureParents, prune } from "../data-rules/presence.js";
import { forbidsAll } from "../rules/negation.js";
import type { ValueNode } from "../state/node.js";
import { writeJson } from "../state/write.js";
import { change } from "./edits.js";

const keyFault = (keyword: string): Fault => ({ keyword, params: {} });

function describesNothing(map: ValueNode): boolean {
  const { keys, branchings } = map.schemas.rules;
  const isDescribed = (key: string) => {
    const { mentions, isForbidden } = map.member(key).schemas.binding;
    return mentions.length > 0 && !isForbidden;
  };
  return !keys.some(isDescribed) && branchings.every(({ branches, selected }) => selected || !branches.length);
}

/** The keys that an entry can still be given, if `propertyNames` lists them. */
export function keyOptionsFor(entry: ValueNode): string[] | undefined {
  const map = entry.parent!;
  const listed = map.schemas.rules.open.flatMap(({ schema }) => (schema.names ? closure(schema.names) : []));
  const isFree = (key: string) => key === entry.key || !map.members.find(key)?.shape.isVisible;
  return allowedValues(listed)?.filter(isString).filter(isFree);
}

/** Whether to offer new entries: the schema describes some, or it describes no members at all. */
export function canAddEntry(map: ValueNode, { evenUndescribed = false } = {}): boolean {
  const { rules } = map.schemas;
  const open = rules.open.map(({ schema }) => schema);
  const rests = open.flatMap((schema) => schema.additional ?? schema.unevaluatedProperties ?? []);
  const isHidden = ({ source }: Schema) =>
    map.model.definition.widgets[`${getOwn(source["x-form"], "widget")}`]?.isHidden;
  // Nobody could name or fill an entry that is not drawn.
  if (rests.some(isHidden)) return false;
  const takesAny = !rests.some(forbidsAll) && (evenUndescribed || rests.length > 0 || describesNothing(map));
  const most = map.shape.keyword("maxProperties");
  const hasRoom = most === undefined || map.members.inData.length < Number(most);
  return (takesAny || open.some(({ patterns }) => patterns.length)) && hasRoom;
}

/** Adds an entry that has no name yet, and so is not in the data. */
export function addEntry(map: ValueNode, value?: Json): ValueNode {
  const entry = map.members.addUnnamed();
  const { position } = entry;
  map.model.edit(entry, () => {
    position.rankLast();
    position.setExtra(true);
    position.setKeyDraft({ text: "", before: undefined, fault: keyFault("emptyKey") });
    if (value === undefined) return;
    writeJson(entry, value);
    entry.content.setTouched(true);
  });
  return entry;
}

/**
 * A key that only another branch describes is free, but an entry moves to that member's place as it takes it. So it
 * waits until the key is `isFinal`, and not just the start of a longer one.
 */
function findKeyFault(entry: ValueNode, key: string, isFinal = false): Fault | undefined {
  if (!key) return keyFault("emptyKey");
  const map = entry.parent!;
  const { rules } = map.schemas;
  const holder = map.member(key);
  const isReserved = rules.hasKey(key) && (!isFinal || holder.shape.isMentioned);
  if (holder !== entry && (holder.shape.isVisible || isReserved)) return keyFault("duplicateKey");
  const refuser = rules.open.find(({ schema, test }) => schema.names && !test(schema.names, key));
  if (refuser) return nameFault(refuser.schema.names!);
  return rules.open.some(({ schema }) => childSchemas(schema, key).some(forbidsAll))
    ? keyFault("propertyNames")
    : undefined;
}

/** Takes typed text as an entry's key. While the text cannot be one, the entry keeps the key that it had before. */
export function renameEntry(entry: ValueNode, text: string, isFinal = false): void {
  const { position, content } = entry;
  const map = entry.parent!;
  const before = position.keyDraft ? position.keyDraft.before : (entry.key as string);
  const fault = findKeyFault(entry, text, isFinal);
  const rename = () => {
    position.setKeyDraft({ text, before, fault });
    map.members.rename(entry, fault ? before : text);
    flush(STRUCTURE);
    // The name may decide the schema, so a new entry's value starts again with each letter until it is touched.
    if (before === undefined && !content.isTouched) {
      writeJson(entry, undefined);
      if (!fault) fillNew(entry);
    }
    if (content.isFilled && !fault) ensureParents(entry);
    else prune(map);
  };
  entry.model.edit(entry, rename, position);
}

/** Ends the typing of a key: if it is a good one, it is the one to fall back on from now. */
export function commitKey(entry: ValueNode): void {
  const { position, parent, model } = entry;
  const typed = position.keyDraft;
  if (typed?.fault && !findKeyFault(entry, typed.text, true)) renameEntry(entry, typed.text, true);
  model.history.endTypingIn(position);
  if (!position.keyDraft?.fault) position.setKeyDraft(undefined);
  // Another entry may have been waiting for the key that this one gave up.
  for (const other of parent!.members.extras) {
    const { keyDraft } = other.position;
    if (!keyDraft?.fault || findKeyFault(other, keyDraft.text)) continue;
    renameEntry(other, keyDraft.text);
    commitKey(other);
  }
}

export function removeEntry(entry: ValueNode): void {
  change(entry, () => {
    writeJson(entry, undefined);
    entry.position.setExtra(false);
    entry.position.setKeyDraft(undefined);
    commitKey(entry);
  });
}
