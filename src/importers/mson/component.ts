import { appendKey } from "../../json/pointer.js";
import { getOwn, isNumber, isObject, isString, type Json, type JsonObject } from "../../json/value.js";
import type { FormOptions } from "../../types.js";
import type { ImportWarning } from "../imported.js";

export type Functions = NonNullable<FormOptions["functions"]>;

/** What one import gathers beside its schema. */
export class Output {
  readonly warnings: ImportWarning[] = [];
  readonly functions: Functions = {};

  warn(place: string, message: string): void {
    if (!this.warnings.some((one) => one.place === place && one.message === message))
      this.warnings.push({ place, message });
  }

  /** Supplies a function, and gives the name by which the schema can call it. */
  define(purpose: string, body: Functions[string]): string {
    const name = `mson.${purpose}.${Object.keys(this.functions).length + 1}`;
    this.functions[name] = body;
    return name;
  }

  /** A `transform` setting. */
  transform(purpose: string, from: Functions[string], to: Functions[string]): JsonObject {
    return { from: this.define(`${purpose}From`, from), to: this.define(`${purpose}To`, to) };
  }

  /** Does some work, or warns that it cannot be done. */
  attempt<T>(place: string, what: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.warn(place, `${what} is left out: ${error.message}`);
    }
  }
}

/** Thrown from deep inside a query or an action that has no equivalent. `Output.attempt` makes it a warning. */
export class Unsupported extends Error {}

/** An entry of a list in the definition, with its place. */
export interface Entry {
  source: JsonObject;
  place: string;
}

/** A node of the definition. It notes which properties were read, so that the rest can be reported. */
export class Component {
  readonly #read = new Set(["component", "name"]);

  constructor(
    readonly source: JsonObject,
    readonly place: string,
    readonly output: Output,
  ) {}

  get kind(): string {
    return `${this.source.component}`;
  }

  get name(): string {
    return `${this.source.name ?? ""}`;
  }

  /** A property. MSON uses null for "not set". */
  get(key: string): Json | undefined {
    this.#read.add(key);
    return getOwn(this.source, key) ?? undefined;
  }

  /** Marks properties that need no work, since Formloom does what they ask for anyway. */
  accept(...keys: string[]): void {
    for (const key of keys) this.#read.add(key);
  }

  hasRead(key: string): boolean {
    return this.#read.has(key);
  }

  text(key: string): string | undefined {
    return this.#expect(key, isString, "text");
  }

  number(key: string): number | undefined {
    const value = this.get(key);
    // MSON's own form editor saves numbers as text.
    return isString(value) && value.trim() && Number.isFinite(+value)
      ? +value
      : this.#expect(key, isNumber, "a number");
  }

  /** A length or a size. */
  count(key: string): number | undefined {
    const value = this.number(key);
    if (value === undefined || (Number.isInteger(value) && value >= 0)) return value;
    this.warn(key, `"${key}" is left out: it must be a whole number`);
  }

  object(key: string): JsonObject | undefined {
    return this.#expect(key, isObject, "an object");
  }

  /** The objects in a list. One alone counts as a list of one. */
  entries(key: string): Entry[] {
    const value = this.get(key) ?? [];
    return (Array.isArray(value) ? value : [value]).flatMap((source, index) => {
      const place = Array.isArray(value) ? appendKey(this.placeOf(key), index) : this.placeOf(key);
      if (isObject(source)) return { source, place };
      this.output.warn(place, "This is left out: it must be an object");
      return [];
    });
  }

  placeOf(key: string): string {
    return appendKey(this.place, key);
  }

  warn(key: string, message: string): void {
    this.output.warn(this.placeOf(key), message);
  }

  /** The same node with other properties laid over its own. */
  with(changes: JsonObject): Component {
    const copy = new Component({ ...this.source, ...changes }, this.place, this.output);
    copy.accept(...this.#read);
    return copy;
  }

  /** Warns of each property that nothing has read. One that is switched off asks for nothing. */
  reportUnread(): void {
    for (const [key, value] of Object.entries(this.source))
      if (!this.#read.has(key) && value !== null && value !== false) this.warn(key, `"${key}" is not carried over`);
  }

  #expect<T extends Json>(key: string, isRight: (value: unknown) => value is T, expected: string): T | undefined {
    const value = this.get(key);
    if (value === undefined || isRight(value)) return value;
    this.warn(key, `"${key}" is left out: it must be ${expected}`);
  }
}
