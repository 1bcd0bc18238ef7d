// `propertyOrder`, which is a list of names on an object, or a number on each of its properties.
import { isNumber, type Json } from "../../json/value.js";
import type { Schema } from "../../schema/schema.js";

/** The number of a property that has none, as in json-editor. */
const USUAL = 1000;

/** A property's number, which may stand behind a reference. */
export function orderNumber({ source, all }: Schema): number | undefined {
  if (isNumber(source.propertyOrder)) return source.propertyOrder;
  return all.length ? all.map(orderNumber).find(isNumber) : undefined;
}

/** What the subschemas of one object have said about the order of its members. The latest word counts. */
export class MemberOrder {
  names: readonly Json[] = [];
  readonly numbers = new Map<string, number>();

  /** A key that has no place of its own shares that of its anchor, and so stays after it. */
  sort(keys: readonly string[], anchors: ReadonlyMap<string, string> | undefined): string[] {
    const { names, numbers } = this;
    const listed = new Map(names.map((name, index) => [name, index]));
    const rest = listed.get("*") ?? names.length;
    const placeOf = (key: string): [inList: number, number: number] => {
      const anchor = anchors?.get(key);
      if (anchor !== undefined && !listed.has(key) && !numbers.has(key)) return placeOf(anchor);
      return [listed.get(key) ?? rest, numbers.get(key) ?? USUAL];
    };
    return keys
      .map((key) => ({ key, place: placeOf(key) }))
      .sort(({ place: a }, { place: b }) => a[0] - b[0] || a[1] - b[1])
      .map(({ key }) => key);
  }
}
