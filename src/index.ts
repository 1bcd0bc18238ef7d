export { create } from "./form.js";
export { FormloomError } from "./json/error.js";
export { load } from "./schema/load.js";
export type * from "./types.js";
export { validate } from "./validate.js";
