// The keyword `errorMessage`, as ajv-errors defines it.
import { splitPointer } from "../json/pointer.js";
import { getOwn, isString, type Json } from "../json/value.js";
import type { Fault, Schema } from "./schema.js";

/** Keywords of an object whose faults are reported at one of its members. */
export const isAboutMember = (keyword: string): boolean =>
  /^(?:required|dependen|propertyNames|additionalProperties|unevaluatedProperties)/.test(keyword);

/** A schema's own words for a fault, if it has any. `keys` lead from the schema's value to the fault. */
export function errorMessageFor({ source }: Schema, { keyword, params }: Fault, keys: string[]): string | undefined {
  const { errorMessage } = source;
  const [key = ""] = keys;
  const isOwn = keys.length === (isAboutMember(keyword) ? 1 : 0);
  const forKeyword = getOwn(errorMessage, keyword);
  const candidates = isOwn
    ? [forKeyword, getOwn(forKeyword, isString(params.given) ? params.given : key)]
    : ["properties", "items"].map((parts) => getOwn(getOwn(errorMessage, parts), key));
  return [...candidates, getOwn(errorMessage, "_"), errorMessage].find(isString);
}

/** Fills in `${/absolute}` and `${1/relative}` pointers as JSON, and `${0#}` as a key. `path` is where they start. */
export const quoteData = (message: string, data: Json | undefined, path: string): string =>
  message.replace(/\$\{(\d*)(#|\/[^{}]*)?\}/g, (_, levels: string, rest = "") => {
    const here = splitPointer(path);
    const start = levels ? here.slice(0, Math.max(0, here.length - Number(levels))) : [];
    if (rest === "#") return JSON.stringify(start.at(-1) ?? "");
    const value = [...start, ...splitPointer(rest)].reduce((outer, key) => getOwn(outer, key), data);
    return JSON.stringify(value) ?? "";
  });
