// What stops applying is set aside, not lost: it leaves the data, and returns when it applies again.
import { isEqual, type Json } from "../../json/value.js";
import { OBJECT } from "../state/content.js";
import { snapshot } from "../state/json-view.js";
import type { SetAside } from "../state/memory.js";
import type { ValueNode } from "../state/node.js";
import { writeJson } from "../state/write.js";
import { ensureParents, prune } from "./presence.js";
import { offers, overlap, situationOf, type Situation } from "./situation.js";

export const shelfOf = (node: ValueNode): readonly SetAside[] => node.existingMemory?.shelf ?? [];

/** Takes what a node holds out of the data, and remembers it under the subschemas, branch or type that it had. */
export function setAside(node: ValueNode, owners: readonly unknown[]): void {
  const { content } = node;
  const { held, draft, origin } = content;
  // An emptied value is remembered too, or its default would come back.
  if (held === undefined && !content.isTouched) return;
  // The form can fill that in again, if it is still needed then.
  if (origin === "filler" && !content.isTouched && held !== OBJECT) return content.assign(undefined);
  const value = snapshot(node);
  const isMisfit = !offers(node.schemas.situation!, value);
  node.memory.setShelf([{ held, value, draft, origin, owners, isMisfit }, ...shelfOf(node)]);
  content.setTouched(false);
  content.assign(undefined);
}

export function restore(node: ValueNode, entry: SetAside): void {
  const { content } = node;
  node.memory.setShelf(shelfOf(node).filter((other) => other !== entry));
  content.assign(entry.held, entry.origin);
  content.setDraft(entry.draft);
  content.setTouched(entry.held === undefined);
  if (content.isAnswered) ensureParents(node);
  // Its members slept while it was away, and the rules may have changed.
  node.forEach((below) => node.model.dataRules.review(below));
}

/**
 * Settles what a node holds now that it is under new owners: first what it last held under them, then an answer that
 * they accept. False if there is neither, and it may start afresh.
 */
export function handOver(
  node: ValueNode,
  from: readonly unknown[],
  to: readonly unknown[],
  accepts: (value: Json) => boolean,
): boolean {
  const situation = situationOf(node);
  const carriesOver = ({ held, value, origin }: Pick<SetAside, "held" | "value" | "origin">) =>
    // The members of an object each decide for themselves.
    held === OBJECT && !situation.options
      ? node.shape.types.includes("object")
      : value !== undefined && origin === "answer" && offers(situation, value) && accepts(value);
  const shelf = shelfOf(node).filter(({ origin }) => origin !== "filler" || situation.isRequired);
  const earlier = shelf.find(
    (entry) => overlap(entry.owners, to) && (entry.isMisfit || offers(situation, entry.value)),
  );
  const hasEarlier = !!earlier && (earlier.held !== undefined || !!earlier.draft?.fault);
  if ((!hasEarlier || earlier.held === node.content.held) && carriesOver(node.content)) return true;
  const entry = hasEarlier ? earlier : (shelf.find(carriesOver) ?? earlier);
  setAside(node, from);
  if (entry) restore(node, entry);
  return !!entry;
}

/** Takes the rows whose option or type was withdrawn out of a list, and puts back those that fit again. */
export function reviewRows(sample: ValueNode, before: Situation, now: Situation): void {
  const list = sample.parent!;
  const shelf = shelfOf(sample);
  // Rows that nothing described were never on offer: they stay, and are reported. A tuple's positions have their own rules.
  const onOffer = before.owners.length ? list.rows.slice(list.schemas.rules.tupleLength) : [];
  const gone = onOffer.filter(({ value }) => offers(before, value) && !offers(now, value));
  const back = shelf.filter(({ value }) => offers(now, value));
  if (!gone.length && !back.length) return;
  const entries = gone.map((row) => ({ value: snapshot(row) }) as SetAside);
  sample.memory.setShelf([...shelf.filter((entry) => !back.includes(entry)), ...entries]);
  const rows = list.rows.filter((row) => !gone.includes(row));
  for (const { value } of back) {
    if (rows.some((row) => isEqual(row.value, value))) continue;
    const row = list.items.makeRow(rows.length);
    rows.push(row);
    writeJson(row, value);
  }
  list.content.update(rows);
  ensureParents(list);
  prune(list);
}
