export { richWidgets } from "../widgets/rich-extension.js";
