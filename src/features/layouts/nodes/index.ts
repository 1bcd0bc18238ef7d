// The types of layout node, one line each.
export { button } from "./button/index.js";
export { checkboxes } from "./checkboxes/index.js";
export { columns } from "./columns/index.js";
export { content } from "./content/index.js";
export { fold } from "./fold/index.js";
export { section } from "./section/index.js";
export { step } from "./step/index.js";
export { steps } from "./steps/index.js";
export { summary } from "./summary/index.js";
export { tabs } from "./tabs/index.js";
