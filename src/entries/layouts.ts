export { layouts } from "../features/layouts/index.js";
