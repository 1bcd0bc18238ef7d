import type { AskTyped } from "../library/ask-types.js";
import { ask as askFor } from "../library/ask.js";

export type { InvalidValue } from "../features/prefill/intake.js";
export { MissingValuesError, type AskOptions, type GivenValues } from "../library/ask.js";

/** Makes a form that asks only for what the given values lack. With `interactive: false`, returns the data or throws. */
export const ask = askFor as AskTyped;
