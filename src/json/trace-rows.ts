// Which row of a list has become which.
import { ensure, fingerprint, getOwn, isObject, type Json } from "./value.js";

/** How many members two rows have in common. */
function likeness(a: Json, b: Json): number {
  if (!isObject(a) || !isObject(b)) return 0;
  return Object.keys(a).filter((key) => fingerprint(a[key]) === fingerprint(getOwn(b, key))).length;
}

/** An edited row is looked for among this many loaded ones, so that replacing a long list is not quadratic. */
const CANDIDATES = 20;

/** For each row, the index of the loaded one that it comes from. So a row that only moved has not changed. */
export function traceRows(before: Json[], now: Json[]): (number | undefined)[] {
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
