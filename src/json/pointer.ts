import { FormloomError } from "./error.js";
import { isString } from "./value.js";

/** Appends a key to an RFC 6901 pointer. */
export const appendKey = (pointer: string, key: string | number): string =>
  `${pointer}/${isString(key) && /[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key}`;

/** The keys of an RFC 6901 pointer. */
export function splitPointer(pointer: string): string[] {
  if (!isString(pointer) || /^[^/]/.test(pointer))
    throw new FormloomError(`"${pointer}" is not a JSON Pointer such as "/name"`);
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The keys of a path as `x-form` writes it: a pointer, whose first slash may be left out. */
export const pathKeys = (path: string): string[] => splitPointer(path.startsWith("/") ? path : `/${path}`);
