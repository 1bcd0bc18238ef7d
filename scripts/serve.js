// Builds and serves the playground and the manual on the port in PORT; without that, on 8080 or else any free port.
import { buildManual, showInsteadOfManual } from "./manual.js";
import { startServer } from "./server.js";
import { buildSite, SITE } from "./site.js";

const { PORT } = process.env;

/** The manual takes far longer to build than the playground, which does not wait for it. */
async function addManual(url) {
  try {
    await showInsteadOfManual(SITE, "The manual is being built, and will appear here in a moment.");
    await buildManual(SITE);
    console.log(`The manual is at ${url}docs/`);
  } catch (error) {
    console.error(`Could not build the manual: ${error.message}`);
    await showInsteadOfManual(SITE, "The manual could not be built. The terminal says why.");
  }
}

try {
  await buildSite();
  const start = (port) => startServer(port, SITE);
  const { url } = await (PORT ? start(Number(PORT)) : start(8080).catch(() => start(0)));
  console.log(`The Formloom playground is at ${url} (Ctrl+C stops it)`);
  await addManual(url);
} catch (error) {
  console.error(`Could not serve the playground: ${error.message}`);
  process.exitCode = 1;
}
