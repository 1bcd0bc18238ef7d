// What formloom.min.js holds: the main entry, with a `load` that reads plain JSON from the network only.
export { create } from "./form.js";
export { FormloomError } from "./json/error.js";
export { gather as load } from "./schema/load.js";
export { validate } from "./validate.js";
