// Serves one admin screen and its API, to this machine alone.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { text } from "node:stream/consumers";
import { bundle } from "./bundle.js";
import { patchUser, sampleUsers } from "./users.js";

const TYPES = { "": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Listens on a free port. */
export async function startAdmin(framework) {
  const files = { "/": await readFile(new URL("index.html", import.meta.url)), ...(await bundle(framework)) };
  const users = sampleUsers();

  async function callApi(request) {
    const { method, url } = request;
    const id = url.match(/^\/api\/users\/(\d+)$/)?.[1];
    if (method === "GET" && url === "/api/users") return [200, users];
    if (method === "PATCH" && users[id]) return patchUser(users, id, await text(request).catch(() => ""));
    return [404, { errors: [{ message: "Not found" }] }];
  }

  const server = createServer(async (request, response) => {
    const send = (status, type, body) =>
      response.writeHead(status, { "content-type": `${type}; charset=utf-8` }).end(body);
    if (Object.hasOwn(files, request.url)) return send(200, TYPES[extname(request.url)], files[request.url]);
    const [status, body] = await callApi(request);
    send(status, "application/json", JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
