import { FormloomError } from "./error.js";
import { appendKey } from "./pointer.js";
import { isThenable } from "./promises.js";
import { isContainer, isString, setOwn, type Json, type JsonObject } from "./value.js";

/** How much input is accepted before it is refused with a `FormloomError`. */
export interface Limits {
  /** Levels of nesting in data or in a schema. Default: 200. */
  depth: number;
  /** Values in one document. Default: 1,000,000. */
  values: number;
  /** Subschemas that references may apply to one value. Default: 50,000. */
  references: number;
}

export const withDefaultLimits = (limits?: Partial<Limits>): Limits => ({
  depth: 200,
  values: 1_000_000,
  references: 50_000,
  ...limits,
});

export const limitError = (name: keyof Limits, limits: Limits, place: string): FormloomError =>
  new FormloomError(`exceeds limits.${name} (${limits[name]})`, place);

const isScalar = (value: unknown) =>
  isString(value) || typeof value === "boolean" || Number.isFinite(value) || value === null;

/** Whether `copyJson` would take the input and change nothing in it. Finding that out is much quicker than copying. */
export function isPlainJson(input: unknown, limits: Limits): input is Json {
  let count = 1;
  function isPlain(value: unknown, depth: number): boolean {
    if (!isContainer(value)) return isScalar(value);
    if (depth > limits.depth || "toJSON" in value) return false;
    if (Array.isArray(value)) {
      for (const item of value) if (++count > limits.values || !isPlain(item, depth + 1)) return false;
      return true;
    }
    if (Object.getPrototypeOf(value) !== Object.prototype) return false;
    for (const key in value) if (++count > limits.values || !isPlain(value[key], depth + 1)) return false;
    return true;
  }
  return isPlain(input, 1);
}

/**
 * A deep copy that is known to be JSON and within the limits. Like `JSON.stringify`, it calls `toJSON` and leaves out
 * undefined properties; unlike it, it refuses what it would have to change, such as NaN. `depth` is how many
 * levels down the copy is going to be put.
 */
export function copyJson(input: unknown, limits: Limits, name: string, depth = 0): Json | undefined {
  if (depth > limits.depth) throw limitError("depth", limits, name);
  const ancestors: unknown[] = Array(depth);
  const keys: (string | number)[] = [];
  let count = 1;
  const place = () => keys.reduce<string>(appendKey, name);

  function copyChild(child: unknown, key: string | number): Json | undefined {
    if (isScalar(child)) return child as Json;
    keys.push(key);
    const result = copy(child);
    keys.pop();
    return result;
  }

  function copyMembers(object: JsonObject, names: string[]): JsonObject {
    const result: JsonObject = {};
    for (const name of names) {
      const member = copyChild(object[name], name);
      if (member !== undefined) setOwn(result, name, member);
    }
    return result;
  }

  function copy(given: unknown): Json | undefined {
    const source = given as { toJSON?: unknown } | undefined;
    const value: unknown = typeof source?.toJSON === "function" ? source.toJSON() : given;
    if (value === undefined || isScalar(value)) return value as Json;
    if (!isContainer(value) || (!Array.isArray(value) && Symbol.iterator in value))
      throw new FormloomError("is not a JSON value", place());
    // A promise has no keys of its own, and would pass for {}.
    if (isThenable(value)) throw new FormloomError("is a promise: await it first", place());
    if (ancestors.includes(value)) throw new FormloomError("is cyclic: it contains itself", place());
    if (ancestors.push(value) > limits.depth) throw limitError("depth", limits, name);
    const names = Array.isArray(value) ? value : Object.keys(value);
    // Counted before they are copied, so that too many are refused at once.
    if ((count += names.length) > limits.values) throw limitError("values", limits, name);
    const result = Array.isArray(value)
      ? Array.from(value, (item, index) => copyChild(item, index) ?? null)
      : copyMembers(value, names as string[]);
    ancestors.pop();
    return result as Json;
  }

  return copy(input);
}
