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
  arrayBuffer?(): Promise<ArrayBuffer | Uint8Array>;
}

export interface GatherOptions extends SchemaOptions {
  /** Gets one document. Default: the global `fetch`. */
  fetch?: (url: string) => Promise<LoadResponse>;
}

type Read = (response: LoadResponse, url: string) => Promise<Json>;

async function fetchJson(url: string, get: NonNullable<GatherOptions["fetch"]>, read: Read): Promise<Json> {
  let problem = "could not be fetched";
  try {
    const response = await get(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    problem = "is not JSON";
    return await read(response, url);
  } catch (cause) {
    throw cause instanceof FormloomError
      ? cause
      : new FormloomError(`${problem} (${(cause as Error).message})`, url, { cause });
  }
}

/** Fetches a schema and every document that it refers to. */
export async function gather(url: string | URL, options: GatherOptions, read: Read): Promise<JsonObject> {
  const page = (globalThis as { location?: { href: string } }).location?.href;
  const [start, fragment] = resolveUri(`${url}`, page ?? "file:///") ?? [];
  if (!start) throw new FormloomError("is not a URL", `${url}`);
  const documents: JsonObject = {};
  const registry = new Registry(options.schemas ?? {}, withDefaultLimits(options.limits));
  const dialect = dialectFor(options.draft);
  for (let wanted = [start]; wanted.length;) {
    const fetched = await Promise.all(wanted.map((uri) => fetchJson(uri, options.fetch ?? fetch, read)));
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
