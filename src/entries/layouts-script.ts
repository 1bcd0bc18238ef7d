// formloom.layouts.min.js.
export { create } from "../library/with-layouts.js";
export { compile, FormloomError, load, parseJson, validate, widgets } from "./index.js";
