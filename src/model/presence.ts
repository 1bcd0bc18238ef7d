// Objects and lists come with their first value and go with their last.
import { Field, OBJECT } from "./field.js";
import { give, pinType, put, write } from "./write.js";

/** Makes the objects above a field exist. Returns those that did not, innermost first. */
export function ensureParents(field: Field): Field[] {
  const { parent, isRow } = field;
  if (!parent) return [];
  const isNew = !isRow && parent.content.current !== OBJECT;
  const index = field.key.current as number;
  if (isNew) give(parent, OBJECT);
  else if (isRow && !parent.rows[index] && parent.spares.current[index] === field) extendTuple(parent, index + 1);
  else parent.origin.value = "given";
  return [...(isNew ? [parent] : []), ...ensureParents(parent)];
}

/** Makes the first `length` positions of a tuple part of its value. */
export function extendTuple(list: Field, length: number): void {
  const { model, spares } = list;
  const rows = list.items.slice(0, length);
  rows.forEach(pinType);
  spares.value = spares.current.map((spare, index) => (spare === rows[index] ? new Field(model, list, index) : spare));
  put(list, rows);
}

/** Whether clearing a field gives null, which it does where the value has to be there and may be null. */
export const clearsToNull = ({ shape, parent, isRow }: Field): boolean =>
  !isRow && !!parent && shape.isRequired && shape.isNullable;

/** Removes an optional object or list that holds nothing of a person's any more, and then its parents likewise. */
export function prune(field: Field | undefined): void {
  if (!field || field.isRow) return;
  const type = field.contentType;
  const isKept = (member: Field) => member.hasContent.current && member.origin.current !== "implied";
  if (type === "object" ? field.born.some(isKept) : type !== "array" || field.rows[0]) return;
  if (field.shape.isRequired && !clearsToNull(field)) field.origin.value = "implied";
  else {
    for (const member of field.members) write(member, undefined);
    const { kind } = field.shape;
    put(field, field.shape.isRequired ? null : undefined, "implied");
    field.pickedType.value = kind;
  }
  prune(field.parent);
}
