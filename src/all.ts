// Everything, for those who would rather not choose.
import { define } from "./adapters/element/define.js";
import { ask as askCore, type AskOptions, type GivenValues } from "./ask.js";
import { create as createCore } from "./create.js";
import { decorators } from "./decorators.js";
import { dynamicValues } from "./dynamic.js";
import { layouts } from "./layouts.js";
import { french, german, spanish, welsh } from "./locales.js";
import type { Create } from "./types.js";
import { richWidgets } from "./widgets.js";

export { FormloomError, load, parseJson, validate } from "./index.js";
export { infer, schema, type Builder, type InferOptions } from "./authoring.js";
export { MissingValuesError, type AskOptions, type GivenValues, type InvalidValue } from "./ask.js";
export type { FormloomElement } from "./element.js";
export * from "./templates.js";
export * from "./importers.js";
export * as themes from "./themes.js";
export type * from "./types.js";

const EVERY_EXTENSION = [layouts, dynamicValues, richWidgets, decorators, german, french, spanish, welsh];

/** Makes a form from a schema, with every extension. */
export const create: Create = (schema, options = {}) =>
  createCore(schema, { ...options, extensions: [...EVERY_EXTENSION, ...(options.extensions ?? [])] });

/** Asks only for what the given values lack, with every extension. */
export const ask = ((schema: unknown, given?: GivenValues, options: AskOptions = {}) =>
  askCore(schema, given, {
    ...options,
    extensions: [...EVERY_EXTENSION, ...(options.extensions ?? [])],
  })) as typeof askCore;

/** Registers `<formloom-form>` with every extension. formloom.all.min.js calls this by itself. */
export const defineElement = (name?: string): void => define(create, name);
