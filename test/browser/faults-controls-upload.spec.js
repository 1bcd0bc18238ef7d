// Uploads to a real server, since a routed request cannot be redirected.
import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { expect, test } from "./fixtures.js";
import { button, object, TEXT } from "./helpers.js";

const SCRIPT = fileURLToPath(new URL("../../dist/formloom.all.min.js", import.meta.url));
const HTML = { "content-type": "text/html" };

for (const [name, firstReply] of [
  ["a redirect to a sign-in page", (response) => response.writeHead(302, { location: "/sign-in" }).end()],
  ["a whole page", (response) => response.writeHead(200, HTML).end("<!DOCTYPE html><title>Sign in</title>")],
])
  test(`an upload that is answered by ${name} fails, and can be tried again`, async ({ page }) => {
    const replies = [firstReply, (response) => response.writeHead(200, HTML).end("/files/1")];
    const server = createServer((request, response) => {
      if (request.method === "POST") request.resume().on("end", () => replies.shift()(response));
      else response.writeHead(200, HTML).end("<h1>Sign in</h1><div id='form'></div>");
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      await page.addScriptTag({ path: SCRIPT });
      const schema = object({ proof: { ...TEXT, "x-form": { widget: "upload", props: { url: "/uploads" } } } });
      await page.evaluate((schema) => void (globalThis.form = Formloom.create(schema)).render("#form"), schema);
      const data = () => page.evaluate(() => form.getData());

      await page.getByLabel("Proof").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
      await expect(page.getByRole("listitem")).toContainText("the server answered with a web page");
      expect(await data()).toEqual({});
      await button(page, "Try again a.txt").click();
      await expect.poll(data).toEqual({ proof: "/files/1" });
    } finally {
      server.close().closeAllConnections();
    }
  });
