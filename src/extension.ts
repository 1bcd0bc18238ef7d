import type { Extension } from "./types.js";
import type { Hooks } from "./view/extension.js";

/** Hides an extension's hooks behind the public type, so that they are free to change. */
export const extension = (name: string, hooks: Hooks): Extension => ({ name, ...hooks });
