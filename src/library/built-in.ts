// Extensions that programs name, and whose features every form has.
import type { Extension } from "./types.js";

/** Adds nothing: every form has conditions. */
export const conditions: Extension = {};

/** Adds nothing: every form takes the option `decorate`. */
export const decorators: Extension = {};
