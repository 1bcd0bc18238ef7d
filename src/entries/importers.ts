// Other form formats, as pure functions into JSON Schema and `x-form`.
export type { Imported, ImportWarning } from "../importers/imported.js";
export { fromMithril, type MithrilOptions } from "../importers/mithril/index.js";
export { fromShorthand, type ShorthandOptions } from "../importers/shorthand/index.js";
export { fromMson } from "../importers/mson/index.js";
export { fromFormBuilder } from "../importers/form-builder/index.js";
export { fromRjsf, type RjsfOptions } from "../importers/rjsf/index.js";
export { fromJsonForms, type JsonFormsHost } from "../importers/json-forms/index.js";
export { fromOpenApi, type OpenApiChoice } from "../importers/openapi/index.js";
export { fromCrd, type CrdChoice } from "../importers/crd/index.js";
export { listChoices, type ListedChoice } from "../importers/choices.js";
export { fromJsonEditor, type JsonEditorHost } from "../importers/json-editor/index.js";
