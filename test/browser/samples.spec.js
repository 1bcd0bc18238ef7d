import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { samples } from "../samples.js";
import { expect, field, test } from "./fixtures.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const built = readdirSync(`${root}/dist`);

function pageFor({ language, code }) {
  if (language === "html") return code;
  const stdin = { contents: code, resolveDir: root };
  const [script] = buildSync({
    stdin,
    bundle: true,
    format: "esm",
    write: false,
    loader: { ".css": "empty" },
  }).outputFiles;
  const containers = [...code.matchAll(/"#(\w+)"/g)].map(([, id]) => `<div id="${id}"></div>`);
  const source = `data:text/javascript;base64,${Buffer.from(script.text).toString("base64")}`;
  return `<script src="formloom.all.min.js"></script>${containers.join("")}<script type="module" src="${source}"></script>`;
}

/** Serves a sample as a page, beside these files of dist/. An uncaught error there fails the test. */
async function open(page, sample, files = built) {
  await page.route("**/*", (route) => {
    const file = route.request().url().split("/").pop();
    if (files.includes(file)) return route.fulfill({ path: `${root}/dist/${file}` });
    return route.fulfill({
      contentType: "text/html; charset=utf-8",
      body: file ? "" : `<!doctype html><html lang="en">${pageFor(sample)}`,
    });
  });
  await page.goto("http://localhost/");
}

for (const sample of samples.filter(({ needsPage }) => needsPage))
  test(`the sample at ${sample.name} runs`, async ({ page }) => {
    await open(page, sample);
    if (/render\(|<formloom-form/.test(sample.code)) await expect(page.locator(".fl-form")).toBeVisible();
  });

test("the README's first example reveals a field and submits, with formloom.min.js alone", async ({ page }) => {
  const sample = samples.find(({ name }) => name.startsWith("README.md:"));
  await open(page, sample, ["formloom.min.js", "formloom.css"]);
  await field(page, "Name").fill("Ada");
  await expect(field(page, "Guest name")).toBeHidden();
  await page.getByRole("checkbox", { name: "I am bringing a guest" }).check();
  await field(page, "Guest name").fill("Charles");

  const logged = page.waitForEvent("console", (message) => message.type() === "log");
  await page.getByRole("button", { name: "Submit" }).click();
  const [data] = (await logged).args();
  expect(await data.jsonValue()).toEqual({ name: "Ada", hasGuest: true, guestName: "Charles" });
});

test("the first guide's server-rendered form posts its JSON to a server, and only when it is valid", async ({
  page,
}) => {
  const { code } = samples.find(({ name, code }) => name.includes("first-form.md:") && code.includes('method="post"'));
  const posts = [];
  const server = createServer(async (request, response) => {
    if (request.url === "/formloom.min.js") return response.end(readFileSync(`${root}/dist/formloom.min.js`));
    const isPost = request.method === "POST";
    if (isPost) posts.push([request.url, ...new URLSearchParams(await text(request))]);
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(`<!doctype html><html lang="en">${isPost ? "<h1>Booked</h1>" : code}`);
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.getByRole("button", { name: "Book" }).click();
    await expect(field(page, "Name")).toHaveAccessibleDescription(/required/);
    await field(page, "Name").fill("Zoë & Co");
    await field(page, "Name").press("Enter");
    await expect(page.getByRole("heading", { name: "Booked" })).toBeVisible();
    expect(posts).toEqual([["/bookings", ["booking", '{"seats":2,"name":"Zoë & Co"}']]]);
  } finally {
    server.close().closeAllConnections();
  }
});
