// Class maps for `options.theme`. Each needs its framework's stylesheet and formloom-themes.css.
export { bootstrap5 } from "../themes/bootstrap5.js";
export { govuk } from "../themes/govuk.js";
