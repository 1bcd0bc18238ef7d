import { getOwn, isString, type Json, type JsonObject } from "../json/value.js";

/** What is wrong with a value, as data. Wording is added elsewhere. */
export interface Fault {
  keyword: string;
  params: JsonObject;
}

/** Whether a value satisfies a subschema. */
export type Test = (schema: Schema, value: Json) => boolean;

/** An assertion about one value. */
export type Check = (value: Json, test: Test) => Fault | false | undefined;

/** `if`/`then`/`else`, or one entry of a `dependencies` keyword. */
export interface Conditional {
  test: Schema;
  then?: Schema;
  else?: Schema;
}

/** `oneOf` or `anyOf`. */
export interface Choice {
  keyword: string;
  branches: Schema[];
  discriminator?: Discriminator;
}

/** OpenAPI's `discriminator`. */
export interface Discriminator {
  /** The deciding property. */
  key: string;
  /** For each branch, the values of that property that name it. */
  values: string[][];
  /** The only values that it may have, if a `mapping` lists them. */
  allowed?: Json[];
}

/** The dynamic anchors in force, by name. The outermost one wins. */
export type Scope = ReadonlyMap<string, Schema>;

export const NO_SCOPE: Scope = new Map();

const NONE: readonly never[] = [];
const NO_PROPERTIES: ReadonlyMap<string, never> = new Map<string, never>();
const NO_KEYS: ReadonlySet<string> = new Set();

/**
 * A compiled schema. The keywords of every draft are reduced to these few shapes, so that nothing after compiling
 * needs to know about drafts.
 */
export class Schema {
  // Most of these stay empty, and then share one list or map. So they are replaced, and never added to.
  checks: readonly Check[] = NONE;
  /** Subschemas that always apply to the same value: `$ref`, `allOf` and `extends`. */
  all: readonly Schema[] = NONE;
  conditionals: readonly Conditional[] = NONE;
  choices: readonly Choice[] = NONE;
  properties: ReadonlyMap<string, Schema> = NO_PROPERTIES;
  patterns: readonly [RegExp, Schema][] = NONE;
  required: ReadonlySet<string> = NO_KEYS;
  /** The positions of a tuple. */
  prefix: readonly Schema[] = NONE;
  /** What a missing property is reported as, when not as `required`. */
  requiredFault?: Fault;
  additional?: Schema;
  names?: Schema;
  items?: Schema;
  /** Set where the draft counts the items that match as evaluated. */
  contains?: Schema;
  unevaluatedProperties?: Schema;
  unevaluatedItems?: Schema;
  /** Subschemas that checks test against the same value. Kept to find loops. */
  negated?: Schema[];
  /** A reference whose target depends on the way that led here. */
  dynamic?: { anchor: string; target: Schema };
  /** The dynamic anchors of the resource that holds this schema. */
  anchors?: Scope;
  types?: readonly string[];
  /** From `enum` or `const`. */
  values?: Json[];
  /** Set for the schema `false`. */
  forbidden?: boolean;

  constructor(
    /** The keywords as written, for annotations such as `title`. */
    readonly source: JsonObject,
    /** Where the schema was written, such as `#/properties/age`. */
    readonly place: string,
  ) {}

  addCheck(check: Check): void {
    this.checks = this.checks.length ? this.checks.concat(check) : [check];
  }

  require(keys: readonly string[]): void {
    this.required = new Set([...this.required, ...keys]);
  }
}

/** The scope after stepping into a schema. */
export const enterScope = ({ anchors }: Schema, scope: Scope): Scope =>
  anchors?.size && [...anchors.keys()].some((name) => !scope.has(name)) ? new Map([...anchors, ...scope]) : scope;

/** The subschemas that apply to the same value, whatever it is. */
export const alwaysApplied = ({ all, dynamic }: Schema, scope?: Scope): readonly Schema[] =>
  dynamic ? [...all, scope?.get(dynamic.anchor) ?? dynamic.target] : all;

/** The subschemas that may or may not apply to the same value. */
export function sometimesApplied({ conditionals, choices }: Schema): Schema[] {
  const found: Schema[] = [];
  for (const rule of conditionals) {
    if (rule.then) found.push(rule.then);
    if (rule.else) found.push(rule.else);
  }
  for (const { branches } of choices) for (const branch of branches) found.push(branch);
  return found;
}

/** The subschemas that a schema gives to one property (a string) or item (a number) of its value. */
export function childSchemas(schema: Schema, key: string | number): Schema[] {
  const isItem = typeof key === "number";
  const named = isItem ? schema.prefix[key] : schema.properties.get(key);
  const found = named ? [named] : [];
  if (!isItem) for (const [pattern, child] of schema.patterns) if (pattern.test(key)) found.push(child);
  const rest = isItem ? schema.items : schema.additional;
  return found.length || !rest ? found : [rest];
}

export const REQUIRED: Fault = { keyword: "required", params: {} };

/** The fault of a property that `schema` requires and the value lacks. */
export const missingFault = (schema: Schema): Fault => schema.requiredFault ?? REQUIRED;

/** The fault of a deciding property whose value its discriminator's mapping does not have. */
export function unmappedFault({ allowed }: Discriminator, tag: Json | undefined): Fault | undefined {
  const isUnmapped = allowed && isString(tag) && !allowed.includes(tag);
  return isUnmapped ? { keyword: "enum", params: { values: allowed } } : undefined;
}

/** The branches that a value is judged by: all of them, unless its discriminator names one or rules out all. */
export function branchesFor({ branches, discriminator }: Choice, value: Json): Schema[] {
  if (!discriminator) return branches;
  const tag = getOwn(value, discriminator.key);
  const named = branches.find((_, index) => discriminator.values[index]!.includes(tag as string));
  return named ? [named] : unmappedFault(discriminator, tag) ? [] : branches;
}

/** Whether a schema speaks of members or items whatever their key. */
export const isOpen = (schema: Schema): boolean =>
  !!(schema.additional ?? schema.names ?? schema.items ?? schema.unevaluatedProperties ?? schema.unevaluatedItems) ||
  schema.patterns.length + schema.prefix.length > 0;
