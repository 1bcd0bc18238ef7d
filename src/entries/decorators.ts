export { decorators } from "../library/built-in.js";
