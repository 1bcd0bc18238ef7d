// Makes the schema accept what json-editor writes, and no longer ask for what nobody can enter.
import { isContainer, isString, toList, type Json, type JsonObject } from "../../json/value.js";
import { numberIn } from "../read.js";

/** A value as a control of this type would store it. */
export function asType(value: Json, type: Json | undefined): Json {
  if (value === null || isContainer(value)) return value;
  if (type === "string") return `${value}`;
  return type === "number" || type === "integer" ? (numberIn(value) ?? value) : value;
}

/** Rewrites json-editor's own spellings in a subschema, before the keywords are checked. */
export function rewriteSpellings(schema: JsonObject): void {
  if (schema.type === "button" || schema.type === "info") {
    schema.format = schema.type;
    delete schema.type;
  }
  if (schema.readonly) schema.readOnly = true;
  delete schema.readonly;
  if (Array.isArray(schema.enum)) schema.enum = schema.enum.map((value) => asType(value, schema.type));
  if (schema.default !== undefined) schema.default = asType(schema.default, schema.type);
  // This is how a number is made to start blank, as every field does here.
  if (schema.default === "" && schema.type && !toList(schema.type).includes("string")) delete schema.default;
}

/** The formats that json-editor holds a value to. Dates and times get patterns instead. */
const CHECKED_FORMATS = ["ipv4", "ipv6", "hostname"];

/** Any other `format` only chose a control, so saved data may hold "" or a relative address there. */
export function dropUncheckedFormat(schema: JsonObject): void {
  if (isString(schema.format) && !CHECKED_FORMATS.includes(schema.format)) delete schema.format;
}
