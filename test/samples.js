// The code samples of the README and the manual. A block marked `skip` is a fragment, and is left out.
import { readdirSync, readFileSync } from "node:fs";

const ROOT = new URL("..", import.meta.url);
const pages = ["README.md", ...readdirSync(new URL("docs", ROOT)).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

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

export const samples = pages.flatMap((page) => {
  const text = readFileSync(new URL(page, ROOT), "utf8");
  return [...text.matchAll(/^```(js|html)\n(.*?)^```$/gms)].map(({ 1: language, 2: code, index }) => ({
    name: `${page}:${text.slice(0, index).split("\n").length}`,
    language,
    code: language === "js" ? withChecks(code) : code,
    needsPage: language === "html" || /\.render\(|\bdocument\b|\bFormloom\./.test(code),
  }));
});
