// Builds the playground into site/, for any static host.
import { buildSite, SITE } from "./site.js";

await buildSite();
console.log(`The playground is in ${SITE}`);
