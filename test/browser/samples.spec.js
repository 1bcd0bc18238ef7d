import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { samples } from "../samples.js";
import { expect, test } from "./fixtures.js";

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

for (const sample of samples.filter(({ needsPage }) => needsPage))
  test(`the sample at ${sample.name} runs`, async ({ page }) => {
    await page.route("**/*", (route) => {
      const file = route.request().url().split("/").pop();
      if (built.includes(file)) return route.fulfill({ path: `${root}/dist/${file}` });
      return route.fulfill({
        contentType: "text/html; charset=utf-8",
        body: file ? "" : `<!doctype html><html lang="en">${pageFor(sample)}`,
      });
    });
    // An uncaught error fails the test.
    await page.goto("http://localhost/");
    if (/render\(|<formloom-form/.test(sample.code)) await expect(page.locator(".fl-form")).toBeVisible();
  });
