import type { Field } from "../form/api.js";

/** A field, then each field above it. */
export function lineageOf(field: Field): Field[] {
  const fields = [field];
  for (let above = field.parent; above; above = above.parent) fields.push(above);
  return fields;
}
