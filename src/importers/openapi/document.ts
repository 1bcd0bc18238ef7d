// An OpenAPI or Swagger document, and the way through its references.
import { splitPointer } from "../../json/pointer.js";
import { ensure, isObject, isString, type JsonObject } from "../../json/value.js";
import type { Output } from "../output.js";
import { stringIn } from "../read.js";
import { at, childrenOf, entriesOf, objectAt, type Site } from "./site.js";

export const isOpenApi = (document: unknown): document is JsonObject =>
  isObject(document) && /^[23](\.|$)/.test(stringIn(document.openapi ?? document.swagger) ?? "");

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

export class ApiDocument {
  readonly root: Site;
  /** The named schemas. */
  readonly schemas: Map<string, Site>;
  /** Whether a schema's `$ref` silences the rules beside it, as it does before OpenAPI 3.1. */
  readonly refStandsAlone: boolean;
  readonly #parts = new Map<string, Site[]>();
  #identified: Map<string, Site> | undefined;

  constructor(
    document: JsonObject,
    readonly output: Output,
  ) {
    this.root = { value: document, place: "#" };
    const version = stringIn(document.openapi);
    this.schemas = new Map(entriesOf(version ? at(this.root, "components", "schemas") : at(this.root, "definitions")));
    this.refStandsAlone = !version || /^3(\.0|$)/.test(version);
  }

  /** What a reference that is written at `place` points to, if that is in this document. */
  find(reference: string, place: string): Site | undefined {
    if (!reference.startsWith("#/")) return (this.#identified ??= this.#identify()).get(reference);
    const keys = splitPointer(decode(reference.slice(1)));
    // A schema that has an `$id`, or was pasted in from its own file, points from its own top.
    let start = this.root;
    for (const key of splitPointer(place.slice(1))) {
      const found = at(start, ...keys);
      if (found.value !== undefined) return found;
      start = at(start, key);
    }
    return [at(start, ...keys)].find(({ value }) => value !== undefined);
  }

  /** What the `$ref` of an object points to. */
  targetOf(site: Site): Site | undefined {
    const { $ref } = objectAt(site);
    return isString($ref) ? this.find($ref, site.place) : undefined;
  }

  /** Says that a reference leads out of the document, or nowhere. */
  warnOfLost(reference: string, place: string): void {
    const reason = reference.startsWith("#") ? "is not in the document" : "is in another file, which is not read";
    this.output.warn(place, `"${reference}" ${reason}, so what it describes is not checked`);
  }

  /** A path item, request body or parameter itself, where a reference may stand for it. */
  follow(start: Site): Site {
    const seen = new Set<string>();
    let site = start;
    for (let next = this.targetOf(site); next && !seen.has(next.place); next = this.targetOf(site)) {
      seen.add(next.place);
      site = next;
    }
    return site;
  }

  /** A schema and all that always apply with it, through `$ref` and `allOf`, the nearest first. */
  partsOf(schema: Site): Site[] {
    return ensure(this.#parts, schema.place, () => {
      const parts = new Map([[schema.place, schema]]);
      for (const part of parts.values())
        for (const inner of [this.targetOf(part) ?? [], childrenOf(at(part, "allOf"))].flat())
          if (!parts.has(inner.place)) parts.set(inner.place, inner);
      return [...parts.values()];
    });
  }

  /** Whether a schema, or one that always applies with it, sets a keyword to true. */
  isMarked(schema: Site, keyword: string): boolean {
    return this.partsOf(schema).some((part) => objectAt(part)[keyword] === true);
  }

  /** The schemas that have an `$id` or an anchor, by the reference that names them. */
  #identify(): Map<string, Site> {
    const identified = new Map<string, Site>();
    const sites = [...this.schemas.values()];
    for (const site of sites) {
      const { $id, $anchor } = objectAt(site);
      if (isString($id)) identified.set($id, site);
      if (isString($anchor)) identified.set(`#${$anchor}`, site);
      for (const child of childrenOf(site)) sites.push(child);
    }
    return identified;
  }
}
