// A JSON Schema that was written for another form library, as a copy that an importer can edit and `create` accepts.
import { FormloomError } from "../json/error.js";
import { appendKey, splitPointer } from "../json/pointer.js";
import { ensure, getOwn, isObject, isString, toObject, type Json, type JsonObject } from "../json/value.js";
import { anyDraft, draftOf } from "../schema/drafts.js";
import { NO_BASE, Registry, type Site } from "../schema/registry.js";
import { Budget, expectBounded, isPlainContainer, LIMITS } from "./bounds.js";
import { mendKeywords } from "./mend.js";
import type { Output } from "./output.js";
import { eachSubschema, HOLD_DEFINITIONS } from "./subschemas.js";

export interface LooseOptions {
  /** Called with each subschema before it is mended, to rewrite the library's own spellings in place. */
  prepare?(schema: JsonObject, place: string): void;
  /** Further documents that references may point to, by URI. What is used of them is copied in. */
  schemas?: Record<string, unknown>;
}

/** Only the JSON in a definition. Anything else, such as a function, is left out with a warning. */
function jsonIn(value: unknown, place: string, output: Output): Json | undefined {
  if (value instanceof Date) return value.toJSON();
  if (value instanceof RegExp) return value.source;
  if (Array.isArray(value))
    return Array.from(value, (item, index) => jsonIn(item, appendKey(place, index), output) ?? null);
  if (isPlainContainer(value))
    return toObject(Object.entries(value).map(([key, inner]) => [key, jsonIn(inner, appendKey(place, key), output)]));
  if (value == null || isString(value) || typeof value === "boolean" || Number.isFinite(value)) return value as Json;
  output.warn(place, "It is not JSON, so it is left out.");
}

const toReference = (keyword: string, name: string) => appendKey(`#/${keyword}`, name).replaceAll("%", "%25");

/**
 * The copy names no draft, so the keywords beside a `$ref` count, as they do in those libraries. Each `$ref` points to
 * an entry of the root's `definitions` or `$defs`, and never to a field, so a field's settings are its alone.
 */
export class LooseSchema {
  readonly root: JsonObject;
  readonly #places = new WeakMap<object, string>();
  readonly #copied = new Budget(LIMITS.values, "copied values");

  constructor(source: unknown, output: Output, { prepare, schemas = {} }: LooseOptions = {}) {
    if (!isObject(source)) throw new FormloomError("must be a JSON Schema, as an object", "schema");
    expectBounded(source, "schema");
    const registry = new Registry(schemas, LIMITS);
    const top = registry.add(jsonIn({ ...source }, "#", output), NO_BASE, anyDraft);
    this.root = top.source as JsonObject;

    /** What each reference leads to. Those outside the usual keywords join the work list as they are found. */
    const targets = new Map<JsonObject, Site>();
    const starts = [top];
    const read = (start: Site) => (schema: JsonObject, reached: string) => {
      if (this.#places.has(schema)) return;
      const { place, resource } = registry.sites.get(schema) ?? { ...start, place: reached };
      this.#places.set(schema, place);
      prepare?.(schema, place);
      mendKeywords(schema, place, output);
      const { $ref } = schema;
      if ($ref === undefined || (isString($ref) && draftOf($ref))) return;
      const target = isString($ref) ? (registry.find($ref, resource) ?? findById(registry, $ref)) : undefined;
      if (target && (isObject(target.source) || typeof target.source === "boolean")) {
        targets.set(schema, target);
        starts.push(target);
      } else {
        output.warn(`${place}/$ref`, `${JSON.stringify($ref)} cannot be found, so the reference is left out.`);
        delete schema.$ref;
      }
    };
    for (const start of starts)
      if (isObject(start.source) && !this.#places.has(start.source))
        eachSubschema(start.source, read(start), start.place);
    for (const schema of registry.sites.keys()) this.#forgetNames(schema as JsonObject);
    this.#gather(targets);
  }

  /** Where a subschema, or the one that it is a copy of, stands in the definition, such as "#/properties/age". */
  placeOf(schema: JsonObject): string {
    return this.#places.get(schema) ?? "#";
  }

  /** The definition that a subschema's `$ref` points to. Others may use it too: see `settings.ts` before changing it. */
  targetOf({ $ref }: JsonObject): JsonObject | undefined {
    if (!isString($ref) || !$ref.startsWith("#/")) return;
    const keys = splitPointer($ref.slice(1).replaceAll("%25", "%"));
    const target = keys.reduce<Json | undefined>((outer, key) => getOwn(outer, key), this.root);
    return isObject(target) ? target : undefined;
  }

  /** Visits every subschema once, the definitions too, with its place in the definition. */
  each(visit: (schema: JsonObject, place: string) => void): void {
    eachSubschema(this.root, (schema, reached) => visit(schema, this.#places.get(schema) ?? reached));
  }

  /** A deep copy of a subschema, whose parts keep their places. Its definitions are left out, as nothing uses them. */
  copy(schema: JsonObject): JsonObject {
    const place = this.placeOf(schema);
    const copy = (value: Json): Json => {
      this.#copied.spend(1, place);
      if (!isObject(value)) return Array.isArray(value) ? value.map(copy) : value;
      const known = this.#places.get(value);
      const entries = Object.entries(value).filter(([key]) => !known || !HOLD_DEFINITIONS.includes(key));
      const made = toObject(entries.map(([key, inner]) => [key, copy(inner)]));
      if (known) this.#places.set(made, known);
      return made;
    };
    return copy(schema) as JsonObject;
  }

  /** Once references are pointers from the root, a base or a draft of its own would only mislead them. */
  #forgetNames(schema: JsonObject): void {
    if (this.#places.has(schema)) for (const keyword of ["$schema", "$id", "$anchor"]) delete schema[keyword];
  }

  /** Points each reference to an entry among the root's definitions, and adds the entries that are missing. */
  #gather(targets: Map<JsonObject, Site>): void {
    const references = new Map<Json, string>();
    for (const keyword of HOLD_DEFINITIONS)
      for (const [name, source] of Object.entries(this.root[keyword] ?? {}))
        references.set(source as Json, toReference(keyword, name));
    const added = new Map<string, Json>();
    for (const [schema, { source, place }] of targets)
      schema.$ref = ensure(references, source, () => {
        const stem = /[^/#]*(?=#?$)/.exec(place)![0].replace(/\W/g, "_") || "root";
        let name = stem;
        for (let number = added.size; added.has(name) || getOwn(this.root.definitions, name) !== undefined;)
          name = `${stem}${++number}`;
        added.set(name, source);
        return toReference("definitions", name);
      });
    if (!added.size) return;
    const copies = [...added].map(([name, source]): [string, Json] => [
      name,
      isObject(source) ? this.copy(source) : source,
    ]);
    this.root.definitions = { ...(this.root.definitions as JsonObject), ...toObject(copies) };
  }
}

/** Older schemas name their parts by `id` without saying which draft they follow. */
function findById(registry: Registry, reference: string): Site | undefined {
  for (const [schema, site] of registry.sites) if (getOwn(schema, "id") === reference) return site;
}
