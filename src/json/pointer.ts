import { FormloomError } from "./error.js";
import { isContainer, isString } from "./value.js";

/** A key as a pointer spells it. */
export const escapeKey = (key: string): string =>
  /[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key;

/** Appends a key to an RFC 6901 pointer. */
export const appendKey = (pointer: string, key: string | number): string =>
  `${pointer}/${isString(key) ? escapeKey(key) : key}`;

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

/** Every path that an `x-form` condition reads. */
export const pathsIn = (condition: unknown): string[] =>
  Object.entries(isContainer(condition) ? condition : {}).flatMap(([key, inner]) =>
    key === "path" && isString(inner) ? inner : key === "schema" ? [] : pathsIn(inner),
  );
