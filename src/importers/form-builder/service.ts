// The instances of a service, indexed and with `_isa` resolved.
import { FormloomError } from "../../json/error.js";
import { parseJson } from "../../json/parse.js";
import { isContainer, isObject, isString, type Json, type JsonObject } from "../../json/value.js";
import { Budget, expectBounded, expectDepth, LIMITS } from "../bounds.js";
import { Output } from "../output.js";
import { stringIn } from "../read.js";
import { BUILT_INS } from "./built-ins.js";

/** One object of the metadata: a page, a component, a string or a piece of configuration. */
export type Instance = JsonObject;

const EXPECTED =
  'expected Form Builder metadata: a list of instances, or an object of files, each with "_id" and "_type"';

/** The objects in a property that holds one or a list of them. */
export const listOf = (value: Json | undefined): Instance[] => [value].flat().filter(isObject);

/** A property as text, where metadata may have a number or nothing. */
export const stringOf = (value: Json | undefined): string => stringIn(value) ?? "";

/** What a warning or an error calls an instance. */
export const placeOf = (where: Instance | string): string =>
  isString(where) ? where : stringOf(where._id ?? where.name ?? where._type);

/** Whether `Intl` takes this as a language. */
export function isLanguage(tag: string): boolean {
  try {
    return !!Intl.getCanonicalLocales(tag)[0];
  } catch {
    return false;
  }
}

/** Text with no object in it is no broken file, but some other kind of input. */
const parse = (file: unknown, path: string) => (isString(file) && file.includes("{") ? parseJson(file, path) : file);

function readInstances(metadata: unknown): unknown[] {
  if (Array.isArray(metadata)) return metadata;
  if (!isObject(metadata) || "_type" in metadata) throw new FormloomError(EXPECTED);
  return Object.keys(metadata)
    .sort()
    .flatMap((path) => parse(metadata[path], path));
}

const byId = (instances: Instance[]) => new Map(instances.map((instance) => [stringOf(instance._id), instance]));
const builtIns = byId(BUILT_INS);

/** How many times its written size a service may be once it has inherited. Real ones hardly grow. */
const MAX_GROWTH = 100;

/** A loaded service, and the warnings that importing it has raised. */
export class Service extends Output {
  /** The service's own top-level instances. */
  readonly instances: Instance[];
  readonly config: Instance;
  /** The default language. */
  readonly language: string;
  /** The languages that the service says it has. */
  readonly languages: string[];
  /** The ids of the pages that texts link to. */
  readonly linked = new Set<string>();
  /** The id of the page at each URL. */
  readonly urls = new Map<string, string>();
  /** Every named instance, by its `name`. */
  readonly controls = new Map<string, Instance>();
  /** Counts what is made from a number or a name, and so is not bounded by the size of the metadata. */
  readonly copies = new Budget(LIMITS.values, "values in repeated rows and table cells");
  readonly #written: Map<string, Instance>;
  /** Heirs share what they inherit, so each instance is resolved once. */
  readonly #resolved = new Map<string, Instance>();
  readonly #resolving = new Set<string>();
  readonly #inherited = new Budget(100_000, "inherited properties");

  constructor(metadata: unknown) {
    super();
    const given = readInstances(metadata);
    const size = expectBounded(given);
    const isInstance = (one: unknown): one is Instance => isObject(one) && isString(one._id);
    const instances = given.filter(isInstance);
    if (!instances[0]) throw new FormloomError(EXPECTED);
    this.#written = byId(instances);
    for (const [index, one] of given.entries())
      if (!isInstance(one)) this.warn(`/${index}`, 'This is not an instance with an "_id", and is left out.');
      else if (this.#written.get(stringOf(one._id)) !== one) this.warn(one, "A later instance has this id, and wins.");
    this.instances = [...this.#written.keys()].map((id) => this.#resolve(id, 0));
    if (expectBounded(this.instances) > size * MAX_GROWTH)
      throw new FormloomError(`inheritance makes it more than ${MAX_GROWTH} times as large`, "definition");
    this.config = this.instances.find(({ _type }) => _type === "config.service") ?? {};
    const language = stringOf(this.config.languageDefault) || "en";
    this.language = isLanguage(language) ? language : "en";
    if (this.language !== language) this.warn(this.config, `"${language}" is not a language tag, so "en" is used.`);
    this.languages = [this.config.languages ?? []].flat().map(stringOf);
  }

  /** A top-level instance: the service's own, or else a built-in. */
  find(id: string): Instance | undefined {
    return this.#resolved.get(id) ?? builtIns.get(id);
  }

  /** The first of these ids that the service or the built-ins have a `value` for. */
  findString(...ids: string[]): Instance | undefined {
    return ids.map((id) => this.find(id)).find((one) => one?.value !== undefined);
  }

  override warn(where: Instance | string, message: string): void {
    super.warn(placeOf(where), message);
  }

  #resolve(id: string, depth: number): Instance {
    if (!this.#resolved.has(id)) {
      this.#resolving.add(id);
      this.#resolved.set(id, this.#expand(this.#written.get(id)!, depth) as Instance);
      this.#resolving.delete(id);
    }
    return this.#resolved.get(id)!;
  }

  /** A copy with inheritance resolved at every depth. */
  #expand(value: Json, depth: number): Json {
    if (!isContainer(value)) return value;
    expectDepth(depth, "definition");
    if (Array.isArray(value)) return value.map((item) => this.#expand(item, depth + 1));
    const own = Object.entries(value).map(([key, inner]) => [key, this.#expand(inner, depth + 1)]);
    const base = this.#baseOf(value, depth);
    if (base) this.#inherited.spend(Object.keys(base).length, placeOf(value));
    const instance: Instance = { ...base, ...Object.fromEntries(own) };
    if (isString(instance.name) && instance._type !== "config.service") this.controls.set(instance.name, instance);
    return instance;
  }

  #baseOf(instance: Instance, depth: number): Instance | undefined {
    if (!isString(instance._isa)) return;
    const id = instance._isa.split("=>").pop()!;
    if (id === instance._isa && !this.#resolving.has(id) && this.#written.has(id)) return this.#resolve(id, depth + 1);
    if (!builtIns.has(id))
      this.warn(instance, `It cannot inherit from "${instance._isa}", which is missing or inherits from it.`);
    return builtIns.get(id);
  }
}
