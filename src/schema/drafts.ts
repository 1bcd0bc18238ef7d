import { getOwn, isObject, isString, type Json } from "../json/value.js";
import * as applicators from "./applicators.js";
import * as assertions from "./assertions.js";
import { dateLimits } from "./date-limits.js";
import { draft3Formats, formats } from "./formats.js";
import type { Keywords } from "./keyword.js";
import * as older from "./older-keywords.js";

/** The name of a JSON Schema draft. */
export type Draft = "3" | "4" | "6" | "7" | "2019-09" | "2020-12";

/** How one draft reads a schema. */
export interface Dialect {
  keywords: Keywords;
  formats: Record<string, (text: string) => boolean>;
  /** The keyword that names a schema. */
  id: string;
  /** Whether `$ref` silences the keywords beside it. */
  refStandsAlone?: boolean;
}

const common: Keywords = {
  $ref: applicators.ref,
  type: assertions.type,
  ...assertions.commonAssertions,
  ...older.flaggedBounds,
  format: assertions.format,
  ...dateLimits,
  properties: applicators.properties,
  patternProperties: applicators.patternProperties,
  additionalProperties: applicators.slot("additional"),
  items: older.listItems,
  // Later drafts split this keyword, and allow an implementation to keep it.
  dependencies: applicators.dependencies,
};

const draft3: Keywords = {
  ...common,
  ...older.flaggedRequired,
  type: older.unionType,
  divisibleBy: (rule, context) => assertions.multipleOf(rule, { ...context, keyword: "multipleOf" }),
  disallow: older.disallow,
  extends: older.extend,
};

/** Drafts 4 and 6 read the keywords that came after them too: real schemas that name them use `const` and `if`. */
const draft7: Keywords = {
  ...common,
  ...assertions.propertyCounts,
  multipleOf: assertions.multipleOf,
  required: assertions.required,
  const: assertions.constant,
  allOf: applicators.allOf,
  anyOf: applicators.choice,
  oneOf: applicators.choice,
  not: applicators.not,
  if: applicators.conditional,
  contains: applicators.contains(false),
  propertyNames: applicators.slot("names"),
};

const draft2019: Keywords = {
  ...draft7,
  $recursiveRef: applicators.dynamicRef,
  contains: applicators.contains(true),
  dependentRequired: applicators.dependencies,
  dependentSchemas: applicators.dependencies,
  unevaluatedItems: applicators.slot("unevaluatedItems"),
  unevaluatedProperties: applicators.slot("unevaluatedProperties"),
};

const draft2020: Keywords = {
  ...draft2019,
  $dynamicRef: applicators.dynamicRef,
  contains: applicators.contains(true, true),
  prefixItems: applicators.prefixItems,
  items: applicators.slot("items"),
};

export const dialects: Record<Draft, Dialect> = {
  3: { keywords: draft3, formats: draft3Formats, id: "id", refStandsAlone: true },
  4: { keywords: draft7, formats, id: "id", refStandsAlone: true },
  6: { keywords: draft7, formats, id: "$id", refStandsAlone: true },
  7: { keywords: draft7, formats, id: "$id", refStandsAlone: true },
  "2019-09": { keywords: draft2019, formats, id: "$id" },
  "2020-12": { keywords: draft2020, formats, id: "$id" },
};

/** For a schema that names no draft: 2020-12, and each older spelling that does not contradict it. */
export const anyDraft: Dialect = {
  ...dialects["2020-12"],
  keywords: {
    ...draft2020,
    ...older.flaggedRequired,
    type: older.nullableType,
    items: older.listItems,
  },
};

/** The draft whose meta-schema a URI names. */
export const draftOf = (uri: string): Draft | undefined =>
  /^https?:\/\/json-schema\.org\/draft[-/]0?([3467]|2019-09|2020-12)\//.exec(uri)?.[1] as Draft | undefined;

const VALIDATION = [
  ...["type", "enum", "const", "multipleOf", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
  ...["minLength", "maxLength", "pattern", "minItems", "maxItems", "uniqueItems"],
  ...["minProperties", "maxProperties", "required", "dependentRequired"],
];

function vocabularyOf(keyword: string): string {
  if (keyword.startsWith("$")) return "core";
  if (keyword.startsWith("format")) return "format";
  if (keyword.startsWith("unevaluated")) return "(unevaluated|2019-09/vocab/applicator)";
  return VALIDATION.includes(keyword) ? "validation" : "applicator";
}

/** The dialect that `$schema` names: a draft, or a supplied meta-schema's choice of vocabularies. */
export function dialectOf(uri: Json | undefined, schemas: object, fallback: Dialect): Dialect {
  if (!isString(uri)) return fallback;
  const draft = draftOf(uri);
  if (draft) return dialects[draft];
  const meta = getOwn(schemas, uri);
  const dialect = dialectOf(getOwn(meta, "$schema"), {}, fallback);
  const vocabularies = getOwn(meta, "$vocabulary");
  if (!isObject(vocabularies)) return dialect;
  const isUsed = (keyword: string) => Object.keys(vocabularies).some((id) => id.match(`/${vocabularyOf(keyword)}`));
  const keywords = Object.entries(dialect.keywords).filter(([keyword]) => isUsed(keyword));
  return { ...dialect, keywords: Object.fromEntries(keywords) };
}
