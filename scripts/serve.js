// Serves the playground on the port in PORT; without that, on 8080 or else any free port.
import { startServer } from "./server.js";

const { PORT } = process.env;

try {
  const { url } = await (PORT ? startServer(Number(PORT)) : startServer(8080).catch(() => startServer(0)));
  console.log(`The Formloom playground is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Could not serve the playground: ${error.message}`);
  process.exitCode = 1;
}
