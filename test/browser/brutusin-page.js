/* global brutusin, bf */
import { fileURLToPath } from "node:url";
import { field } from "./fixtures.js";

const CSP =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; require-trusted-types-for 'script'";
const file = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** An object schema with these properties. */
export const object = (properties, more) => ({ type: "object", properties, ...more });

/**
 * Renders a schema with the drop-in, under a strict CSP and with no stylesheet of ours. `before` runs in the page,
 * between `create` and `render`, where `BF`, `bf`, `schema` and an empty `log` are globals.
 */
export async function open(page, schema, { data, before, bootstrap } = {}) {
  const body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
    ${bootstrap ? '<link rel="stylesheet" href="/bootstrap.css">' : ""}
    <script src="/drop-in.js"></script><main><div id="form"></div></main></html>`;
  const serve = (name, response) => page.route(`http://localhost/${name}`, (route) => route.fulfill(response));
  await serve("", { body, contentType: "text/html", headers: { "content-security-policy": CSP } });
  await serve("drop-in.js", { path: file("dist/brutusin-json-forms.min.js") });
  await serve("bootstrap.css", { path: file("node_modules/bootstrap/dist/css/bootstrap.min.css") });
  await page.goto("http://localhost/");
  await page.evaluate((schema) => {
    const BF = brutusin["json-forms"];
    Object.assign(globalThis, { BF, schema, bf: BF.create(schema), log: [] });
  }, schema);
  if (before) await page.evaluate(before);
  await page.evaluate(async (data) => {
    // Code that the debugger calls is exempt from the CSP until it yields.
    await new Promise((done) => setTimeout(done));
    bf.render(document.getElementById("form"), data);
  }, data);
  return {
    field: (label) => field(page, label),
    data: () => page.evaluate(() => bf.getData()),
    validate: () => page.evaluate(() => bf.validate()),
    log: () => page.evaluate(() => globalThis.log),
  };
}
