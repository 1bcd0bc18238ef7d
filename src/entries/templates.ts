export type { JsonSchema2Form } from "../adapters/templates/jsonschema2form.js";
export type { MustacheEngine, TemplateFunction, Templates, TemplateSettings } from "../adapters/templates/types.js";
export { jsonschema2form, templateOptions } from "../library/templates.js";
