export type { InvalidValue } from "../features/prefill/intake.js";
export { ask, MissingValuesError, type AskOptions, type GivenValues } from "../library/ask.js";
