import { copyJson, type Limits } from "../json/copy.js";
import { appendKey, splitPointer } from "../json/pointer.js";
import { getOwn, isContainer, isObject, isString, type Json, type JsonObject } from "../json/value.js";
import { dialectOf, type Dialect } from "./drafts.js";

/** A schema that has its own URI, with everything inside it that has none. */
export interface Resource {
  uri: string;
  root: Json;
  dialect: Dialect;
  dynamicAnchors: Map<string, JsonObject>;
  /** The resource of the whole document, if this one is embedded. */
  document?: Resource;
}

/** A schema as written, and where. */
export interface Site {
  source: Json;
  resource: Resource;
  place: string;
}

/** The base of a schema that has no URI. The `.invalid` domain is reserved and never answers. */
export const NO_BASE = "https://formloom.invalid/";

/** Keywords whose keys are names chosen by the author, and keywords that hold data and no schemas. */
const HOLDS_NAMES = [
  "properties",
  "patternProperties",
  "definitions",
  "$defs",
  "dependencies",
  "dependentSchemas",
  "schemas",
];
const holdsData = (keyword: string) =>
  ["enum", "const", "default", "example", "examples"].includes(keyword) || keyword.startsWith("x-form");

/** Whether a schema may have a name in any draft. Few do. */
const hasName = ({ $id, id, $anchor, $dynamicAnchor }: JsonObject) => !!($id || id || $anchor || $dynamicAnchor);

/** Resolves a reference into an absolute URI and a decoded fragment. */
export function resolveUri(reference: string, base: string): [uri: string, fragment: string] | undefined {
  const [address = "", fragment = ""] = reference.split(/#(.*)/s);
  try {
    // A URN cannot be the base of a URL, but it can be of a bare fragment.
    const uri = address ? new URL(address, /^[^/]*$/.test(base) ? NO_BASE : base).href : base;
    return [uri, fragment.replace(/(%[\da-f]{2})+/gi, decodeURIComponent)];
  } catch {
    return undefined;
  }
}

/** Finds schemas by URI, anchor and pointer, in the documents that it was given. */
export class Registry {
  /** Every schema object in the documents that were added. */
  readonly sites = new Map<Json, Site>();
  readonly #named = new Map<string, Site>();
  /** Supplied documents are read when first needed, so that an unused one costs nothing. */
  readonly #unread = new Map<string, unknown>();

  constructor(
    private readonly schemas: object,
    private readonly limits: Limits,
  ) {
    for (const [uri, schema] of Object.entries(schemas)) this.#unread.set(resolveUri(uri, NO_BASE)?.[0] ?? uri, schema);
  }

  /** Reads a document. `dialect` applies unless the document names its own. */
  add(document: unknown, uri: string, dialect: Dialect): Site {
    const place = `${uri.replace(NO_BASE, "")}#`;
    const source = copyJson(document, this.limits, place) ?? null;
    const resource = { uri, root: source, dialect, dynamicAnchors: new Map() };
    const site = this.#index({ source, resource, place });
    this.#unread.delete(uri);
    this.#named.set(uri, site);
    return site;
  }

  /** The schema that a reference in `from` points to. */
  find(reference: string, from: Resource): Site | undefined {
    const [uri, fragment] = resolveUri(reference, from.uri) ?? [];
    if (!uri) return;
    if (!this.#named.has(uri) && this.#unread.has(uri)) this.add(this.#unread.get(uri), uri, from.dialect);
    // The URI may be the `$id` of a schema inside another document.
    for (const [other, document] of this.#unread) if (!this.#named.has(uri)) this.add(document, other, from.dialect);
    const start = this.#named.get(uri);
    if (!start || !fragment) return start;
    if (!fragment.startsWith("/")) return this.#named.get(`${start.resource.uri}#${fragment}`);
    // Generators often give each subschema an `$id` and still write pointers from the top of the file.
    const top = reference.startsWith("#") && from.document && this.sites.get(from.document.root);
    return this.#follow(start, fragment) ?? (top ? this.#follow(top, fragment) : undefined);
  }

  #follow(site: Site, pointer: string): Site | undefined {
    for (const key of splitPointer(pointer)) {
      const source = getOwn(site.source, key);
      if (source === undefined) return;
      site = this.sites.get(source) ?? { ...site, source, place: appendKey(site.place, key) };
    }
    return site;
  }

  #index(site: Site, holdsNames?: boolean): Site {
    const { source, place } = site;
    if (!isContainer(source)) return site;
    const isSchema = isObject(source) && !holdsNames;
    if (isSchema) this.sites.set(source, site);
    if (isSchema && (source === site.resource.root || hasName(source))) this.#name(site, source);
    const { resource } = site;
    for (const key of Object.keys(source)) {
      const child = (source as JsonObject)[key];
      if (isContainer(child) && !(isSchema && holdsData(key)))
        this.#index({ source: child, resource, place: appendKey(place, key) }, isSchema && HOLDS_NAMES.includes(key));
    }
    return site;
  }

  /** Records a schema under its `$id` and anchors, and gives it a new resource if it starts one. */
  #name(site: Site, source: JsonObject): void {
    const outer = site.resource;
    const isRoot = outer.root === source;
    const dialect = dialectOf(source.$schema, this.schemas, outer.dialect);
    // At the top of a file there is no other base to prefer, so an `$id` beside `$ref` counts in every draft.
    const id = (isRoot || !dialect.refStandsAlone || !source.$ref) && source[dialect.id];
    const [uri = outer.uri, fragment] = (isString(id) && resolveUri(id, outer.uri)) || [];
    const claim = (name: string) => this.#named.has(name) || this.#named.set(name, site);
    if (isRoot || uri !== outer.uri) {
      const document = isRoot ? undefined : (outer.document ?? outer);
      site.resource = { uri, root: source, dialect, dynamicAnchors: new Map(), document };
      claim(uri);
    }
    const { root, dynamicAnchors } = site.resource;
    const { $anchor, $dynamicAnchor, $recursiveAnchor } = source;
    for (const anchor of [fragment, $anchor, $dynamicAnchor]) if (anchor) claim(`${uri}#${anchor}`);
    if (isString($dynamicAnchor)) dynamicAnchors.set($dynamicAnchor, source);
    if ($recursiveAnchor === true && root === source) dynamicAnchors.set("", source);
  }
}
