export { dynamicValues } from "../features/dynamic/index.js";
