// The ways in which a schema asks for the bytes of a file to be written as text.
import type { Json } from "../json/value.js";

/** `binary` has one character for each byte. */
export type Encoding = "data-url" | "base64" | "binary";

/** The encoding that a field's keywords ask for, if they say that it holds a file. */
export function encodingOf(field: { keyword(name: string): Json | undefined }): Encoding | undefined {
  const format = field.keyword("format");
  if (format === "data-url") return format;
  if (format === "byte" || /^base64$/i.test(`${field.keyword("contentEncoding")}`)) return "base64";
  return format === "binary" ? format : undefined;
}

/** Writes the contents of a base64 data URL in an encoding. */
export function encode(dataUrl: string, encoding: Encoding = "data-url"): string {
  if (encoding === "data-url") return dataUrl;
  // Some browsers give an empty file as "data:" alone.
  const base64 = dataUrl.split(";base64,")[1] ?? "";
  return encoding === "base64" ? base64 : atob(base64);
}
