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

  /** Supplies a function, and gives the name by which the schema can call it. */
  define(purpose: string, body: Functions[string]): string {
    const name = `${purpose}${++this.#defined}`;
    this.functions[name] = body;
    return name;
  }
}
