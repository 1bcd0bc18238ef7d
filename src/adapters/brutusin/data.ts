// The original's habits with data, on the way in and on the way out.
import { isObject } from "../../json/value.js";
import type { Json, JsonObject } from "../../library/types.js";
import { checkDepth } from "../values.js";
import { asLoaded, startOf } from "./keywords.js";
import { memberOf, type Place } from "./places.js";

const isEmpty = (value: unknown) =>
  value == null ||
  value === "" ||
  (typeof value === "object" && !(value instanceof Date) && !Object.keys(value).length);

/** Whether the place's own keywords say what it holds, and not a branch or a resolver's answer. */
const isSettled = ({ dependsOn, source }: Place) => !dependsOn && !source.oneOf;

const typeOf = ({ source }: Place) => source.type ?? (source.properties ? "object" : undefined);

/** Whether a value only stands for "nothing", as PHP's `[]` and `false` do, in a place that cannot hold it. */
function isNothing(value: unknown, place: Place): boolean {
  const type = typeOf(place);
  if (place.dependsOn) return false;
  if (place.source.oneOf) return place.children.every((branch) => isNothing(value, branch));
  if (type === "object") return !isObject(value) && (!value || isEmpty(value));
  if (type === "array") return !Array.isArray(value) && (!value || isEmpty(value));
  return ["string", "number", "integer", "boolean"].includes(type as string) && isEmpty(value);
}

/**
 * Adds what each required member starts with, so that a resolver's first call sees it. An object or a list starts
 * empty: it is never reported as missing, though what it should hold may be. `above` ends a schema that requires itself.
 */
function withRequired(
  members: Map<string, unknown>,
  { children }: Place,
  usesDefaults: boolean,
  above: Place[][] = [],
): object {
  for (const child of above.includes(children) ? [] : children) {
    const { step, key, isRequired, source } = child;
    if (step !== "property" || !isRequired || members.has(key!)) continue;
    const start = isSettled(child) ? startOf(source, true, usesDefaults) : undefined;
    // Among defaults the form adds it, in the schema's order.
    if (start !== undefined && usesDefaults) continue;
    if (start !== undefined) members.set(key!, start);
    else if (source.type === "array") members.set(key!, []);
    else if (source.type === "object")
      members.set(key!, withRequired(new Map(), child, usesDefaults, [...above, children]));
  }
  return Object.fromEntries(members);
}

/** A value to load or to start with: without empty members and those that the schema does not cover. */
export function prepare(value: unknown, place: Place | undefined, usesDefaults: boolean, depth = 0): unknown {
  if (!place) return value;
  checkDepth(depth, "data");
  if (isNothing(value, place)) return place.step === "item" ? emptyRow(place, usesDefaults) : undefined;
  if (!isSettled(place)) return value;
  const { type } = place.source;
  if (type === "array" && Array.isArray(value))
    return value.map((item) => prepare(item ?? null, place.children[0], usesDefaults, depth + 1));
  if (type !== "object" || !isObject(value)) return asLoaded(value, place.source);
  const members = new Map<string, unknown>();
  for (const [name, member] of Object.entries(value)) {
    const child = memberOf(place, name);
    const kept = child && prepare(member, child, usesDefaults, depth + 1);
    if (!isEmpty(kept)) members.set(name, kept);
  }
  // A member with nothing in it is left out, so that an optional one asks for nothing.
  const isMember = place.step === "property" || place.step === "entry";
  return isMember && members.size === 0 ? undefined : withRequired(members, place, usesDefaults);
}

/** An object that nobody has typed in. */
export const blankObject = (place: Place, usesDefaults: boolean): object =>
  withRequired(new Map(), place, usesDefaults);

function emptyRow(place: Place, usesDefaults: boolean): unknown {
  const { type } = place.source;
  if (type === "object" && place.isRequired) return blankObject(place, usesDefaults);
  return type === "string" && !place.source.enum ? "" : null;
}

/** What to load for the data that `render` was given. A form draws its fields whatever that is. */
export function prepareRoot(data: unknown, place: Place): unknown {
  const type = isSettled(place) && typeOf(place);
  if (data == null || (data === false && ["string", "number", "integer"].includes(type as string))) return undefined;
  if (type === "object" && !isObject(data)) return prepare({}, place, false);
  return type === "array" && !Array.isArray(data) ? undefined : prepare(data, place, false);
}

/** A copy without empty values. An empty row keeps its place as null, and a required object stays as `{}`. */
export function prune(value: Json | undefined, place: Place | undefined): Json {
  if (value === undefined || value === "") return null;
  if (Array.isArray(value)) {
    const item = place?.children.find(({ step }) => step === "item");
    return value.length ? value.map((row) => prune(row, item)) : null;
  }
  if (!isObject(value)) return value;
  const members = Object.entries(value as JsonObject)
    .map(([name, member]) => [name, prune(member, place && memberOf(place, name))])
    .filter(([, member]) => member !== null);
  return members[0] || place?.isRequired ? Object.fromEntries(members) : null;
}
