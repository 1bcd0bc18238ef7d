// Builds and serves the playground on the port in PORT; without that, on 8080 or else any free port.
import { startServer } from "./server.js";
import { buildSite, SITE } from "./site.js";

const { PORT } = process.env;

try {
  await buildSite();
  const start = (port) => startServer(port, SITE);
  const { url } = await (PORT ? start(Number(PORT)) : start(8080).catch(() => start(0)));
  console.log(`The Formloom playground is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Could not serve the playground: ${error.message}`);
  process.exitCode = 1;
}
