// The original's habits with data, on the way in and on the way out.
import type { Json, JsonObject } from "../../types.js";
import { memberOf, type Place } from "./places.js";
import { isRecord } from "./types.js";

const requiredMembers = (place: Place | undefined, type: string) =>
  place?.children.filter(({ step, isRequired, source }) => step === "property" && isRequired && source.type === type) ??
  [];

const isEmpty = (value: unknown) =>
  value == null ||
  value === "" ||
  (typeof value === "object" && !(value instanceof Date) && !Object.keys(value).length);

/** What to load: without empty members and those that the schema does not cover. */
export function prepare(value: unknown, place: Place | undefined): unknown {
  if (!place || place.dependsOn || place.source.oneOf) return value;
  const { type } = place.source;
  if (type === "string" && typeof value === "number") return `${value}`;
  if (type === "array" && Array.isArray(value)) return value.map((item) => prepare(item ?? null, place.children[0]));
  if (type !== "object" || !isRecord(value)) return value;
  const members = new Map<string, unknown>();
  for (const [name, member] of Object.entries(value)) {
    const child = memberOf(place, name);
    const kept = child && prepare(member, child);
    if (!isEmpty(kept)) members.set(name, kept);
  }
  // A required object or list is never reported as missing, though what it should hold may be.
  for (const child of requiredMembers(place, "object")) if (!members.has(child.key!)) members.set(child.key!, {});
  for (const { key } of requiredMembers(place, "array")) if (!members.has(key!)) members.set(key!, []);
  return Object.fromEntries(members);
}

/** A copy without empty values. An empty row keeps its place as null, and a required object stays as `{}`. */
export function prune(value: Json | undefined, place: Place | undefined): Json {
  if (value === undefined || value === "") return null;
  if (Array.isArray(value)) {
    const item = place?.children.find(({ step }) => step === "item");
    return value.length ? value.map((row) => prune(row, item)) : null;
  }
  if (!isRecord(value)) return value;
  const members = Object.entries(value as JsonObject)
    .map(([name, member]) => [name, prune(member, place && memberOf(place, name))])
    .filter(([, member]) => member !== null);
  return members[0] || place?.isRequired ? Object.fromEntries(members) : null;
}
