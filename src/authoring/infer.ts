// A schema from examples.
import { copyJson, withDefaultLimits, type Limits } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { parseJson } from "../json/parse.js";
import { isObject, isString, typeOf, type Json, type JsonObject } from "../json/value.js";
import { formats } from "../schema/formats.js";

/** The options of `infer`. */
export interface InferOptions {
  /** Requires the properties that every example has, and allows none that no example has. Default: false. */
  strict?: boolean;
  /** Becomes the schema's `$id`. */
  baseURI?: string;
  /** Takes the example as a list of examples, and describes them all with one schema. Default: false. */
  merge?: boolean;
  /** They hold for the example, and for the schema, which is about twice as deep. */
  limits?: Partial<Limits>;
}

/**
 * The formats that are recognised, each with what a text must look like besides being valid. That keeps "note:urgent"
 * from being a URI, and leaves out the loose spellings of a time that other validators refuse.
 */
const SIGNS = {
  "date-time": /^.{10}T.*(Z|:\d\d)$/i,
  date: /^\d/,
  time: /(Z|:\d\d)$/i,
  uuid: /-/,
  ipv4: /^\d/,
  ipv6: /\w/,
  email: /^[^"[]+$/,
  uri: /^([a-z][a-z\d+.-]*:\/\/.|mailto:|tel:|urn:)/i,
};

const formatOf = (texts: string[]): string | undefined =>
  Object.entries(SIGNS).find(([name, sign]) => texts.every((text) => sign.test(text) && formats[name]!(text)))?.[0];

/** The types in the order in which they were met, but with null last, so that a form starts on a useful one. */
function typesOf(values: Json[]): string[] {
  const isWhole = values.every((value) => typeof value !== "number" || Number.isSafeInteger(value));
  return [...new Set(values.map(typeOf))]
    .map((type) => (type === "number" && isWhole ? "integer" : type))
    .sort((a, b) => Number(a === "null") - Number(b === "null"));
}

function describeObjects(objects: JsonObject[], strict: boolean): JsonObject {
  const members = new Map<string, Json[]>();
  for (const [key, value] of objects.flatMap(Object.entries<Json>)) {
    if (!members.has(key)) members.set(key, []);
    members.get(key)!.push(value);
  }
  const properties = Object.fromEntries([...members].map(([key, values]) => [key, describe(values, strict)]));
  if (!strict) return { properties };
  const required = [...members.keys()].filter((key) => members.get(key)!.length === objects.length);
  return { properties, ...(required.length > 0 && { required }), additionalProperties: false };
}

/** One schema for all the values met at one place. Each keyword concerns one type alone, so they can stand together. */
function describe(values: Json[], strict: boolean): JsonObject {
  const types = typesOf(values);
  const format = types.includes("string") && formatOf(values.filter(isString));
  const items = values.flatMap((value) => (Array.isArray(value) ? value : []));
  return {
    type: types.length === 1 ? types[0]! : types,
    ...(format && { format }),
    ...(types.includes("object") && describeObjects(values.filter(isObject), strict)),
    ...(items.length > 0 && { items: describe(items, strict) }),
  };
}

/** Text that is not JSON is an example of a string, unless it starts like a document and so holds a mistake. */
function readText(text: string): Json {
  try {
    return parseJson(text, "The example");
  } catch (error) {
    if (/^\s*([[{]|\/[/*].*\n)/s.test(text)) throw error;
    return text;
  }
}

/** Makes a draft-07 schema that an example is valid against. The example is a value, or JSON text. */
export function infer(example: unknown, options: InferOptions = {}): JsonObject {
  const { strict = false, merge, baseURI } = options;
  const limits = withDefaultLimits(options.limits);
  if (baseURI !== undefined && !(isString(baseURI) && formats["iri-reference"]!(baseURI)))
    throw new FormloomError("must be a URI, as a string", "options.baseURI");
  const value = copyJson(isString(example) ? readText(example) : example, limits, "example");
  if (value === undefined) throw new FormloomError("is not a JSON value", "example");
  const examples = merge ? value : [value];
  if (!Array.isArray(examples) || examples.length === 0)
    throw new FormloomError("must be a list of one or more examples to merge", "example");
  const schema = { $schema: "http://json-schema.org/draft-07/schema#", $id: baseURI, ...describe(examples, strict) };
  return copyJson(schema, limits, "the inferred schema") as JsonObject;
}
