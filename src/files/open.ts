// Opens a JSON or YAML file, so that it can be written again with only the changes changed.
import { copyJson, withDefaultLimits, type Limits } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { isEqual, isString, type Json } from "../json/value.js";
import { decodeFile, encodeFile } from "./encoding.js";
import { errorAt } from "./errors.js";
import { parseJsonFile } from "./json/write.js";
import type { ParsedFile, Source } from "./tree.js";
import { parseYamlFile } from "./yaml/file.js";

export interface OpenFileOptions {
  /** The file's name, which errors start with. Its extension gives the format; without a known one, the text does. */
  name?: string;
  /** Which of several YAML documents `data` and `write` concern, from 0. Default: the first that is not empty. */
  document?: number;
  limits?: Partial<Limits>;
}

export interface OpenedFile {
  readonly name: string;
  readonly format: "json" | "yaml";
  /** The text as it was opened. A byte-order mark is its first character. */
  readonly text: string;
  /** The data of the chosen document, or `null` if that is empty. It is a copy that you may change. */
  readonly data: Json;
  /** The data of every document. JSON and most YAML files have one. */
  readonly documents: readonly Json[];
  /** The index of the chosen document. */
  readonly document: number;
  /** The whole text, with this data in the chosen document. Each call starts from the file as it was opened. */
  write(data: unknown): string;
  /** Text as bytes, in the file's own encoding and with its byte-order mark if it had one. */
  encode(text: string): Uint8Array<ArrayBuffer>;
}

const PARSERS = { json: parseJsonFile, yaml: parseYamlFile };

export function formatOf({ name, text }: Pick<Source, "name" | "text">): OpenedFile["format"] {
  if (/\.ya?ml(?:$|[?#])/i.test(name)) return "yaml";
  // YAML would accept most broken JSON, and read something else.
  return /\.json[c5]?(?:$|[?#])/i.test(name) || /^\s*(?:[{[]|\/[/*])/.test(text) ? "json" : "yaml";
}

function chooseDocument({ documents }: ParsedFile, wanted: number | undefined, name: string): number {
  if (wanted === undefined)
    return Math.max(
      0,
      documents.findIndex((data) => data !== null),
    );
  if (Number.isInteger(wanted) && wanted in documents) return wanted;
  throw new FormloomError(
    `has no document ${JSON.stringify(wanted)}: it has ${documents.length}, counted from 0`,
    name,
  );
}

/** Throws unless the new text means exactly what it should. */
function verify(source: Source, written: string, expected: Json[], parse: (source: Source) => ParsedFile): void {
  let cause: unknown;
  try {
    if (isEqual(parse({ ...source, text: written }).documents, expected)) return;
  } catch (error) {
    cause = error;
  }
  let offset = 0;
  while (offset < written.length && written[offset] === source.text[offset]) offset++;
  const detail = "the text from here on would not read back as the data";
  throw Object.assign(errorAt(source, offset, "cannot be written with this change", detail), cause ? { cause } : {});
}

/** Opens JSON, JSON with comments, or YAML. A mistake throws a `FormloomError` with its `line` and `column`. */
export function openFile(content: string | ArrayBuffer | Uint8Array, options: OpenFileOptions = {}): OpenedFile {
  const { name = "The file" } = options;
  if (!isString(name)) throw new FormloomError("must be a string", "options.name");
  const limits = withDefaultLimits(options.limits);
  const decoded = decodeFile(content, name);
  const source = { text: decoded.text, name, limits };
  const format = formatOf(source);
  const parsed = PARSERS[format](source);
  const document = chooseDocument(parsed, options.document, name);
  // In a copy, the uses of an anchor are separate values, and nothing that the caller does can reach the original.
  const documents = parsed.documents.map((data) => copyJson(data, limits, name) as Json);
  const text = decoded.mark + decoded.text;

  function write(given: unknown): string {
    const data = copyJson(given, limits, "data");
    if (isEqual(data ?? null, parsed.documents[document])) return text;
    if (data === undefined) throw new FormloomError("is not a JSON value", "data");
    const written = parsed.write(document, data);
    const expected = parsed.documents.map((old, index) => (index === document ? data : old));
    verify(source, written, expected, PARSERS[format]);
    return decoded.mark + written;
  }

  const encode = (changed: string) => encodeFile(changed, decoded, name);
  return { name, format, text, data: documents[document] as Json, documents, document, write, encode };
}

/** For `load`'s option `read`: reads a schema that is kept as JSON or as YAML. */
export function readSchema(content: string | ArrayBuffer | Uint8Array, name: string): Json {
  const { data, documents, text } = openFile(content, { name });
  // A server's error page can be valid YAML, and would then be a schema that allows anything.
  if (/^\s*<[!?a-z]/i.test(text)) throw new FormloomError("is HTML or XML, not a schema", name);
  const count = documents.filter((one) => one !== null).length;
  if (count !== 1) throw new FormloomError(`has ${count} documents, and a schema is one`, name);
  return data;
}
