// Class maps for `options.theme`. Each needs its framework's stylesheet and formloom-themes.css.
export { bootstrap5 } from "./view/themes/bootstrap5.js";
export { govuk } from "./view/themes/govuk.js";
