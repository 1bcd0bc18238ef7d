// Everything, for those who would rather not choose.
import { create as createCore } from "./create.js";
import { decorators } from "./decorators.js";
import { dynamicValues } from "./dynamic.js";
import { layouts } from "./layouts.js";
import { french, german, spanish, welsh } from "./locales.js";
import type { Create } from "./types.js";
import { richWidgets } from "./widgets.js";

export { FormloomError, load, parseJson, validate } from "./index.js";
export { infer, schema, type Builder, type InferOptions } from "./authoring.js";
export * from "./templates.js";
export * from "./importers.js";
export * as themes from "./themes.js";
export type * from "./types.js";

const EVERY_EXTENSION = [layouts, dynamicValues, richWidgets, decorators, german, french, spanish, welsh];

/** Makes a form from a schema, with every extension. */
export const create: Create = (schema, options = {}) =>
  createCore(schema, { ...options, extensions: [...EVERY_EXTENSION, ...(options.extensions ?? [])] });
