import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";

const ROOT = new URL("..", import.meta.url);
const FOLDERS = ["examples", "dist"];
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** Serves the folder `site`, with examples/ and dist/, to this machine alone. Port 0 takes any free port. */
export async function startServer(port, site) {
  const home = pathToFileURL(`${site}/`);
  const server = createServer((request, response) => respond(request, response, home)).listen(port, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

async function respond(request, response, home) {
  try {
    // Parsing resolves dot segments, so the folder that is checked is the folder that is read.
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const path = pathname.replace(/\/$/, "/index.html");
    const base = FOLDERS.includes(path.split("/")[1]) ? ROOT : home;
    const body = await readFile(new URL(`.${path}`, base));
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "cache-control": "no-store" }).end(body);
  } catch {
    notFound(response);
  }
}

function notFound(response) {
  response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
}
