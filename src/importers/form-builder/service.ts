// The instances of a service, indexed and with `_isa` resolved.
import { limitError, withDefaultLimits } from "../../json/copy.js";
import { FormloomError } from "../../json/error.js";
import { isObject, isString, type Json, type JsonObject } from "../../json/value.js";
import { expectBounded } from "../bounds.js";
import type { ImportWarning } from "../imported.js";
import { BUILT_INS } from "./built-ins.js";

/** One object of the metadata: a page, a component, a string or a piece of configuration. */
export type Instance = JsonObject;

const EXPECTED =
  'expected Form Builder metadata: a list of instances, or an object of files, each with "_id" and "_type"';

/** The objects in a property that holds one or a list of them. */
export const listOf = (value: Json | undefined): Instance[] => [value].flat().filter(isObject);

/** A property as text, where metadata may have a number or nothing. */
export const stringOf = (value: Json | undefined): string =>
  isString(value) || typeof value === "number" ? `${value}` : "";

function parse(file: unknown, path: string): unknown {
  try {
    return isString(file) ? JSON.parse(file) : file;
  } catch {
    throw new FormloomError(EXPECTED, path);
  }
}

function readInstances(metadata: unknown): unknown[] {
  if (Array.isArray(metadata)) return metadata;
  if (!isObject(metadata) || "_type" in metadata) throw new FormloomError(EXPECTED);
  return Object.keys(metadata)
    .sort()
    .flatMap((path) => parse(metadata[path], path));
}

const byId = (instances: Instance[]) => new Map(instances.map((instance) => [stringOf(instance._id), instance]));
const LIMITS = withDefaultLimits();
const builtIns = byId(BUILT_INS);

/** A loaded service, and the warnings that importing it has raised. */
export class Service {
  readonly warnings: ImportWarning[] = [];
  /** The service's own top-level instances. */
  readonly instances: Instance[];
  readonly config: Instance;
  readonly language: string;
  /** The ids of the pages that texts link to. */
  readonly linked = new Set<string>();
  /** The id of the page at each URL. */
  readonly urls = new Map<string, string>();
  /** Every named instance, by its `name`. */
  readonly controls = new Map<string, Instance>();
  readonly #written: Map<string, Instance>;
  readonly #resolved: Map<string, Instance>;
  #expanded = 0;

  constructor(metadata: unknown) {
    const given = readInstances(metadata);
    expectBounded(given);
    const isInstance = (one: unknown): one is Instance => isObject(one) && isString(one._id);
    const instances = given.filter(isInstance);
    if (!instances[0]) throw new FormloomError(EXPECTED);
    this.#written = byId(instances);
    for (const [index, one] of given.entries())
      if (!isInstance(one)) this.warn(`/${index}`, 'This is not an instance with an "_id", and is left out.');
      else if (this.#written.get(stringOf(one._id)) !== one) this.warn(one, "A later instance has this id, and wins.");
    this.instances = [...this.#written.values()].map((one) => this.#expand(one, [stringOf(one._id)]) as Instance);
    this.#resolved = byId(this.instances);
    this.config = this.instances.find(({ _type }) => _type === "config.service") ?? {};
    this.language = stringOf(this.config.languageDefault) || "en";
  }

  /** A top-level instance: the service's own, or else a built-in. */
  find(id: string): Instance | undefined {
    return this.#resolved.get(id) ?? builtIns.get(id);
  }

  /** The first of these ids that the service or the built-ins have a `value` for. */
  findString(...ids: string[]): Instance | undefined {
    return ids.map((id) => this.find(id)).find((one) => one?.value !== undefined);
  }

  warn(where: Instance | string, message: string): void {
    const place = isString(where) ? where : stringOf(where._id ?? where.name ?? where._type);
    if (!this.warnings.some((one) => one.place === place && one.message === message))
      this.warnings.push({ place, message });
  }

  /** A copy with inheritance resolved at every depth. `trail` holds the ids that are being resolved. */
  #expand(value: Json, trail: string[]): Json {
    // Inheritance can make a short definition grow without bound.
    if (++this.#expanded > LIMITS.values) throw limitError("values", LIMITS, trail[0]!);
    if (trail.length > LIMITS.depth) throw limitError("depth", LIMITS, trail[0]!);
    if (Array.isArray(value)) return value.map((item) => this.#expand(item, trail));
    if (!isObject(value)) return value;
    const own = Object.entries(value).map(([key, inner]) => [key, this.#expand(inner, trail)]);
    const instance: Instance = { ...this.#baseOf(value, trail), ...Object.fromEntries(own) };
    if (isString(instance.name) && instance._type !== "config.service") this.controls.set(instance.name, instance);
    return instance;
  }

  #baseOf(instance: Instance, trail: string[]): Instance | undefined {
    if (!isString(instance._isa)) return;
    const id = instance._isa.replace(/.*=>/, "");
    const isOwn = id === instance._isa && !trail.includes(id) && this.#written.has(id);
    if (isOwn) return this.#expand(this.#written.get(id)!, [...trail, id]) as Instance;
    if (!builtIns.has(id))
      this.warn(instance, `It cannot inherit from "${instance._isa}", which is missing or inherits from it.`);
    return builtIns.get(id);
  }
}
