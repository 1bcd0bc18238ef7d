// The subschemas of a schema, and the place in the data that each describes.
import type { Json, JsonObject } from "formloom";
import { isObject } from "../json.js";

/** The keys and indexes that lead to something in a schema. */
export type Path = (string | number)[];

export interface Place {
  schema: JsonObject;
  path: Path;
  /** The path in words. */
  trail: string[];
  /** The keys that lead to its value in the data. */
  keys: string[];
  isMember: boolean;
  /** A test draws no field. */
  isTest: boolean;
}

type Key = string | number | undefined;

interface Keyword {
  isMap?: boolean;
  isTest?: boolean;
  isDefinition?: boolean;
  label?(key: Key): string;
  keys?(key: Key): string[];
}

/**
 * The keywords that hold subschemas, in the order in which the designer lists them. `isMap` is for those that hold them
 * by name. `label` and `keys` get the name or index, and `keys` gives the steps that it takes in the data.
 */
const KEYWORDS: Record<string, Keyword> = {
  properties: { isMap: true, label: (name) => `${name}`, keys: (name) => [`${name}`] },
  patternProperties: { isMap: true, label: (pattern) => `keys like ${pattern}`, keys: () => ["*"] },
  additionalProperties: { label: () => "other keys", keys: () => ["*"] },
  prefixItems: { label: (index) => `item ${Number(index) + 1}`, keys: (index) => [`${index}`] },
  items: {
    label: (index) => (index === undefined ? "each item" : `item ${Number(index) + 1}`),
    keys: (index) => [`${index ?? "*"}`],
  },
  allOf: {},
  anyOf: {},
  oneOf: {},
  if: { isTest: true },
  then: {},
  else: {},
  not: { isTest: true },
  dependentSchemas: { isMap: true },
  dependencies: { isMap: true },
  $defs: { isMap: true, isDefinition: true },
  definitions: { isMap: true, isDefinition: true },
};

function plainLabel(keyword: string, key: Key) {
  if (key === undefined) return keyword;
  return typeof key === "number" ? `${keyword} ${key + 1}` : `${keyword}: ${key}`;
}

function placesBelow(place: Place, keyword: string): Place[] {
  const { isMap, isTest, isDefinition, label, keys } = KEYWORDS[keyword]!;
  const held = place.schema[keyword];
  const inner: [Key, Json | undefined][] = Array.isArray(held)
    ? [...held.entries()]
    : isMap
      ? Object.entries(held ?? {})
      : [[undefined, held]];
  return inner.flatMap(([key, schema]) => {
    const path = [...place.path, keyword, ...(key === undefined ? [] : [key])];
    return placesFrom(schema, {
      path,
      trail: [...place.trail, label?.(key) ?? plainLabel(keyword, key)],
      // A definition may be used anywhere, so it starts from a place of its own.
      keys: isDefinition ? [JSON.stringify(path)] : [...place.keys, ...(keys?.(key) ?? [])],
      isMember: keyword === "properties",
      isTest: place.isTest || !!isTest,
    });
  });
}

function placesFrom(schema: Json | undefined, position: Omit<Place, "schema">): Place[] {
  if (!isObject(schema)) return [];
  const place = { schema, ...position };
  return [place, ...Object.keys(KEYWORDS).flatMap((keyword) => placesBelow(place, keyword))];
}

/** A schema and those below it. */
export const placesOf = (schema: Json | undefined): Place[] =>
  placesFrom(schema, { path: [], trail: [], keys: [], isMember: false, isTest: false });

/** Whether two paths, or two lists of keys, are the same. */
export const isSamePath = (one: Path, other: Path): boolean =>
  one.length === other.length && one.every((key, index) => key === other[index]);
