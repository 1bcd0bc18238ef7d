export { editor } from "../features/editor/index.js";
