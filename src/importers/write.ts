// Writes a definition's words and keys so that they mean only themselves in a schema.
import { FormloomError } from "../json/error.js";
import { appendKey } from "../json/pointer.js";
import { toObject, type JsonObject } from "../json/value.js";

/** Keeps braces from being read as a placeholder, by an invisible joiner between them. */
export const literal = (text: string): string => text.replace(/\{(?=\{)/g, "{\u2060");

/** The pattern that matches this very text. */
export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** The `x-form` path of some keys, from the object that has the first. */
export const joinKeys = (keys: readonly string[]): string => keys.reduce<string>(appendKey, "").slice(1);

/** A text with a capital first letter. */
export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The local date and time, as "2020-03-04T05:06:07". */
export function wallClock(moment: Date | number): string {
  const date = new Date(moment);
  const pad = (part: number, length = 2) => `${part}`.padStart(length, "0");
  const day = [pad(date.getFullYear(), 4), pad(date.getMonth() + 1), pad(date.getDate())].join("-");
  return `${day}T${[date.getHours(), date.getMinutes(), date.getSeconds()].map((part) => pad(part)).join(":")}`;
}

/** Leaves out the members that are undefined, which JSON cannot hold. */
export const compact = (object: object): JsonObject => toObject(Object.entries(object));

/** A value as it would be once saved: dates become text, and functions and undefined members go. */
export function serialised<T>(value: T, place?: string): T {
  try {
    return value === undefined ? value : JSON.parse(JSON.stringify(value) ?? "null");
  } catch (cause) {
    throw new FormloomError("holds a value that cannot be written as JSON", place, { cause });
  }
}
