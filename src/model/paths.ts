import { pathKeys } from "../json/pointer.js";
import type { Field } from "./field.js";
import type { Path } from "./x-form.js";

/** Where paths start: "./" inside `field`, and a bare name inside `base`. */
export interface Context {
  field: Field;
  base: Field;
}

/** A field's own settings name its siblings. */
export const beside = (field: Field): Context => ({ field, base: field.parent ?? field });

/** A layout names the members of its object. */
export const inside = (field: Field): Context => ({ field, base: field });

function step(field: Field, key: string): Field[] | Field {
  if (key === "." || key === "..") return (key === "." ? field : field.parent) ?? [];
  if (field.contentType === "array") return key === "*" ? field.rows : (field.rowAt(key) ?? []);
  return field.contentType !== "object" ? [] : key === "*" ? field.members : (field.slot(key).value ?? []);
}

/** The fields at a path, as far as the data reaches: what was set aside is not found. */
export function fieldsAt(path: Path, { field, base }: Context): Field[] {
  const keys = pathKeys(path);
  const start = path.startsWith("/") ? field.model.root : keys[0] === "." ? field : base;
  return keys.reduce((fields, key) => fields.flatMap((one) => step(one, key)), [start]);
}
