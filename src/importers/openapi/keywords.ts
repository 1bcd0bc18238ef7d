// OpenAPI's dialect of one schema, in the words of JSON Schema 2020-12. CRDs are written in it too.
import { isNumber, isObject, isString, toList, toObject, type Json, type JsonObject } from "../../json/value.js";
import { TYPES } from "../../schema/assertions.js";
import type { Output } from "../output.js";
import { HOLD_LIST, HOLD_NAMED, HOLD_ONE } from "../subschemas.js";
import { portablePattern } from "./patterns.js";
import { at, childrenOf, entriesOf, objectAt, type Site } from "./site.js";

/** Keywords that describe a value, and rule none out. */
export const ANNOTATIONS = [
  ...["title", "description", "default", "example", "examples"],
  ...["deprecated", "readOnly", "writeOnly", "x-form"],
];

/** What means nothing once references are resolved, or nothing to a form. */
const DROPPED = [
  ...["$id", "$schema", "$anchor", "$dynamicAnchor", "$defs", "definitions"],
  ...["discriminator", "xml", "externalDocs", "nullable", "example"],
];

const RANGES = new Map<Json | undefined, [least: number, most?: number]>([
  ["int32", [-(2 ** 31), 2 ** 31 - 1]],
  ["uint32", [0, 2 ** 32 - 1]],
  ["uint64", [0]],
]);

/** The members of an object whose keys pass a test. */
export const keeping = (object: JsonObject, isKept: (key: string) => boolean): JsonObject =>
  toObject(Object.entries(object).filter(([key]) => isKept(key)));

/** A copy of a schema, with each of its subschemas as `convert` gives it. `key` is its name or index, if it has one. */
export function mapSubschemas(site: Site, convert: (inner: Site, keyword: string, key?: string) => Json): JsonObject {
  const converted = (keyword: string): Json | undefined => {
    const holder = at(site, keyword);
    if (HOLD_NAMED.includes(keyword))
      return toObject(entriesOf(holder).map(([key, inner]) => [key, convert(inner, keyword, key)]));
    if (HOLD_LIST.includes(keyword) && Array.isArray(holder.value))
      return childrenOf(holder).map((inner) => convert(inner, keyword));
    if (!HOLD_ONE.includes(keyword) || typeof holder.value === "boolean") return holder.value;
    return convert(holder, keyword);
  };
  // In YAML, a key with nothing after it is null.
  const written = Object.entries(objectAt(site)).filter(
    ([keyword, value]) => value !== null || keyword === "default" || keyword === "const",
  );
  return toObject(written.map(([keyword]) => [keyword, converted(keyword)]));
}

function readType(schema: JsonObject, place: string, output: Output): void {
  // A file is `type: file` in Swagger 2.0, and in OpenAPI 3.1 has only a media type.
  const { type, contentMediaType, contentEncoding } = schema;
  const isRaw = isString(contentMediaType) && !contentEncoding && !/^text\/|json|xml|yaml|jwt/.test(contentMediaType);
  if (type === "file" || (isRaw && (type ?? "string") === "string" && !schema.format))
    Object.assign(schema, { type: "string", format: "binary" });
  else if (!toList(type).every((one) => TYPES.includes(one as string))) {
    output.warn(place, `the type ${JSON.stringify(type)} is unknown, so any is allowed`);
    delete schema.type;
  }
}

function readBounds(schema: JsonObject): void {
  for (const [bound, exclusive] of [
    ["minimum", "exclusiveMinimum"],
    ["maximum", "exclusiveMaximum"],
  ] as const) {
    if (schema[exclusive] === true && isNumber(schema[bound])) {
      schema[exclusive] = schema[bound];
      delete schema[bound];
    } else if (typeof schema[exclusive] === "boolean") delete schema[exclusive];
  }
}

function readIntegerFormat(schema: JsonObject): void {
  const { format, type, minimum, maximum } = schema;
  if (!isString(format) || !/^u?int(32|64)$/.test(format) || schema.enum) return;
  // Long integers often travel as text.
  if (type === "string") schema.pattern ??= format.startsWith("u") ? "^[0-9]+$" : "^-?[0-9]+$";
  if (!toList(type).some((one) => one === "integer" || one === "number")) return;
  const [least, most] = RANGES.get(format) ?? [];
  if (least !== undefined && !("exclusiveMinimum" in schema))
    schema.minimum = isNumber(minimum) ? Math.max(minimum, least) : least;
  if (most !== undefined && !("exclusiveMaximum" in schema))
    schema.maximum = isNumber(maximum) ? Math.min(maximum, most) : most;
}

function readPattern(schema: JsonObject, place: string, output: Output): void {
  if (!isString(schema.pattern)) return;
  const pattern = portablePattern(schema.pattern);
  if (pattern !== undefined) schema.pattern = pattern;
  else {
    output.warn(`${place}/pattern`, `JavaScript cannot read the pattern ${schema.pattern}, so it is not checked`);
    delete schema.pattern;
  }
}

/** The same schema, which also allows null. */
export function orNull(schema: JsonObject): JsonObject {
  // Null has to get past these subschemas as well, so it needs a branch of its own.
  if (["$ref", "allOf", "anyOf", "oneOf", "not", "const"].some((keyword) => keyword in schema)) {
    const rules = keeping(schema, (keyword) => !ANNOTATIONS.includes(keyword));
    return { ...keeping(schema, (keyword) => ANNOTATIONS.includes(keyword)), anyOf: [rules, { type: "null" }] };
  }
  const widened = { ...schema };
  if (schema.type) widened.type = [...new Set([...toList(schema.type), "null"])];
  if (Array.isArray(schema.enum)) widened.enum = [...new Set([...schema.enum, null])];
  return widened;
}

export const isNullable = (schema: JsonObject): boolean => schema.nullable === true || schema["x-nullable"] === true;

/** Rewrites a schema's own keywords, except that `nullable` is left to `orNull`. */
export function standardise(written: JsonObject, place: string, output: Output): JsonObject {
  const schema = keeping(written, (key) => key === "x-form" || !(key.startsWith("x-") || DROPPED.includes(key)));
  const example = written.example ?? written["x-example"];
  if (isObject(schema.examples)) delete schema.examples;
  if (example !== undefined) schema.examples ??= [example];
  readType(schema, place, output);
  readBounds(schema);
  readIntegerFormat(schema);
  readPattern(schema, place, output);
  return schema;
}

/** Stands for a member that is the server's: it is never asked for, and stays in loaded data as it is. */
export const keptUnasked = (): JsonObject => ({ readOnly: true, "x-form": { show: false } });
