// The subschemas of a schema, and the place in the data that each describes.
import { isObject } from "../json.js";

/**
 * The keywords that hold subschemas, in the order in which the designer lists them. `isMap` is for those that hold them
 * by name. `label` and `keys` get the name or index, and `keys` gives the steps that it takes in the data.
 */
const KEYWORDS = {
  properties: { isMap: true, label: (name) => name, keys: (name) => [name] },
  patternProperties: { isMap: true, label: (pattern) => `keys like ${pattern}`, keys: () => ["*"] },
  additionalProperties: { label: () => "other keys", keys: () => ["*"] },
  prefixItems: { label: (index) => `item ${index + 1}`, keys: (index) => [`${index}`] },
  items: {
    label: (index) => (index === undefined ? "each item" : `item ${index + 1}`),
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

function plainLabel(keyword, key) {
  if (key === undefined) return keyword;
  return typeof key === "number" ? `${keyword} ${key + 1}` : `${keyword}: ${key}`;
}

function placesBelow(place, keyword) {
  const { isMap, isTest, isDefinition, label, keys } = KEYWORDS[keyword];
  const held = place.schema[keyword];
  const inner = Array.isArray(held) ? [...held.entries()] : isMap ? Object.entries(held ?? {}) : [[undefined, held]];
  return inner.flatMap(([key, schema]) => {
    const path = [...place.path, keyword, ...(key === undefined ? [] : [key])];
    return placesFrom({
      schema,
      path,
      trail: [...place.trail, label?.(key) ?? plainLabel(keyword, key)],
      // A definition may be used anywhere, so it starts from a place of its own.
      keys: isDefinition ? [JSON.stringify(path)] : [...place.keys, ...(keys?.(key) ?? [])],
      isMember: keyword === "properties",
      isTest: place.isTest || !!isTest,
    });
  });
}

const placesFrom = (place) =>
  isObject(place.schema) ? [place, ...Object.keys(KEYWORDS).flatMap((keyword) => placesBelow(place, keyword))] : [];

/**
 * A schema and those below it, as `{ schema, path, trail, keys, isMember, isTest }`. `path` leads to it in the schema,
 * `trail` says the same in words, and `keys` lead to its value in the data. One that `isTest` draws no field.
 */
export const placesOf = (schema) =>
  placesFrom({ schema, path: [], trail: [], keys: [], isMember: false, isTest: false });

/** Whether two paths, or two lists of keys, are the same. */
export const isSamePath = (one, other) =>
  one.length === other.length && one.every((key, index) => key === other[index]);
