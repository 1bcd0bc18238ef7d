// `load` for schemas that are kept as files: in folders, on disk, and saved by any editor.
import { decode } from "../json/decode.js";
import { FormloomError } from "../json/error.js";
import { parseJson } from "../json/parse.js";
import type { Json, JsonObject } from "../json/value.js";
import { gather, type GatherOptions, type LoadResponse } from "./load.js";

export interface LoadOptions extends GatherOptions {
  /**
   * Where the schemas whose URI starts with a prefix are kept. The rest of a URI is a path in that folder if it ends in
   * ".json", ".yaml" or ".yml". Otherwise `a/b` is `a/b/a.b.schema.json`, as in MoJ Form Builder.
   */
  folders?: Record<string, string | URL>;
  /** Turns a document into JSON. Default: `parseJson`. For YAML too, pass `readSchema` from "formloom/files". */
  read?: (content: string | ArrayBuffer | Uint8Array, url: string) => Json;
}

interface Surroundings {
  document?: { baseURI: string };
  location?: { href: string };
  process?: { getBuiltinModule?(name: string): unknown };
}

/** Node's modules are asked for by name, so that no bundler tries to include them. */
const nodeModule = <T>(name: string) => (globalThis as Surroundings).process?.getBuiltinModule?.(name) as T | undefined;

const fileUrl = (path: string) => nodeModule<{ pathToFileURL(path: string): URL }>("node:url")?.pathToFileURL(path);

/** The URL of the file that a path names, if there is one. A `#` starts a fragment only where it is no part of that. */
function existingFile(path: string): string | undefined {
  const files = nodeModule<{ existsSync(path: string): boolean }>("node:fs");
  for (let end = path.length; files && end > 0; end = path.lastIndexOf("#", end - 1))
    if (files.existsSync(path.slice(0, end))) return fileUrl(path.slice(0, end))!.href + path.slice(end);
}

/** Resolves an address against the page, or in Node against the working directory. */
function absolute(address: string | URL): string {
  const { document, location } = globalThis as Surroundings;
  const page = document?.baseURI ?? location?.href;
  try {
    return new URL((!page && existingFile(`${address}`)) || address, page ?? fileUrl("./")).href;
  } catch {
    return `${address}`;
  }
}

function addressOf(uri: string, folders: LoadOptions["folders"] = {}): string {
  const [prefix] = Object.keys(folders)
    .filter((one) => uri.startsWith(one))
    .sort((a, b) => b.length - a.length);
  if (prefix === undefined) return uri;
  const path = uri.slice(prefix.length).replace(/^\//, "");
  const file = /\.(?:json|ya?ml)$/.test(path) ? path : `${path}/${path.replaceAll("/", ".")}.schema.json`;
  return absolute(`${`${folders[prefix]}`.replace(/\/$/, "")}/${file}`);
}

/** A schema from one of the `folders` goes by its URI, wherever it was found. */
const withoutAddress = (response: LoadResponse): LoadResponse => ({
  ok: response.ok,
  status: response.status,
  text: () => response.text(),
  arrayBuffer: response.arrayBuffer?.bind(response),
});

/** Reads JSON, and says how to read what looks like YAML. */
function readJson(content: string | ArrayBuffer | Uint8Array, url: string): Json {
  try {
    return parseJson(content, url);
  } catch (cause) {
    const text = typeof content === "string" ? content : decode(new Uint8Array(content), url);
    if (!/\.ya?ml(?:$|\?)/i.test(url) && !/^\s*(?:#|%YAML|---|[\w$"'-]+:\s)/.test(text)) throw cause;
    const advice = 'install the package "yaml", and give `load` the option { read: readSchema } from "formloom/files"';
    throw new FormloomError(`is not JSON. To read YAML, ${advice}`, url, { cause });
  }
}

/** Fetches a schema and every document that it needs. The result is JSON, and needs the network no more. */
export function load(url: string | URL, options: LoadOptions = {}): Promise<JsonObject> {
  const start = absolute(url);
  const get = async (uri: string): Promise<LoadResponse> => {
    const address = addressOf(uri, options.folders);
    const files = nodeModule<{ readFile(path: URL): Promise<Uint8Array> }>("node:fs/promises");
    if (options.fetch || !files || !address.startsWith("file:")) {
      const response: LoadResponse = await (options.fetch ?? fetch)(address);
      return address === uri ? response : withoutAddress(response);
    }
    if (address === uri && !addressOf(start, options.folders).startsWith("file:"))
      throw new Error("a schema from the network may not refer to a file");
    const bytes = await files.readFile(new URL(address.replace(/%(?![\da-f]{2})/gi, "%25")));
    return { ok: true, status: 200, text: async () => "", arrayBuffer: async () => bytes };
  };
  return gather(start, { ...options, fetch: get }, async (response, uri) =>
    (options.read ?? readJson)(await (response.arrayBuffer?.() ?? response.text()), uri),
  );
}
