import { appendKey } from "../json/pointer.js";
import { getOwn } from "../json/value.js";
import type { FormOptions } from "../library/types.js";
import type { ImportWarning } from "./imported.js";

/** The functions that a schema can name. */
export type Functions = NonNullable<FormOptions["functions"]>;

/** What one import gathers beside its schema. */
export class Output {
  readonly warnings: ImportWarning[] = [];
  readonly functions: Functions = {};
  readonly #said = new Set<string>();
  #defined = 0;

  /** Says it once, however often a part of the definition is read. */
  warn(place: string, message: string): void {
    const key = JSON.stringify([place, message]);
    if (!this.#said.has(key)) this.warnings.push({ place, message });
    this.#said.add(key);
  }

  /** Warns of each key that is not used, with its reason if there is one. A key that is switched off asks for nothing. */
  warnOfUnused(source: object, place: string, isUsed: (key: string) => boolean, reasons: object = {}): void {
    for (const [key, value] of Object.entries(source))
      if (!isUsed(key) && value != null && value !== false)
        this.warn(appendKey(place, key), getOwn<string>(reasons, key) ?? `"${key}" is not carried over`);
  }

  /** Supplies a function, and gives the name by which the schema can call it. */
  define(purpose: string, body: Functions[string]): string {
    const name = `${purpose}${++this.#defined}`;
    this.functions[name] = body;
    return name;
  }
}
