// Puts `x-form` settings into a schema, at the subschemas of one place in the data.
import { getOwn, isObject, toList, type Json, type JsonObject } from "../json/value.js";
import type { XForm } from "../library/types.js";
import { expectDepth } from "./bounds.js";
import { allOf, anyOf } from "./conditions.js";
import type { LooseSchema } from "./loose.js";
import { SAME_VALUE, subschemasOf } from "./subschemas.js";
import { compact } from "./write.js";

/** The settings that a subschema itself has. */
export const settingsOf = (schema: JsonObject): XForm => (isObject(schema["x-form"]) ? schema["x-form"] : {});

/**
 * Lays settings over a subschema's own, leaving out those that are undefined. `props`, `messages` and `rules` gather.
 * Two `show` conditions must both hold, and of two `disabled` or `required` either is enough.
 */
export function addSettings(schema: JsonObject, added: XForm): void {
  const own = settingsOf(schema);
  const merged: XForm = { ...own, ...compact(added) };
  for (const key of ["props", "messages"] as const) {
    const table = { ...own[key], ...compact(added[key] ?? {}) };
    Object.assign(merged, { [key]: Object.keys(table).length ? table : undefined });
  }
  if (own.rules && added.rules) merged.rules = [...own.rules, ...added.rules];
  for (const [key, join] of [
    ["show", allOf],
    ["disabled", anyOf],
    ["required", anyOf],
  ] as const)
    if (own[key] !== undefined) merged[key] = join(own[key], added[key]);
  const settings = compact(merged);
  if (Object.keys(settings).length) schema["x-form"] = settings;
}

const besideOf = (schema: JsonObject, keywords = SAME_VALUE) =>
  subschemasOf(schema)
    .filter(({ keyword }) => keywords.includes(keyword))
    .map((inner) => inner.schema);

/**
 * Some subschemas and all that may apply to the same value, outermost first: through `$ref`, `allOf`, branches and
 * conditionals, or only through `$ref` and the given keywords. They may be shared, so they are for reading.
 */
export function partsOf(document: LooseSchema, schemas: JsonObject | JsonObject[], keywords?: string[]): JsonObject[] {
  const found = new Set(toList<JsonObject>(schemas));
  for (const part of found)
    for (const next of [...toList<JsonObject>(document.targetOf(part)), ...besideOf(part, keywords)]) found.add(next);
  return [...found];
}

/** A keyword's value in the outermost of the parts that always apply. */
export const keywordOf = (
  document: LooseSchema,
  schemas: JsonObject | JsonObject[],
  keyword: string,
): Json | undefined => partsOf(document, schemas, ["allOf"]).find((part) => Object.hasOwn(part, keyword))?.[keyword];

/** The names of all members that a value may have, in the order that they are written. */
export const keysOf = (document: LooseSchema, schemas: JsonObject | JsonObject[]): string[] => [
  ...new Set(partsOf(document, schemas).flatMap((part) => Object.keys(part.properties ?? {}))),
];

/** What a schema beside a `$ref` may say anew without ruling a value in or out. */
const REPLACEABLE = ["title", "description", "default", "examples", "readOnly", "propertyOrder", "$comment"];

/** Puts a copy of its definition in place of a subschema's `$ref`, so that it can be changed for this use alone. */
export function inline(document: LooseSchema, schema: JsonObject): void {
  const target = document.targetOf(schema);
  if (!target) return;
  const copy = document.copy(target);
  delete schema.$ref;
  const clashes = (key: string) => Object.hasOwn(copy, key) && !REPLACEABLE.includes(key) && copy[key] !== schema[key];
  if (Object.keys(schema).some(clashes)) schema.allOf = [copy, ...toList(schema.allOf)];
  else for (const [key, value] of Object.entries(copy)) if (!(key in schema)) schema[key] = value;
}

/** The parts that pass a test, as `partsOf` finds them, but free to be changed: each `$ref` on the way is inlined. */
export function ownPartsOf(
  document: LooseSchema,
  schemas: JsonObject | JsonObject[],
  isWanted: (part: JsonObject) => boolean = () => true,
): JsonObject[] {
  /** `passed` are the definitions on the way here, which a schema that contains itself leads back to. */
  function gather(schema: JsonObject, passed: JsonObject[]): JsonObject[] {
    const target = document.targetOf(schema);
    if (target && !passed.includes(target) && partsOf(document, target).some(isWanted)) {
      expectDepth(passed.length, document.placeOf(schema));
      inline(document, schema);
      return gather(schema, [...passed, target]);
    }
    return [...(isWanted(schema) ? [schema] : []), ...besideOf(schema).flatMap((inner) => gather(inner, passed))];
  }
  return toList<JsonObject>(schemas).flatMap((schema) => gather(schema, []));
}

/** Where a part keeps a child's subschema: the container, and the key in it. */
type Slot = [holder: Json | undefined, key: string];

function childrenIn(document: LooseSchema, schemas: JsonObject | JsonObject[], slotOf: (part: JsonObject) => Slot) {
  const hasChild = (part: JsonObject) => {
    const child = getOwn(...slotOf(part));
    return child === true || isObject(child);
  };
  return ownPartsOf(document, schemas, hasChild).map((part) => {
    const [holder, key] = slotOf(part) as [JsonObject, string];
    if (holder[key] === true) holder[key] = {};
    return holder[key] as JsonObject;
  });
}

/** Every subschema that is written for a member, outermost first, and free to be changed. */
export const membersOf = (document: LooseSchema, schemas: JsonObject | JsonObject[], key: string): JsonObject[] =>
  childrenIn(document, schemas, (part) => [part.properties, key]);

/** The same for the rows of a list, which in a tuple are those after its own. With `index`, for that place of a tuple. */
export const rowsOf = (document: LooseSchema, schemas: JsonObject | JsonObject[], index?: number): JsonObject[] =>
  childrenIn(document, schemas, (part) => {
    const isOldTuple = Array.isArray(part.items);
    if (index === undefined) return [part, isOldTuple ? "additionalItems" : "items"];
    return [isOldTuple ? part.items : part.prefixItems, `${index}`];
  });
