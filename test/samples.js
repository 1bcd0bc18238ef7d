// The code samples of the README and the manual. A block marked `skip` is compiled, but cannot run by itself.
// One marked `live` is a guide's example: it is compiled, and manual.spec.js runs it in the built site.
import { readdirSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";

const ROOT = new URL("..", import.meta.url);
const manual = readdirSync(new URL("docs", ROOT), { recursive: true }).map(
  (name) => `docs/${name.replaceAll("\\", "/")}`,
);
const pages = ["README.md", ...manual.filter((name) => name.endsWith(".md")).sort()];

/** `expression; // value` claims a result, if the value is JSON. */
function withChecks(code) {
  return code.replace(/^(?!const |let |import |\s)(.+); \/\/ (.+)$/gm, (line, expression, claimed) => {
    try {
      const expected = JSON.stringify(JSON.stringify(JSON.parse(claimed)));
      return `{ const actual = JSON.stringify(${expression}); if (actual !== ${expected}) throw new Error("Got " + actual); }`;
    } catch {
      return line;
    }
  });
}

/** Every block of code, with the line of its opening fence. */
export const blocks = pages.flatMap((page) => {
  const text = readFileSync(new URL(page, ROOT), "utf8");
  return [...text.matchAll(/^ *```(jsx?|tsx?|html|vue)(?: (skip|live))?\n(.*?)^ *```$/gms)].map(
    ({ 1: language, 2: mark, 3: code, index }) => ({
      page,
      line: text.slice(0, index).split("\n").length,
      language,
      mark,
      code,
    }),
  );
});

const toJavaScript = (code, loader) => transformSync(code, { loader, jsx: "automatic" }).code;

/** Those that run, as JavaScript or HTML. */
export const samples = blocks
  .filter(({ language, mark }) => !mark && language !== "vue")
  .map(({ page, line, language, code }) => ({
    name: `${page}:${line}`,
    language: language === "html" ? "html" : "js",
    code: language === "html" ? code : toJavaScript(withChecks(code), language),
    needsPage: language === "html" || /\.render\(|\.mount\(|\bdocument\b|\bFormloom\.|\.css"/.test(code),
  }));
