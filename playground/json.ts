export { getOwn, isEqual, isObject, toText } from "../src/json/value.js";

/** A value as indented JSON, or no text for no value. */
export const pretty = (value: unknown): string => JSON.stringify(value, null, 2) ?? "";
