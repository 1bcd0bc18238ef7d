import { FormloomError } from "../json/error.js";
import { isObject, isString, type Json, type JsonObject } from "../json/value.js";
import { Compiler, dialectFor, GATHERED, type SchemaOptions } from "./compile.js";
import { dialectOf, type Dialect } from "./drafts.js";
import { resolveUri } from "./registry.js";

/** The part of a `fetch` response that `load` reads. */
export interface LoadResponse {
  ok: boolean;
  status: number;
  /** Where the document was found, if the request was `redirected`. */
  url?: string;
  redirected?: boolean;
  text(): Promise<string>;
  arrayBuffer?(): Promise<ArrayBuffer | Uint8Array>;
}

export interface GatherOptions extends SchemaOptions {
  /** Gets one document. Default: the global `fetch`. */
  fetch?: (url: string) => Promise<LoadResponse>;
}

type Read = (response: LoadResponse, url: string) => Promise<Json>;

/** A document with an `$id` that makes its references resolve against the address that it has moved to. */
function movedTo(address: string, document: Json, outer: Dialect): Json {
  if (!isObject(document)) return document;
  const { id } = dialectOf(document.$schema, {}, outer);
  const written = document[id];
  const [uri = address] = resolveUri(isString(written) ? written : "", address) ?? [];
  return { ...document, [id]: uri };
}

async function fetchJson(url: string, dialect: Dialect, options: GatherOptions, read: Read): Promise<Json> {
  let problem = "could not be fetched";
  try {
    const response = await (options.fetch ?? fetch)(url);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    problem = "is not JSON";
    const document = await read(response, url);
    // A `fetch` of the user's own may get the document elsewhere, which does not change what it is called.
    const { url: address, redirected = address !== url } = response;
    return address && redirected ? movedTo(address, document, dialect) : document;
  } catch (cause) {
    throw cause instanceof FormloomError
      ? cause
      : new FormloomError(`${problem} (${(cause as Error).message})`, url, { cause });
  }
}

/** Fetches a schema and every document that it needs. */
export async function gather(url: string, options: GatherOptions, read: Read): Promise<JsonObject> {
  const [start, fragment] = resolveUri(url, "file:///") ?? [];
  if (!start) throw new FormloomError("is not a URL", url);
  const documents: JsonObject = {};
  const schema = { $ref: `${start}#${encodeURI(fragment!)}`, [GATHERED]: documents };
  // Compiling follows only the references that are used. It also reports a broken schema or a loop now, while the
  // caller is still handling load errors.
  for (const missing = new Map([[start, dialectFor(options.draft)]]); missing.size;) {
    const wanted = [...missing];
    const fetched = await Promise.all(wanted.map(([uri, dialect]) => fetchJson(uri, dialect, options, read)));
    wanted.forEach(([uri], index) => (documents[uri] = fetched[index]!));
    missing.clear();
    new Compiler(schema, options, missing);
  }
  return schema;
}
