// How the data differs from what was loaded.
import { appendKey } from "../../json/pointer.js";
import { traceRows } from "../../json/trace-rows.js";
import { getOwn, isObject, type Json, type JsonObject } from "../../json/value.js";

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
