import { limitError, withDefaultLimits } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { appendKey } from "../json/pointer.js";
import { isObject } from "../json/value.js";

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) || (isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value)));

/** Refuses a definition that is cyclic or beyond the limits. Unlike data, it may hold functions and class instances. */
export function expectBounded(definition: unknown): void {
  const limits = withDefaultLimits();
  const ancestors = new Set<object>();
  let count = 0;

  function visit(value: unknown, place: string): void {
    if (++count > limits.values) throw limitError("values", limits, "definition");
    if (!isPlain(value)) return;
    if (ancestors.has(value)) throw new FormloomError("is cyclic: it contains itself", place);
    if (ancestors.add(value).size > limits.depth) throw limitError("depth", limits, "definition");
    for (const [key, inner] of Object.entries(value)) visit(inner, appendKey(place, key));
    ancestors.delete(value);
  }

  visit(definition, "definition");
}
