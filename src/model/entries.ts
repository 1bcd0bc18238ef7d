// Adding, renaming and removing the entries of a map.
import { getOwn } from "../json/value.js";
import { childSchemas, type Fault } from "../schema/schema.js";
import { ask } from "./consult.js";
import { fillNew } from "./defaults.js";
import { change } from "./edits.js";
import { faultsOf } from "./errors.js";
import { Field } from "./field.js";
import { ensureParents, prune } from "./presence.js";
import { flush, STRUCTURE } from "./signals.js";
import { setExtra, write } from "./write.js";

const keyFault = (keyword: string): Fault => ({ keyword, params: {} });

/** Whether the first thing that is wrong with a field is its key. */
export const hasKeyFault = (field: Field): boolean => /Key$|^propertyNames/.test(`${faultsOf(field)[0]?.keyword}`);

/** Whether to offer new entries: the schema describes some, or it describes no members at all. */
export function canAddEntry(map: Field): boolean {
  const { rules, shape } = map;
  const open = rules.open.items.map(({ schema }) => schema);
  const rests = open.flatMap((schema) => schema.additional ?? schema.unevaluatedProperties ?? []);
  const takesAny =
    !rests.some((rest) => rest.forbidden) && (rests[0] || (!rules.order.length && !rules.forks.items[0]));
  // Nobody could name or fill an entry that is not drawn.
  if (ask(map.model, () => rests.some(({ source }) => getOwn(source["x-form"], "widget") === "hidden"))) return false;
  const most = shape.keyword("maxProperties");
  const hasRoom = most === undefined || map.members.length < Number(most);
  return !!(takesAny || open.some(({ patterns }) => patterns[0])) && hasRoom;
}

/** Adds an entry that has no name yet, and so is not in the data. */
export function addEntry(map: Field): Field {
  const { model } = map;
  const entry = new Field(model, map);
  model.edit(entry, () => {
    entry.rank.value = ++model.lastRank;
    setExtra(entry, true);
    entry.keyDraft.value = { text: "", before: undefined, fault: keyFault("emptyKey") };
  });
  return entry;
}

function findKeyFault(entry: Field, key: string): Fault | undefined {
  const map = entry.parent!;
  const holder = map.member(key);
  if (!key) return keyFault("emptyKey");
  if (holder !== entry && (holder.shape.isVisible || map.rules.mentions(key).current)) return keyFault("duplicateKey");
  const isForbidden = map.rules.open.items.some(({ schema }) => childSchemas(schema, key)[0]?.forbidden);
  return isForbidden ? keyFault("propertyNames") : undefined;
}

/** Gives an entry another key, keeping its place. Its old key passes to a new, empty field. */
function rekey(entry: Field, key: string | undefined): void {
  const { model } = entry;
  const map = entry.parent!;
  const old = entry.key.current as string | undefined;
  if (key === old) return;
  if (old !== undefined) map.slot(old).value = new Field(model, map, old);
  if (key !== undefined) map.slot(key).value = entry;
  entry.key.value = key;
  map.membership.value = {};
}

/** Takes typed text as an entry's key. While the text cannot be one, the entry keeps the key that it had before. */
export function renameEntry(entry: Field, text: string): void {
  const { model, keyDraft } = entry;
  const before = keyDraft.current ? keyDraft.current.before : (entry.key.current as string);
  const fault = findKeyFault(entry, text);
  const rename = () => {
    keyDraft.value = { text, before, fault };
    rekey(entry, fault ? before : text);
    flush(STRUCTURE);
    if (before !== undefined || entry.isTouched.current) return;
    // The name may decide the schema, so a new entry's value starts again with each letter until it is touched.
    write(entry, undefined);
    if (!fault) fillNew(entry);
  };
  model.edit(
    entry,
    () => (rename(), entry.hasContent.current && !fault ? ensureParents(entry) : prune(entry.parent)),
    keyDraft,
  );
}

/** Ends the typing of a key: if it is a good one, it is the one to fall back on from now. */
export function commitKey({ keyDraft, parent }: Field): void {
  if (!keyDraft.current?.fault) keyDraft.value = undefined;
  // Another entry may have been waiting for the key that this one gave up.
  for (const other of parent!.extras) {
    const draft = other.keyDraft.current;
    if (!draft?.fault || findKeyFault(other, draft.text)) continue;
    renameEntry(other, draft.text);
    commitKey(other);
  }
}

export function removeEntry(entry: Field): void {
  change(entry, () => {
    write(entry, undefined);
    setExtra(entry, false);
    entry.keyDraft.value = undefined;
    commitKey(entry);
  });
}
