import type { Extension } from "./types.js";
import type { Hooks } from "./view/extension.js";

/** Hides hooks behind the public type, so that they are free to change, and brings along the extensions that they need. */
export const extension = (hooks: Hooks, ...needed: Extension[]): Extension => [...needed.flat(), hooks];
