import { withDefaultLimits, type Limits } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { appendKey } from "../json/pointer.js";
import { getOwn, isObject, isString, type Json, type JsonObject } from "../json/value.js";
import { completeMappings, separateBase } from "./discriminator.js";
import { anyDraft, dialects, draftOf, type Dialect, type Draft } from "./drafts.js";
import type { KeywordContext } from "./keyword.js";
import { NO_BASE, Registry, resolveUri, type Resource, type Site } from "./registry.js";
import { refuseLoops } from "./loops.js";
import { Schema } from "./schema.js";

type FormatTest = (text: string) => boolean;

/** How a schema is read. */
export interface SchemaOptions {
  /** The draft of a schema that has no `$schema`. Default: 2020-12, with the older spellings understood too. */
  draft?: Draft;
  /** Schemas that references may point to, by URI. */
  schemas?: Record<string, unknown>;
  /** Whether a value in the wrong `format` is an error. Default: true in a form, false in `validate`. */
  assertFormats?: boolean;
  /** Further tests for `format`, by name. They are checked unless `assertFormats` is false. */
  formats?: Record<string, FormatTest>;
  limits?: Partial<Limits>;
}

/** Where `load` puts the documents that it gathered, by URL. */
export const GATHERED = "x-formloom-documents";

export function dialectFor(draft: Draft | undefined): Dialect {
  const dialect = draft === undefined ? anyDraft : getOwn<Dialect>(dialects, draft);
  if (!dialect) throw new FormloomError(`must be one of ${Object.keys(dialects).join(", ")}`, "options.draft");
  return dialect;
}

function importerFor({ openapi, swagger, kind }: JsonObject): string | undefined {
  if (kind === "CustomResourceDefinition") return "fromCrd";
  return (openapi ?? swagger) && !isObject(openapi ?? swagger) ? "fromOpenApi" : undefined;
}

/** Compiles a schema and all that it refers to. A broken one throws here, never later. */
export class Compiler {
  readonly limits: Limits;
  readonly root: Schema;
  /** Each compiled schema, with where it was written. Entries are filled in the order that they were added. */
  readonly sites = new Map<Schema, Site>();
  readonly #registry: Registry;
  readonly #bySource = new Map<Json, Schema>();
  readonly #anchors = new Map<Resource, Map<string, Schema>>();
  readonly #unfilled: Schema[] = [];

  constructor(
    document: unknown,
    readonly options: SchemaOptions,
    /** If given, a document that is referred to but not there is entered here, and is no error. */
    private readonly missing?: Map<string, Dialect>,
  ) {
    this.limits = withDefaultLimits(options.limits);
    this.#registry = new Registry({ ...getOwn<object>(document, GATHERED), ...options.schemas }, this.limits);
    this.root = this.compile(this.#registry.add(document, NO_BASE, dialectFor(options.draft)));
  }

  compile(site: Site): Schema {
    const schema = this.#declare(site);
    // A work list that grows as it is read, because a chain of references can be longer than the call stack.
    for (const next of this.#unfilled) this.#fill(next);
    const added = this.#unfilled.splice(0);
    for (const parent of added) {
      const base = separateBase(parent);
      if (base) this.sites.set(base, this.sites.get(parent)!);
    }
    refuseLoops(added, this.limits);
    added.forEach(completeMappings);
    return schema;
  }

  /** The schema for a site, still empty if it is new, so that recursive references can point to it. */
  #declare(site: Site, keyword = ""): Schema {
    const { source, place, resource } = site;
    const known = this.#bySource.get(source);
    if (known) return known;
    if (!isObject(source) && typeof source !== "boolean")
      throw new FormloomError("must be a schema: an object, true or false", place);
    const schema = new Schema(isObject(source) ? source : {}, place);
    if (isObject(source)) this.#bySource.set(source, schema);
    if (!source) {
      const refusesKey = keyword === "additionalProperties" || keyword === "unevaluatedProperties";
      const fault = { keyword: refusesKey ? keyword : "false", params: {} };
      schema.forbidden = true;
      schema.addCheck(() => fault);
    }
    this.sites.set(schema, site);
    this.#unfilled.push(schema);
    schema.anchors = this.#anchorsOf(resource);
    return schema;
  }

  #anchorsOf(resource: Resource): Map<string, Schema> {
    let anchors = this.#anchors.get(resource);
    if (!anchors) {
      this.#anchors.set(resource, (anchors = new Map()));
      for (const [name, source] of resource.dynamicAnchors)
        anchors.set(name, this.#declare(this.#registry.sites.get(source)!));
    }
    return anchors;
  }

  #fill(schema: Schema): void {
    const { resource } = this.sites.get(schema)!;
    const { keywords, refStandsAlone } = resource.dialect;
    const { source } = schema;
    const names = refStandsAlone && "$ref" in source ? ["$ref"] : Object.keys(source);
    // With no keyword at its top, a whole document would pass for a schema that allows anything.
    const importer = importerFor(source);
    if (importer && !names.some((name) => Object.hasOwn(keywords, name)))
      throw new FormloomError(`is a document that holds schemas. Take one from it with ${importer}`, schema.place);
    for (const name of names)
      if (Object.hasOwn(keywords, name)) keywords[name]!(source[name]!, this.#contextFor(schema, name, resource));
  }

  #contextFor(schema: Schema, keyword: string, resource: Resource): KeywordContext {
    const place = () => appendKey(schema.place, keyword);
    const expect = (isRight: unknown, expected: string) => {
      if (!isRight) throw new FormloomError(`must be ${expected}`, place());
    };
    const subschema = (source: Json = null) => {
      // Only objects are in the registry, so any other value is looked for among the keyword's own.
      const findPlace = () => {
        const key = Object.entries(schema.source[keyword] ?? {}).find(([, entry]) => entry === source)?.[0];
        return key && schema.source[keyword] !== source ? appendKey(place(), key) : place();
      };
      const site = this.#registry.sites.get(source);
      return this.#declare(site ?? { source, resource, place: source === !!source ? place() : findPlace() }, keyword);
    };
    return {
      schema,
      keyword,
      expect,
      subschema,
      resolve: (reference) => {
        expect(isString(reference), "a string");
        const site = this.#registry.find(reference as string, resource);
        if (site) return this.#declare(site);
        if (draftOf(reference as string)) return subschema(`${reference}`.includes("#/") || ANY_SCHEMA);
        const [uri] = resolveUri(reference as string, resource.uri) ?? [];
        if (this.missing && uri && !this.#registry.find(uri, resource)) {
          this.missing.set(uri, resource.dialect);
          return subschema(true);
        }
        const advice = /^[^#]/.test(`${reference}`) ? ". Pass it in options.schemas, or use Formloom.load" : "";
        throw new FormloomError(`cannot find "${reference}"${advice}`, place());
      },
      format: (name) => {
        const { assertFormats, formats } = this.options;
        const own = assertFormats === false ? undefined : getOwn<FormatTest>(formats, name);
        return own ?? (assertFormats ? getOwn<FormatTest>(resource.dialect.formats, name) : undefined);
      },
    };
  }
}

/** Compiles a further schema as if it were written inside `owner`. */
export const compileInside = (compiler: Compiler, owner: Schema, source: Json, place: string): Schema =>
  compiler.compile({ source, place, resource: compiler.sites.get(owner)!.resource });

/** Stands in for a draft's meta-schema that was not supplied. */
const ANY_SCHEMA = { type: ["object", "boolean"] };
