export type { FormloomElement } from "../adapters/element/types.js";
export { defineElement } from "../library/element.js";
