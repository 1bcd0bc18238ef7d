import type { Messages } from "../text/wording.js";

/** The built-in texts in one language, by their English keys. A text that is missing falls back on English. */
export type Translation = Messages;
