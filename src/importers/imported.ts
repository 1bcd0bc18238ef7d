import type { FormOptions, JsonObject } from "../library/types.js";

/** Something in a definition that was not carried over, or not exactly. */
export interface ImportWarning {
  /** Where it is in the definition: an id, or a pointer. */
  place: string;
  message: string;
}

/** A definition in Formloom's own terms. `create(schema, options)` from `formloom/all` runs it. */
export interface Imported {
  schema: JsonObject;
  options: FormOptions;
  warnings: ImportWarning[];
}
