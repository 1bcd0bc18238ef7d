// Tools for writing schemas.
export { infer, type InferOptions } from "./authoring/infer.js";
