export { create } from "./create.js";
export { FormloomError } from "./json/error.js";
export { parseJson } from "./json/parse.js";
export { load } from "./schema/load-files.js";
export type * from "./types.js";
export { validate } from "./validate.js";
