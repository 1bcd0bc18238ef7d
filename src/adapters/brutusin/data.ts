// The original's habits with data, on the way in and on the way out.
import type { Json, JsonObject } from "../../library/types.js";
import { checkDepth, isRecord } from "../values.js";
import { memberOf, type Place } from "./places.js";

const isEmpty = (value: unknown) =>
  value == null ||
  value === "" ||
  (typeof value === "object" && !(value instanceof Date) && !Object.keys(value).length);

/**
 * Adds each required object and list that is missing, empty. They are never reported as missing, though what they
 * should hold may be. `above` ends a schema that requires itself.
 */
function withRequired(members: Map<string, unknown>, { children }: Place, above: Place[][] = []): object {
  for (const child of above.includes(children) ? [] : children) {
    const { step, key, isRequired, source } = child;
    if (step !== "property" || !isRequired || members.has(key!)) continue;
    if (source.type === "array") members.set(key!, []);
    if (source.type === "object") members.set(key!, withRequired(new Map(), child, [...above, children]));
  }
  return Object.fromEntries(members);
}

/** What to load: without empty members and those that the schema does not cover. */
export function prepare(value: unknown, place: Place | undefined, depth = 0): unknown {
  if (!place || place.dependsOn || place.source.oneOf) return value;
  checkDepth(depth, "data");
  const { type } = place.source;
  if (type === "string" && typeof value === "number") return `${value}`;
  if (type === "array" && Array.isArray(value))
    return value.map((item) => prepare(item ?? null, place.children[0], depth + 1));
  if (type !== "object" || !isRecord(value)) return value;
  const members = new Map<string, unknown>();
  for (const [name, member] of Object.entries(value)) {
    const child = memberOf(place, name);
    const kept = child && prepare(member, child, depth + 1);
    if (!isEmpty(kept)) members.set(name, kept);
  }
  // A member with nothing in it is left out, so that an optional one asks for nothing.
  const isMember = place.step === "property" || place.step === "entry";
  return isMember && members.size === 0 ? undefined : withRequired(members, place);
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
