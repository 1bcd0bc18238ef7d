// The sizes, types and names of files.
import { isNumber, isObject, isString, type Json } from "../../json/value.js";

/** What is known of a file. */
export interface FileFacts {
  name?: string;
  size?: number;
}

const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"];
const STEP = 1024;

/** Bytes, from a number or from text such as "7MB". */
export function readSize(size: unknown): number | undefined {
  const parts = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?)?b?$/i.exec(`${size}`);
  return parts ? Number(parts[1]) * STEP ** "bkmg".indexOf(parts[2]?.toLowerCase() ?? "b") : undefined;
}

/** A size in the largest unit that fits, such as "1.5 MB". */
export function writeSize(bytes: number, locale: string): string {
  const power = UNITS.slice(1).filter((_, index) => bytes >= STEP ** (index + 1)).length;
  const unitDisplay = power ? "short" : "long";
  const style = { style: "unit", unit: UNITS[power], unitDisplay, maximumFractionDigits: 1 } as const;
  return (bytes / STEP ** power).toLocaleString(locale, style);
}

/** The entries of an `accept` setting: a list or comma-separated text of media types and extensions. */
export const readAccept = (accept: unknown): string[] =>
  (`${accept ?? ""}`.toLowerCase().match(/[^\s,]+/g) ?? []).map((one) => (/^\.|\//.test(one) ? one : `.${one}`));

/** Whether a file is of an accepted type. A browser's own filter is only a suggestion. */
export function isAccepted({ name, type }: { name: string; type: string }, accepted: string[]): boolean {
  const fits = (one: string) =>
    one.startsWith(".") ? name.toLowerCase().endsWith(one) : [type, type.replace(/\/.*/, "/*"), "*/*"].includes(one);
  return accepted.length === 0 || accepted.some(fits);
}

/** What a stored value tells of its file. It may be a data URL, a path, or a server's record. */
export function factsOf(value: Json): FileFacts {
  if (isObject(value)) {
    const name = [value.name, value.filename, value.fileName, value.originalname].find(isString);
    const place = [value.url, value.path, value.id].find(isString);
    return { name: name ?? (place && factsOf(place).name), size: isNumber(value.size) ? value.size : undefined };
  }
  const text = isString(value) ? value : JSON.stringify(value);
  const header = /^data:([^;,]*)(?=[;,])[^,]*?(;base64)?,/i.exec(text);
  if (!header) return { name: text.split(/[?#]/)[0]!.split("/").pop() || text };
  const length = text.length - header[0].length - (text.slice(-2).split("=").length - 1);
  const written = /;name=([^;,]+)/.exec(header[0])?.[1];
  // Unlike decodeURIComponent, this reads a stray "%" as itself.
  const name = written && new URLSearchParams(`name=${written.replace(/[+&]/g, encodeURIComponent)}`).get("name");
  return { name: name ?? header[1], size: header[2] ? Math.floor(length * 0.75) : undefined };
}
