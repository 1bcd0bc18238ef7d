import { layouts } from "../features/layouts/index.js";
import { create as createWith, withExtensions } from "./create.js";
import type { CreateTyped, FormOptions } from "./types.js";

/** Makes a form from a schema, with layouts and steps. */
export const create = ((schema: unknown, options?: FormOptions) =>
  createWith(schema, withExtensions([layouts], options))) as CreateTyped;
