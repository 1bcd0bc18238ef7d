import { withDefaultLimits } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { isObject, isString, type Json, type JsonObject } from "../json/value.js";
import { Compiler, dialectFor, GATHERED, type SchemaOptions } from "./compile.js";
import { draftOf } from "./drafts.js";
import { Registry, resolveUri } from "./registry.js";

/** The part of a `fetch` response that `load` reads. */
export interface LoadResponse {
  ok: boolean;
  status: number;
  text(): Promise<string>;
}

export interface LoadOptions extends SchemaOptions {
  /** Gets one document. Default: the global `fetch`. */
  fetch?: (url: string) => Promise<LoadResponse>;
}

async function fetchJson(url: string, { fetch: get = fetch }: LoadOptions): Promise<Json> {
  let problem = "could not be fetched";
  try {
    const response = await get(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const text = await response.text();
    problem = "is not JSON";
    return JSON.parse(text) as Json;
  } catch (cause) {
    throw new FormloomError(`${problem} (${(cause as Error).message})`, url, { cause });
  }
}

/** Fetches a schema and every document that it refers to. The result is JSON, and needs the network no more. */
export async function load(url: string | URL, options: LoadOptions = {}): Promise<JsonObject> {
  const page = (globalThis as { location?: { href: string } }).location?.href;
  const [start, fragment] = resolveUri(`${url}`, page ?? "file:///") ?? [];
  if (!start) throw new FormloomError("is not a URL", `${url}`);
  const documents: JsonObject = {};
  const registry = new Registry(options.schemas ?? {}, withDefaultLimits(options.limits));
  const dialect = dialectFor(options.draft);
  for (let wanted = [start]; wanted.length;) {
    const fetched = await Promise.all(wanted.map((uri) => fetchJson(uri, options)));
    wanted.forEach((uri, index) => registry.add((documents[uri] = fetched[index]!), uri, dialect));
    const missing = new Set<string>();
    for (const { source, resource } of registry.sites.values()) {
      const reference = isObject(source) && (source.$ref ?? source.$dynamicRef);
      const uri = isString(reference) && resolveUri(reference, resource.uri)?.[0];
      if (uri && !draftOf(uri) && !registry.find(uri, resource)) missing.add(uri);
    }
    wanted = [...missing];
  }
  const schema = { $ref: `${start}#${encodeURI(fragment!)}`, [GATHERED]: documents };
  // Compiling reports a broken schema or a loop now, while the caller is still handling load errors.
  new Compiler(schema, options);
  return schema;
}
