import { appendKey } from "../../json/pointer.js";
import { getOwn, isContainer, isObject, type Json, type JsonObject } from "../../json/value.js";

/** A part of a document, and where it is. */
export interface Site {
  value: Json | undefined;
  /** Such as `#/components/schemas/Pet`. */
  place: string;
}

/** The part that some keys lead to. It may have no value. */
export const at = (site: Site, ...keys: string[]): Site =>
  keys.reduce(({ value, place }, key) => ({ value: getOwn(value, key), place: appendKey(place, key) }), site);

/** The members of an object or the items of a list, by key. Anything else has none. */
export const entriesOf = (site: Site): [key: string, site: Site][] =>
  isContainer(site.value) ? Object.keys(site.value).map((key) => [key, at(site, key)]) : [];

export const childrenOf = (site: Site): Site[] => entriesOf(site).map(([, child]) => child);

/** The object at a site, or an empty one where a document holds something else. */
export const objectAt = ({ value }: Site): JsonObject => (isObject(value) ? value : {});
