// The widgets of the `richWidgets` extension, each exported by its name in `x-form`.
export { affix } from "./affix/index.js";
export { cascade } from "./cascade/index.js";
export { checklist } from "./checklist/index.js";
export { combobox } from "./combobox/index.js";
export { count } from "./count/index.js";
export { dateParts } from "./dateParts/index.js";
export { file } from "./file/index.js";
export { markdown } from "./markdown/index.js";
export { masked } from "./masked/index.js";
export { multiselect } from "./multiselect/index.js";
export { output } from "./output/index.js";
export { paged } from "./paged/index.js";
export { phone } from "./phone/index.js";
export { range } from "./range/index.js";
export { rating } from "./rating/index.js";
export { toggle as switch } from "./switch/index.js";
export { tags } from "./tags/index.js";
export { upload } from "./upload/index.js";
