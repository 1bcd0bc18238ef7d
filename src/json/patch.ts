// The RFC 6902 operations that lead from one value to another.
import { appendKey } from "./pointer.js";
import { traceRows } from "./trace-rows.js";
import { ensure, fingerprint, getOwn, isObject, type Json } from "./value.js";

export type PatchOperation =
  | { op: "add" | "replace"; path: string; value: Json }
  | { op: "remove"; path: string }
  | { op: "move"; from: string; path: string };

/** For each row, the index of the earlier one that it comes from. A new row has none. */
type Origins = (number | undefined)[];

interface Link {
  index: number;
  origin: number;
  previous: Link | undefined;
}

/** Gives as many rows as it can one of their candidates, which are in rising order, so that the origins rise too. */
function longestRun(candidates: number[][]): Origins {
  // The run of each length that ends lowest.
  const ends: Link[] = [];
  for (const [index, origins] of candidates.entries())
    for (const origin of [...origins].reverse()) {
      let [low, high] = [0, ends.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (ends[middle]!.origin < origin) low = middle + 1;
        else high = middle;
      }
      if (ends[low]?.origin !== origin) ends[low] = { index, origin, previous: ends[low - 1] };
    }
  const run: Origins = candidates.map(() => undefined);
  for (let link = ends.at(-1); link; link = link.previous) run[link.index] = link.origin;
  return run;
}

/** A row is looked for this far either way among its equals, so that a long list of few values is not quadratic. */
const REACH = 20;

function findOrigins(before: Json[], now: Json[]): Origins {
  const places = new Map<string, number[]>();
  for (const [index, row] of before.entries()) ensure(places, fingerprint(row), () => []).push(index);
  const equals = now.map((row) => places.get(fingerprint(row)) ?? []);
  const counts = new Map<number[], number>();
  const unmoved = longestRun(
    equals.map((indexes) => {
      const count = counts.get(indexes) ?? 0;
      counts.set(indexes, count + 1);
      return indexes.slice(Math.max(0, count - REACH), count + REACH);
    }),
  );
  const free = new Set(before.keys());
  for (const origin of unmoved) free.delete(origin!);
  const origins = unmoved.map((origin, index) => origin ?? equals[index]!.find((one) => free.delete(one)));

  // What is left between two unmoved rows has been edited, added or removed.
  let next = 0;
  let rows: number[] = [];
  for (const [index, end] of [...unmoved, before.length].entries()) {
    if (end === undefined) {
      if (origins[index] === undefined) rows.push(index);
      continue;
    }
    const left: number[] = [];
    for (; next < end; next++) if (free.has(next)) left.push(next);
    const traced = traceRows(
      left.map((one) => before[one]!),
      rows.map((one) => now[one]!),
    );
    for (const [at, row] of rows.entries()) origins[row] = left[traced[at] ?? -1];
    rows = [];
  }
  return origins;
}

function patchRows(before: Json[], now: Json[], path: string, patch: PatchOperation[]): void {
  const origins = findOrigins(before, now);
  const kept = new Set(origins);
  for (let index = before.length; index--;)
    if (!kept.has(index)) patch.push({ op: "remove", path: appendKey(path, index) });

  const staying = longestRun(origins.map((origin) => (origin === undefined ? [] : [origin])));
  // The list as the patch so far leaves it, and the place in it after the row that was last dealt with.
  const order: Origins = [...before.keys()].filter((index) => kept.has(index));
  let place = 0;
  for (const [index, origin] of origins.entries()) {
    if (origin === undefined) {
      patch.push({ op: "add", path: appendKey(path, place), value: now[index]! });
      order.splice(place, 0, origin);
    } else if (origin === staying[index]) {
      place = order.indexOf(origin, place);
    } else {
      const from = order.indexOf(origin);
      if (from < place) place--;
      patch.push({ op: "move", from: appendKey(path, from), path: appendKey(path, place) });
      order.splice(place, 0, ...order.splice(from, 1));
    }
    place++;
  }
  for (const [index, origin] of origins.entries())
    if (origin !== undefined) patchBetween(before[origin], now[index], appendKey(path, index), patch);
}

/** Undefined stands for no value. The operations share their values with `now`. */
export function patchBetween(
  before: Json | undefined,
  now: Json | undefined,
  path = "",
  patch: PatchOperation[] = [],
): PatchOperation[] {
  if (isObject(before) && isObject(now))
    for (const key of new Set([...Object.keys(before), ...Object.keys(now)]))
      patchBetween(getOwn(before, key), getOwn(now, key), appendKey(path, key), patch);
  else if (Array.isArray(before) && Array.isArray(now)) patchRows(before, now, path, patch);
  else if (before === now) return patch;
  else if (now === undefined) patch.push({ op: "remove", path });
  else patch.push({ op: before === undefined ? "add" : "replace", path, value: now });
  return patch;
}
