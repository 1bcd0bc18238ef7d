// What keeps a short definition from costing a long time.
import { limitError, withDefaultLimits } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { appendKey } from "../json/pointer.js";
import { isObject } from "../json/value.js";

/** Importers take no options, so they keep to the default limits. */
export const LIMITS = withDefaultLimits();

/** A list or an object, but no instance of a class. */
export const isPlainContainer = (value: unknown): value is object =>
  Array.isArray(value) || (isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value)));

/** Refuses to go further down than a schema may. */
export function expectDepth(depth: number, place: string): void {
  if (depth > LIMITS.depth) throw limitError("depth", LIMITS, place);
}

/**
 * Refuses a definition that is cyclic or beyond the limits, and else says how many values it has. Unlike data, it may
 * hold functions and class instances. A part that is used twice counts twice, but is visited once.
 */
export function expectBounded(definition: unknown, name = "definition"): number {
  /** Null for a part that is still being visited. */
  const measured = new Map<object, { values: number; depth: number } | null>();
  const keys: string[] = [];

  function measure(container: object) {
    const known = measured.get(container);
    if (known === null) throw new FormloomError("is cyclic: it contains itself", keys.reduce(appendKey, name));
    expectDepth(keys.length + (known?.depth ?? 1), name);
    if (known) return known;
    measured.set(container, null);
    const size = { values: 1, depth: 1 };
    for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
      const inner: unknown = container[key as keyof object];
      if (isPlainContainer(inner)) {
        keys.push(`${key}`);
        const { values, depth } = measure(inner);
        keys.pop();
        size.values += values;
        size.depth = Math.max(size.depth, depth + 1);
      } else size.values++;
      if (size.values > LIMITS.values) throw limitError("values", LIMITS, name);
    }
    measured.set(container, size);
    return size;
  }

  return isPlainContainer(definition) ? measure(definition).values : 1;
}

/** How much there may be of something that a definition can multiply. */
export class Budget {
  #spent = 0;

  constructor(
    private readonly most: number,
    private readonly things: string,
  ) {}

  /** Call it before the work, so that none is done in vain. */
  spend(amount: number, place: string): void {
    this.#spent += amount;
    if (this.#spent > this.most) throw new FormloomError(`leads to more than ${this.most} ${this.things}`, place);
  }
}
