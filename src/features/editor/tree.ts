// The fields of a form, as the editor's tree has them.
import type { Field } from "../../form/api.js";
import { isObject } from "../../json/value.js";

/** Whether it has lines of its own below it. */
export const isBranch = (field: Field): boolean => !!field.traits.isGroup;

export const isSet = (field: Field): boolean => field.value !== undefined;

export const isItem = ({ role }: Field): boolean => role === "row" || role === "position";

/** The fields just below one, in the schema's order. */
export const childrenOf = (field: Field): Field[] =>
  isBranch(field) ? field.children.filter(({ traits }) => !traits.isHidden) : [];

/** Puts fields in the order that the document has their keys. The others follow, as they were. */
export function inDocumentOrder(parent: Field, fields: readonly Field[]): Field[] {
  const { value } = parent;
  if (!isObject(value)) return [...fields];
  const ranks = new Map<unknown, number>(Object.keys(value).map((key, index) => [key, index]));
  const rankOf = ({ key }: Field) => ranks.get(key) ?? ranks.size;
  return [...fields].sort((a, b) => rankOf(a) - rankOf(b));
}

/** Whether a field is a secret, or is part of one. */
export const isInSecret = (field: Field): boolean => field.isSecret || (!!field.parent && isInSecret(field.parent));
