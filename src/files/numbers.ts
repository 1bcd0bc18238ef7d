// How numbers are spelled.
import { isNumber } from "../json/value.js";
import { leavesOf, type SourceNode } from "./tree.js";

/**
 * The digits of the integers that a JavaScript number cannot hold, so that one which is copied or moved elsewhere is
 * not rounded. Two that round to the same number cannot be told apart, and are left out.
 */
export function longIntegers(text: string, root: SourceNode): Map<number, string | undefined> {
  const found = new Map<number, string | undefined>();
  for (const { value, start, end } of leavesOf(root)) {
    if (!isNumber(value) || Math.abs(value) <= Number.MAX_SAFE_INTEGER) continue;
    const digits = text.slice(start, end);
    if (/^-?[1-9]\d*$/.test(digits))
      found.set(value, found.has(value) && found.get(value) !== digits ? undefined : digits);
  }
  return found;
}

/** A whole number that replaces one like `1.0` keeps the point, since typed languages read the two differently. */
export function decimalLike(value: number, old = ""): string {
  const text = `${value}`;
  return /^-?\d+$/.test(text) && /^[-+]?\d+\.0+$/.test(old) ? `${text}.0` : text;
}
