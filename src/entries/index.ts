// `formloom`, and formloom.min.js.
export { FormloomError } from "../json/error.js";
export { parseJson } from "../json/parse.js";
export { create } from "../library/create.js";
export type * from "../library/types.js";
export { validate } from "../library/validate.js";
export { load } from "../schema/load-files.js";
export { standardWidgets as widgets } from "../widgets/standard-table.js";
