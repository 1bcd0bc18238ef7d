// An app with Formloom installed, whose stylesheet is the one in the manual, built by Tailwind itself.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile, optimize } from "@tailwindcss/node";
import { Scanner } from "@tailwindcss/oxide";
import { ROOT } from "../../scripts/bundles.js";

const manual = readFileSync(join(ROOT, "docs/styling.md"), "utf8");
const blocks = [...manual.split("## Tailwind")[1].matchAll(/```css\n(.*?)```/gs)].map((match) => match[1]);

export const [THEMED, OWN_ACCENT] = blocks;
export const LAYERED = THEMED.replace(/@source.*/, "");
export const FORMS = '@plugin "@tailwindcss/forms";';

const BODY = "bg-white p-4 text-gray-900 dark:bg-gray-900 dark:text-gray-100";

/** What a production build makes of `source`, as the app's src/app.css. */
export async function buildCss(source) {
  const app = mkdtempSync(join(tmpdir(), "formloom-tailwind-"));
  try {
    for (const path of ["package.json", "dist/formloom.css", "dist/esm/themes"])
      cpSync(join(ROOT, path), join(app, "node_modules/formloom", path), { recursive: true });
    for (const name of ["tailwindcss", "@tailwindcss"])
      symlinkSync(join(ROOT, "node_modules", name), join(app, "node_modules", name), "junction");
    const base = join(app, "src");
    mkdirSync(base);
    const { sources, build } = await compile(source, { base, onDependency() {} });
    const found = new Scanner({ sources: [{ base: app, pattern: "**/*", negated: false }, ...sources] }).scan();
    return optimize(build([...found, ...BODY.split(" ")]), { minify: true }).code;
  } finally {
    rmSync(app, { recursive: true });
  }
}

/** Opens a page with these stylesheets, of which "/app.css" is `css`. Returns a function that shows a form. */
export async function open(page, css, { theme, sheets = ["/app.css"] } = {}) {
  const body = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    ${sheets.map((href) => `<link rel="stylesheet" href="${href}">`).join("")}
    <script src="/dist/formloom.all.min.js"></script><body class="${BODY}"><main id="here"></main></html>`;
  await page.route("http://localhost/**", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/") return route.fulfill({ body, contentType: "text/html" });
    if (pathname === "/app.css") return route.fulfill({ body: css, contentType: "text/css" });
    return route.fulfill({ path: join(ROOT, pathname) });
  });
  await page.goto("http://localhost/");
  return (schema, data, options) =>
    page.evaluate(
      ({ schema, data, theme, options }) => {
        globalThis.form?.destroy();
        globalThis.form = Formloom.create(schema, { theme: Formloom.themes[theme], submitButton: true, ...options });
        form.render("#here", data);
        return form.settled();
      },
      { schema, data, theme, options },
    );
}
