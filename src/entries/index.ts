// `formloom`, and formloom.min.js.
import { create as createForm } from "../library/create.js";
import type { CreateTyped } from "../library/types.js";

export { FormloomError } from "../json/error.js";
export { parseJson } from "../json/parse.js";
export type * from "../library/types.js";
export { compile, validate } from "../library/validate.js";
export { load } from "../schema/load-files.js";
export { standardWidgets as widgets } from "../widgets/standard-table.js";

/**
 * Makes a form from a JSON Schema, or from anything that implements Standard JSON Schema, such as a Zod schema.
 * Throws a `FormloomError` if the schema is broken. Needs no DOM until `render`.
 */
export const create = createForm as CreateTyped;
