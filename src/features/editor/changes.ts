// How the data differs from what was loaded.
import { appendKey } from "../../json/pointer.js";
import { ensure, fingerprint, getOwn, isObject, type Json, type JsonObject } from "../../json/value.js";

export interface Change {
  /** What was loaded at this place. */
  before: Json | undefined;
  /** False where only something further down has changed. */
  isOwn: boolean;
  /** The keys that an object has lost. */
  lostKeys?: string[];
  /** How many rows a list has lost. */
  lostItems?: number;
  isReordered?: boolean;
}

/** By path in the present data. It has each changed place and all above it, but nothing inside a new value. */
export type Changes = Map<string, Change>;

function compareMembers(before: JsonObject, now: JsonObject, path: string, changes: Changes): void {
  const { size } = changes;
  for (const key of new Set([...Object.keys(now), ...Object.keys(before)]))
    compare(getOwn(before, key), getOwn(now, key), appendKey(path, key), changes);
  const lostKeys = Object.keys(before).filter((key) => !Object.hasOwn(now, key));
  if (changes.size > size) changes.set(path, { before, isOwn: false, lostKeys });
}

/** How many members two rows have in common. */
function likeness(a: Json, b: Json): number {
  if (!isObject(a) || !isObject(b)) return 0;
  return Object.keys(a).filter((key) => fingerprint(a[key]) === fingerprint(getOwn(b, key))).length;
}

/** An edited row is looked for among this many loaded ones, so that replacing a long list is not quadratic. */
const CANDIDATES = 20;

/** For each row, the index of the loaded one that it comes from. So a row that only moved has not changed. */
function traceRows(before: Json[], now: Json[]): (number | undefined)[] {
  const [loaded, present] = [before.map(fingerprint), now.map(fingerprint)];
  const elsewhere = new Map<string, number[]>();
  for (const [index, print] of loaded.entries())
    if (print !== present[index]) ensure(elsewhere, print, () => []).push(index);
  const origins = present.map((print, index) => (print === loaded[index] ? index : elsewhere.get(print)?.shift()));
  const left = [...elsewhere.values()].flat().sort((a, b) => a - b);
  return origins.map((origin, index) => {
    if (origin !== undefined) return origin;
    const scores = left.slice(0, CANDIDATES).map((one) => 2 * likeness(before[one]!, now[index]!) + +(one === index));
    const best = Math.max(0, ...scores);
    return best ? left.splice(scores.indexOf(best), 1)[0] : undefined;
  });
}

function compareRows(before: Json[], now: Json[], path: string, changes: Changes): void {
  const { size } = changes;
  const origins = traceRows(before, now);
  for (const [index, origin] of origins.entries())
    compare(origin === undefined ? undefined : before[origin], now[index], appendKey(path, index), changes);
  const kept = origins.filter((origin) => origin !== undefined);
  const lostItems = before.length - kept.length;
  const isReordered = kept.some((origin, index) => origin < kept[index - 1]!);
  const isOwn = lostItems > 0 || isReordered;
  if (isOwn || changes.size > size) changes.set(path, { before, isOwn, lostItems, isReordered });
}

function compare(before: Json | undefined, now: Json | undefined, path: string, changes: Changes): void {
  if (isObject(before) && isObject(now)) compareMembers(before, now, path, changes);
  else if (Array.isArray(before) && Array.isArray(now)) compareRows(before, now, path, changes);
  else if (before !== now) changes.set(path, { before, isOwn: true });
}

export function findChanges(before: Json | undefined, now: Json | undefined): Changes {
  const changes: Changes = new Map();
  compare(before, now, "", changes);
  return changes;
}
