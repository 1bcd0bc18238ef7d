// JSON and YAML text as values, and files as text.
import type { Json } from "formloom";
import { openFile } from "formloom/files";
import { decodeFile, encodeFile } from "../src/files/encoding.js";
import { formatOf } from "../src/files/open.js";
import type { DiskFile } from "./disk.js";
import { getOwn } from "./json.js";

/** A file's text, without its byte-order mark. Unlike `openFile`, this and `encodeLike` work while it has a mistake. */
export const textOf = ({ name, bytes }: DiskFile): string => decodeFile(bytes, name).text;

/** A text in a file's encoding, with a byte-order mark if that has one. */
export const encodeLike = ({ name, bytes }: DiskFile, text: string): Uint8Array =>
  encodeFile(text, decodeFile(bytes, name), name);

export const fileOfText = (name: string, text: string): DiskFile => ({ name, bytes: new TextEncoder().encode(text) });

export const syntaxOf = (text: string, name = ""): "json" | "yaml" => formatOf({ text, name });

/** The values in a definition, or in the data to load. Errors call it `label` if it has no `name`. */
export function readDocuments(text: string, name?: string, label = "The definition"): Json[] {
  // These are never written back, so a repeated key is allowed, as it is by `JSON.parse`.
  if (syntaxOf(text, name) === "json") return [Formloom.parseJson(text, name ?? label)];
  const documents = openFile(text, { name: name ?? label }).documents.filter((value) => value !== null);
  return documents.length > 0 ? documents : [null];
}

/** Such as "2: Service web". */
export function documentLabel(document: Json, index: number): string {
  const names = [
    getOwn(document, "kind"),
    getOwn(getOwn(document, "metadata"), "name") ?? getOwn(document, "name") ?? getOwn(document, "title"),
  ];
  const name = names.filter((one) => typeof one === "string").join(" ");
  return name ? `${index + 1}: ${name}` : `${index + 1}`;
}
