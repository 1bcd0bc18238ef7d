import type { Field } from "../../form/api.js";

export const isWithin = (field: Field | undefined, outer: Field): boolean =>
  !!field && (field === outer || isWithin(field.parent, outer));

/** Whether a field is one of these, is inside one, or is an object that is placed through one. */
export const holdsField = (fields: readonly Field[], wanted: Field): boolean =>
  fields.some((field) => isWithin(wanted, field) || (!!wanted.parent && isWithin(field, wanted)));
