// Frameworks assign an equal new object on each render. These tell such an assignment from a real change.

/** How many emitted values a framework may be behind by. */
export const MAX_ECHOES = 100;

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** Whether a value has the same content as a form's data, in any order of keys. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSameData(a[key], b[key]))
  );
}

/** A value's keys and leaves, level by level. An object that is met again is not entered again, so a cycle ends. */
function partsOf(value: unknown): unknown[] {
  const parts: unknown[] = [];
  const met = new Map<object, number>();
  const queue = [value];
  for (const one of queue) {
    if (!isPlain(one)) parts.push("leaf", one);
    else if (met.has(one)) parts.push("again", met.get(one));
    else {
      met.set(one, met.size);
      parts.push(Array.isArray(one) ? "list" : "object", JSON.stringify(Object.keys(one)));
      // A getter is not called, since a lazy recursive schema would never end.
      for (const member of Object.values(Object.getOwnPropertyDescriptors(one))) queue.push(member.get ?? member.value);
    }
  }
  return parts;
}

/** A schema or options. It notes their content when they are assigned, since the page may change them in place. */
export class Setting<Value> {
  value: Value | undefined;
  #parts = partsOf(undefined);

  /** Returns whether the content differs from what was last assigned. The order of keys counts: it is the fields'. */
  assign(value: Value | undefined): boolean {
    const before = this.#parts;
    this.value = value;
    this.#parts = partsOf(value);
    return before.length !== this.#parts.length || this.#parts.some((part, index) => !Object.is(part, before[index]));
  }
}

/** Data that was emitted during typing, and that a framework may yet hand back. */
export class Echoes {
  #awaited: unknown[] = [];

  expect(data: unknown): void {
    if (this.#awaited.push(data) > MAX_ECHOES) this.#awaited.shift();
  }

  /** Whether assigned data is such an echo. What was emitted before it is no longer awaited. */
  take(data: unknown): boolean {
    const index = this.#awaited.findIndex((one) => isSameData(one, data));
    this.#awaited = index < 0 ? [] : this.#awaited.slice(index + 1);
    return index >= 0;
  }

  forget(): void {
    this.#awaited = [];
  }
}
