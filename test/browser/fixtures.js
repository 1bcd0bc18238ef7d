import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";
import axeCore from "axe-core";

export { expect };

const ORIGIN = "http://localhost";
const CSP =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; require-trusted-types-for 'script'";
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/**
 * Playwright's `test`, with two changes. Any uncaught error or CSP violation in `page` fails the test. And
 * `mount(schema, settings)` opens a new page under a strict CSP, renders the schema there as the global `form`, and
 * returns the helpers at the end of this file. Its settings are all optional:
 *
 * - `data`: what to load.
 * - `options`: the options of `Formloom.create`, or a function that returns them. The function runs in the page, so
 *   it can make callbacks but cannot see the test's variables.
 * - `bundle`: the file in dist/ to load instead of formloom.min.js.
 * - `html`: the markup of the page's <main>. The form goes into its element with the id "form".
 */
export const test = base.extend({
  async page({ page }, use) {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.stack || error.message));
    await page.addInitScript(() =>
      addEventListener("securitypolicyviolation", (event) =>
        reportError(new Error(`CSP violation: ${event.violatedDirective} blocked ${event.blockedURI}`)),
      ),
    );
    await use(page);
    // A violation is reported in a later task than its cause.
    if (!page.isClosed()) await page.evaluate(() => new Promise((done) => requestAnimationFrame(done)));
    expect(problems, "uncaught errors and CSP violations in the page").toEqual([]);
  },

  async mount({ page }, use) {
    await use(async (schema, { data, options, bundle = "formloom.min.js", html = '<div id="form"></div>' } = {}) => {
      await openPage(page, bundle, html);
      await render(page, schema, data, options);
      return helpers(page);
    });
  },
});

/** What axe finds against WCAG 2.2 AA in the whole page: `{ id, help, targets }` for each rule that is broken. */
export async function axe(page) {
  await page.evaluate(axeCore.source);
  return page.evaluate(async (runOnly) => {
    // Preloading fetches stylesheets, which the CSP forbids.
    const { violations } = await globalThis.axe.run({ runOnly, preload: false });
    return violations.map(({ id, help, nodes }) => ({ id, help, targets: nodes.map((node) => node.html) }));
  }, WCAG_22_AA);
}

/** The controls in `scope` with exactly this label, whether or not it is marked as required or optional. */
export function field(scope, label) {
  if (label instanceof RegExp) return scope.getByLabel(label);
  const literal = label.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return scope.getByLabel(new RegExp(`^\\s*${literal}\\s*(\\*|\\((optional|required)\\))?\\s*$`));
}

async function openPage(page, bundle, html) {
  const body = `<!doctype html><html lang="en"><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1"><title>Test</title>
    <link rel="stylesheet" href="/dist/formloom.css"><script src="/dist/${bundle}"></script>
    <main>${html}</main></html>`;
  await page.route(`${ORIGIN}/`, (route) =>
    route.fulfill({ body, contentType: "text/html", headers: { "content-security-policy": CSP } }),
  );
  await page.route(`${ORIGIN}/dist/*`, (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill({ path: fileURLToPath(new URL(`../..${pathname}`, import.meta.url)) });
  });
  await page.goto(`${ORIGIN}/`);
}

// Values cross in both directions as JSON text, because Playwright's own transfer loses keys such as __proto__.
async function render(page, schema, data, options) {
  const madeInPage = typeof options === "function" ? await page.evaluateHandle(options) : undefined;
  await page.evaluate(
    async ([text, madeInPage]) => {
      // Code that the debugger calls is exempt from the CSP until it yields.
      await new Promise((done) => setTimeout(done));
      const { schema, data, options } = JSON.parse(text);
      globalThis.form = Formloom.create(schema, madeInPage ?? options);
      form.render(document.getElementById("form"), data);
    },
    [JSON.stringify({ schema, data, options }), madeInPage],
  );
}

function helpers(page) {
  async function call(method) {
    const text = await page.evaluate((name) => JSON.stringify(form[name]()), method);
    return text === undefined ? undefined : JSON.parse(text);
  }

  return {
    /** The control with this label (a string, or a regular expression). */
    field: (label) => field(page, label),
    /** The wrapper of the field at this JSON pointer. */
    at: (pointer) => page.locator(`[data-path="${pointer.replace(/["\\]/g, "\\$&")}"]`),
    summary: page.locator(".fl-summary"),
    data: () => call("getData"),
    errors: () => call("getErrors"),
    validate: () => call("validate"),
    /** Submits as a person would: with the form's or the host's button, or else with Enter in the first input. */
    async submit() {
      const button = page.locator('[data-action="submit"], [type="submit"]').filter({ visible: true }).first();
      if ((await button.count()) > 0) await button.click();
      else await page.locator("#form input:enabled").filter({ visible: true }).first().press("Enter");
    },
    axe: () => axe(page),
  };
}
