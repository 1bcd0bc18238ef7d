/** Any JSON value. */
export type Json = null | boolean | number | string | Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  [key: string]: Json;
}

/** The JSON types by their names in JSON Schema. */
export type JsonType = "string" | "number" | "integer" | "boolean" | "object" | "array" | "null";

export const isContainer = (value: unknown): value is JsonObject | Json[] => typeof value === "object" && !!value;
export const isObject = (value: unknown): value is JsonObject => isContainer(value) && !Array.isArray(value);
export const isString = (value: unknown): value is string => typeof value === "string";
export const isNumber = (value: unknown): value is number => typeof value === "number";

/** The type of a value. Whole numbers are "number" too. */
export const typeOf = (value: Json): JsonType =>
  value === null ? "null" : Array.isArray(value) ? "array" : (typeof value as JsonType);

export const isContainerType = (type: string | undefined): boolean => type === "object" || type === "array";

export const hasType = (value: Json, type: string): boolean =>
  type === "integer" ? Number.isInteger(value) : type === typeOf(value);

/** Reads a key of the container itself, so that `constructor` and `length` are missing unless they are data. */
export function getOwn<T = Json>(container: unknown, key: string): T | undefined {
  const isOwn = isContainer(container) && Object.hasOwn(container, key);
  return isOwn && (key !== "length" || isObject(container)) ? (container as Record<string, T>)[key] : undefined;
}

/** Gives an object a member of its own, even by a name that it inherits, such as `__proto__`. */
export function setOwn(object: JsonObject, key: string, value: Json): void {
  if (key in object)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}

/** Like `Object.fromEntries`, which in V8 is quadratic up to a thousand keys. Entries with no value are left out. */
export function toObject(entries: [string, Json | undefined][]): JsonObject {
  const object: JsonObject = {};
  for (const [key, value] of entries) if (value !== undefined) setOwn(object, key, value);
  return object;
}

/** What a map holds for a key. If that is nothing, it is given the result of `make` first. */
export function ensure<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: (key: Key) => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make(key)));
  return value;
}

/** A text that two values share exactly when they are equal as JSON, whatever their key order. */
export function fingerprint(value: Json | undefined): string {
  if (Array.isArray(value)) return `[${value.map(fingerprint)}]`;
  if (!isObject(value)) return `${JSON.stringify(value)}`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`)}}`;
}

export const isEqual = (a: Json | undefined, b: Json | undefined): boolean =>
  a === b || (isContainer(a) && isContainer(b) && fingerprint(a) === fingerprint(b));

/** A string as it is, and anything else as JSON. */
export const toText = (value: Json | undefined): string => (isString(value) ? value : (JSON.stringify(value) ?? ""));

/** Wraps a single value in a list. A missing value gives an empty one. */
export const toList = <T>(value: T | readonly T[] | undefined): readonly T[] =>
  Array.isArray(value) ? (value as T[]) : value === undefined ? [] : [value as T];

/** A module's exports as a table. In the CommonJS build, `import * as` also gives a `default`, which is no entry. */
export const tableOf = <Entry>(exported: Record<string, Entry>): Record<string, Entry> =>
  Object.fromEntries(Object.entries(exported).filter(([name]) => name !== "default"));

/** Adds to a list, or starts one. Most such lists stay at one item, and a first `push` would make room for many. */
export function append<T>(list: T[] | undefined, item: T): T[] {
  if (!list?.length) return [item];
  list.push(item);
  return list;
}
