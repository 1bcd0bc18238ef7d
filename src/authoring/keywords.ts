// The builder's keyword methods, by what they take. Each is named after its keyword.
import { isObject, isString, type Json } from "../json/value.js";

/** How a method reads its arguments. */
export interface Kind {
  keywords: readonly string[];
  /** What `accepts` asks for, in an error's words. */
  expected: string;
  accepts(value: Json): boolean;
  /** Makes the keyword's value of the arguments. Without it, a method takes just one. */
  read?(given: unknown[]): unknown;
}

const isBoolean = (value: Json) => typeof value === "boolean";
const isSchema = (value: Json) => isObject(value) || isBoolean(value);
const listOf = (accepts: Kind["accepts"]) => (value: Json) => Array.isArray(value) && value.every(accepts);
const mapOf = (accepts: Kind["accepts"]) => (value: Json) => isObject(value) && Object.values(value).every(accepts);
const either =
  (...tests: Kind["accepts"][]) =>
  (value: Json) =>
    tests.some((test) => test(value));

const asList = (given: unknown[]) => (given.length === 1 && Array.isArray(given[0]) ? given[0] : given);
const asOneOrList = (given: unknown[]) => (given.length > 1 ? given : given[0]);
const isTypeName = (value: Json) =>
  isString(value) && ["string", "number", "integer", "boolean", "object", "array", "null", "any"].includes(value);

/** Every keyword from draft 3 to 2020-12, and OpenAPI's `nullable`. */
export const KINDS = {
  text: {
    keywords: [
      ...(["$schema", "$id", "id", "$ref", "$anchor", "$dynamicRef", "$dynamicAnchor", "$recursiveRef"] as const),
      ...(["$comment", "title", "description", "format", "pattern", "contentEncoding", "contentMediaType"] as const),
    ],
    expected: "a string",
    accepts: isString,
  },
  number: {
    keywords: ["minimum", "maximum", "multipleOf", "divisibleBy"],
    expected: "a number",
    accepts: Number.isFinite,
  },
  count: {
    keywords: [
      ...(["minLength", "maxLength", "minItems", "maxItems"] as const),
      ...(["minContains", "maxContains", "minProperties", "maxProperties"] as const),
    ],
    expected: "a whole number, 0 or more",
    accepts: (value) => Number.isInteger(value) && (value as number) >= 0,
  },
  bound: {
    keywords: ["exclusiveMinimum", "exclusiveMaximum"],
    expected: "a number, or in drafts 3 and 4 true or false",
    accepts: either(Number.isFinite, isBoolean),
  },
  flag: {
    keywords: ["uniqueItems", "readOnly", "writeOnly", "deprecated", "nullable", "$recursiveAnchor"],
    expected: "true or false",
    accepts: isBoolean,
    read: (given) => asOneOrList(given) ?? true,
  },
  value: { keywords: ["const", "default"], expected: "a JSON value", accepts: () => true },
  values: { keywords: ["enum", "examples"], expected: "a list", accepts: Array.isArray, read: asList },
  schema: {
    keywords: [
      ...(["not", "if", "then", "else", "contains", "propertyNames", "contentSchema"] as const),
      ...(["additionalProperties", "additionalItems", "unevaluatedProperties", "unevaluatedItems"] as const),
    ],
    expected: "a schema",
    accepts: isSchema,
  },
  schemas: {
    keywords: ["allOf", "anyOf", "oneOf", "prefixItems"],
    expected: "a list of schemas",
    accepts: listOf(isSchema),
    read: asList,
  },
  schemaOrList: {
    keywords: ["items", "extends"],
    expected: "a schema, or a list of them",
    accepts: either(isSchema, listOf(isSchema)),
  },
  schemasByName: {
    keywords: ["properties", "patternProperties", "dependentSchemas", "$defs", "definitions"],
    expected: "an object of schemas",
    accepts: mapOf(isSchema),
  },
  types: {
    keywords: ["type", "disallow"],
    expected: "the name of a JSON type, or a list of them",
    // Draft 3 has schemas among the names.
    accepts: either(isTypeName, listOf(either(isTypeName, isObject))),
    read: asOneOrList,
  },
  required: {
    keywords: ["required"],
    expected: "a list of names, or in draft 3 true or false",
    accepts: either(listOf(isString), isBoolean),
    read: (given) => (given.length === 0 ? true : typeof given[0] === "boolean" ? asOneOrList(given) : asList(given)),
  },
  dependentRequired: {
    keywords: ["dependentRequired"],
    expected: "an object of lists of names",
    accepts: mapOf(listOf(isString)),
  },
  dependencies: {
    keywords: ["dependencies"],
    expected: "an object of schemas or lists of names",
    accepts: mapOf(either(isSchema, isString, listOf(isString))),
  },
  vocabulary: { keywords: ["$vocabulary"], expected: "an object of true or false", accepts: mapOf(isBoolean) },
  settings: { keywords: ["x-form"], expected: "an object", accepts: isObject },
} as const satisfies Record<string, Kind>;

/** The keywords of one kind. */
export type KeywordOf<Name extends keyof typeof KINDS> = (typeof KINDS)[Name]["keywords"][number];

/** The methods that cannot have their keyword's name. One called `then` would make `await` take a builder for a promise. */
export const RENAMED: Record<string, string> = { then: "thenSchema", "x-form": "xForm" };

/** The keywords that a second call adds to. It replaces any other. */
export const ADDITIVE: readonly string[] = [
  ...KINDS.schemasByName.keywords,
  ...["required", "dependentRequired", "dependencies", "$vocabulary", "x-form"],
];
