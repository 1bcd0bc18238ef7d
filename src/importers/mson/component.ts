import { appendKey } from "../../json/pointer.js";
import { getOwn, isObject, isString, type Json, type JsonObject } from "../../json/value.js";
import { Budget } from "../bounds.js";
import { Output, type Functions } from "../output.js";
import { numberIn, spelt } from "../read.js";

/** One run of the importer. */
export class Job extends Output {
  // Each event and each `if` can double the ways through the listeners, and what is carried along them.
  readonly actions = new Budget(10_000, "actions");
  readonly characters = new Budget(2_000_000, "characters in the conditions and arguments of actions");

  override define(purpose: string, body: Functions[string]): string {
    return super.define(`mson.${purpose}.`, body);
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

/** Thrown from deep inside a query or an action that has no equivalent. `Job.attempt` makes it a warning. */
export class Unsupported extends Error {}

/** An entry of a list in the definition, with its place. */
export interface Entry {
  source: JsonObject;
  place: string;
}

/** A node of the definition. It notes which properties were read, so that the rest can be reported. */
export class Component {
  readonly #read = new Set(["component", "name"]);
  readonly kind: string;
  readonly name: string;

  constructor(
    readonly source: JsonObject,
    readonly place: string,
    readonly output: Job,
  ) {
    this.kind = spelt(source.component);
    this.name = spelt(source.name ?? "");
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
    // MSON's own form editor saves numbers as text.
    const isNumeric = (value: unknown): value is number | string => numberIn(value) !== undefined;
    return numberIn(this.#expect(key, isNumeric, "a number"));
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
    for (const key of this.#read) copy.accept(key);
    return copy;
  }

  /** Warns of each property that nothing has read. One that is switched off asks for nothing. */
  reportUnread(): void {
    this.output.warnOfUnused(this.source, this.place, (key) => this.#read.has(key));
  }

  #expect<T extends Json>(key: string, isRight: (value: unknown) => value is T, expected: string): T | undefined {
    const value = this.get(key);
    if (value === undefined || isRight(value)) return value;
    this.warn(key, `"${key}" is left out: it must be ${expected}`);
  }
}
