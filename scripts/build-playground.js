// Builds the playground and the manual into site/, for any static host.
import { buildManual } from "./manual.js";
import { buildSite, SITE } from "./site.js";

await Promise.all([buildSite(), buildManual(SITE)]);
console.log(`The playground and the manual are in ${SITE}`);
