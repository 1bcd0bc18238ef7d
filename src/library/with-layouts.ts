import { layouts } from "../features/layouts/index.js";
import { create as createWith, withExtensions } from "./create.js";
import type { Create } from "./types.js";

/** Makes a form from a schema, with layouts and steps. */
export const create: Create = (schema, options) => createWith(schema, withExtensions([layouts], options));
