// formloom.layouts.min.js.
export { create } from "../library/with-layouts.js";
export { FormloomError, load, parseJson, validate, widgets } from "./index.js";
