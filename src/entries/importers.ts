// Other form formats, as pure functions into JSON Schema and `x-form`.
export type { Imported, ImportWarning } from "../importers/imported.js";
export { fromMithril, type MithrilOptions } from "../importers/mithril/index.js";
export { fromShorthand, type ShorthandOptions } from "../importers/shorthand/index.js";
export { fromMson } from "../importers/mson/index.js";
export { fromFormBuilder } from "../importers/form-builder/index.js";
