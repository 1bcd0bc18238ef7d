// Everything, for those who would rather not choose.
export { ask, create, defineElement, widgets } from "../library/everything.js";
export type * from "../library/types.js";
export { MissingValuesError, type AskOptions, type GivenValues, type InvalidValue } from "./ask.js";
export { infer, schema, type Builder, type InferOptions } from "./authoring.js";
export type { FormloomElement } from "./element.js";
export * from "./importers.js";
export { compile, FormloomError, load, parseJson, validate } from "./index.js";
export * from "./templates.js";
export * as themes from "./themes.js";
