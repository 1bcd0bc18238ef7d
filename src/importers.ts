// Other form formats, as pure functions into JSON Schema and `x-form`.
export type { Imported, ImportWarning } from "./importers/imported.js";
