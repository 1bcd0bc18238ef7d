// Tools for writing schemas.
export { infer, type InferOptions } from "../authoring/infer.js";
export { array, boolean, integer, nullType, number, object, schema, string, type } from "../authoring/builder.js";
export type { Builder } from "../authoring/builder-types.js";
