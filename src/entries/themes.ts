// Class maps for `options.theme`. docs/styling.md says which stylesheets each one needs.
export { bootstrap5 } from "../themes/bootstrap5.js";
export { govuk } from "../themes/govuk.js";
export { tailwind } from "../themes/tailwind.js";
