// The browser keeps an element's state for Back and for a restored session. As with its own controls, not a secret.
import { isObject } from "../../json/value.js";
import type { Field, Json } from "../../library/types.js";
import { forbidsRemembering } from "../../text/autocomplete.js";

const isSecret = (field: Field): boolean => field.isSecret || forbidsRemembering(field.settings.autocomplete);

const childrenByKey = ({ members, entries, children }: Field) =>
  new Map([...members, ...entries, ...children].map((child) => [child.key, child]));

/** A field's value without the secrets in it. One that has none is not copied. */
export function withoutSecrets(field: Field | undefined, value: Json | undefined): Json | undefined {
  if (!field) return value;
  if (isSecret(field)) return undefined;
  if (typeof value !== "object" || !value) return value;
  const children = childrenByKey(field);
  if (!Array.isArray(value)) {
    const members = Object.keys(value).map((key) => [key, withoutSecrets(children.get(key), value[key])] as const);
    if (members.every(([key, member]) => member === value[key])) return value;
    return Object.fromEntries(members.filter(([, member]) => member !== undefined)) as Json;
  }
  const items = value.flatMap((item, index) => {
    const child = children.get(index);
    const kept = withoutSecrets(child, item);
    // The later items of a tuple must keep their places.
    return kept !== undefined ? [kept] : child?.role === "position" ? [""] : [];
  });
  return value.every((item, index) => item === items[index]) ? value : items;
}

/** Restored data, with the secrets that the page has supplied again. Not those of rows, which may have moved since. */
export function withSuppliedSecrets(field: Field, supplied: Json | undefined, restored: Json): Json {
  if (!isObject(supplied) || !isObject(restored)) return restored;
  const children = childrenByKey(field);
  const members = new Map(Object.entries(restored));
  for (const [key, value] of Object.entries(supplied)) {
    const child = children.get(key);
    if (child && isSecret(child)) members.set(key, value);
    else if (child && members.has(key)) members.set(key, withSuppliedSecrets(child, value, members.get(key)!));
  }
  return Object.fromEntries(members);
}
