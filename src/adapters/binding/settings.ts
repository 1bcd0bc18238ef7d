// A schema and options that are written anew on each render, as the form needs them: the same until they really change.
import { standardOf, toJsonSchema } from "../../features/validators/index.js";
import type { FormOptions } from "../../library/types.js";
import { isPlain, Setting } from "./changes.js";

type Callable = (...parameters: unknown[]) => unknown;

/** Options that hold no functions, and may be large. */
const DATA_OPTIONS = ["schemas", "ui"];

/** Formloom's own extensions are constants, and are known by their identity. */
const isBuiltIn = (value: object): boolean => ["features", "page", "settings"].some((key) => key in value);

/** What a schema says, as text. One that cannot be written out is left for the form to refuse. */
function contentOf(schema: unknown): unknown {
  const standard = standardOf(schema);
  try {
    return JSON.stringify(standard ? toJsonSchema(standard) : schema);
  } catch {
    return schema;
  }
}

export class Settings {
  options: FormOptions = {};
  #givenSchema: unknown;
  #givenOptions: FormOptions | undefined;
  #content: unknown;
  readonly #comparison = new Setting<FormOptions>();
  /** By place and source text: the same code with other variables is the same function, and other code is not. */
  readonly #standIns = new Map<string, { latest: unknown; standIn: unknown }>();

  /** A library's refinements are not in its JSON Schema, so the latest ones are asked each time. */
  get schema(): unknown {
    const standard = standardOf(this.#givenSchema);
    if (!standard?.validate) return this.#givenSchema;
    const validate = (value: unknown) => (standardOf(this.#givenSchema) ?? standard).validate?.(value) ?? {};
    return { "~standard": { vendor: standard.vendor, jsonSchema: standard.jsonSchema, validate } };
  }

  /** Returns whether anything has really changed. The same objects are looked into only if they `mayBeMutated`. */
  assign(schema: unknown, options: FormOptions | undefined, mayBeMutated = false): boolean {
    const before = this.#content;
    if (mayBeMutated || schema !== this.#givenSchema) this.#content = contentOf(schema);
    this.#givenSchema = schema;
    const isNewSchema = this.#content !== before;
    if (!mayBeMutated && options === this.#givenOptions) return isNewSchema;
    this.#givenOptions = options;
    this.options = this.#steady(options ?? {}, "") as FormOptions;
    return this.#comparison.assign(this.options) || isNewSchema;
  }

  #steady(value: unknown, place: string): unknown {
    if (typeof value === "function" || value instanceof RegExp || (value && place === "/ajv"))
      return this.#standInFor(value, `${place} ${value}`);
    if (Array.isArray(value)) return value.map((item, index) => this.#steady(item, `${place}/${index}`));
    if (!isPlain(value) || (/^\/extensions[/\d]+$/.test(place) && isBuiltIn(value))) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [
        key,
        !place && DATA_OPTIONS.includes(key) ? member : this.#steady(member, `${place}/${key}`),
      ]),
    );
  }

  #standInFor(value: unknown, name: string): unknown {
    const known = this.#standIns.get(name) ?? { latest: value, standIn: value };
    // A proxy keeps a widget's traits.
    if (typeof value === "function" && !this.#standIns.has(name))
      known.standIn = new Proxy(value, { apply: (_, self, given) => (known.latest as Callable).apply(self, given) });
    known.latest = value;
    this.#standIns.set(name, known);
    return known.standIn;
  }
}
