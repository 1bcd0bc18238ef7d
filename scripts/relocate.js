// VitePress writes its base path into what it builds, but this site has to work from any folder of any host.
// So it is built for a stand-in base, which is then made relative in HTML and looked up at run time in scripts.
import { readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";

export const STAND_IN_BASE = "/__base__/";

// The router changes the address without loading a page, which would change what a relative link means.
const PIN_LINKS = `for (const link of document.querySelectorAll('a[href^="."]')) link.href = link.href;`;

function relocatePage(html, toRoot) {
  const findBase = `globalThis.siteBase = new URL("${toRoot}", location.href).pathname;`;
  return html
    .replaceAll(STAND_IN_BASE, toRoot)
    .replace("</title>", `</title><script>${findBase}</script>`)
    .replace("</body>", `<script>${PIN_LINKS}</script></body>`);
}

/** Has each string or template that holds the stand-in replace it. */
function relocateScript(code) {
  const source = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest);
  let result = "";
  let copied = 0;
  function visit(node) {
    if (!ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return ts.forEachChild(node, visit);
    const literal = node.getText(source);
    if (!literal.includes(STAND_IN_BASE)) return;
    result += `${code.slice(copied, node.end)}.split("${STAND_IN_BASE}").join(siteBase)`;
    copied = node.end;
  }
  visit(source);
  return result + code.slice(copied);
}

/** Rewrites, in place, a site that was built for the stand-in base. */
export async function relocate(folder) {
  for (const name of await readdir(folder, { recursive: true })) {
    if (!/\.(html|js)$/.test(name)) continue;
    const file = join(folder, name);
    const text = await readFile(file, "utf8");
    if (!text.includes(STAND_IN_BASE)) continue;
    const toRoot = `${relative(dirname(file), folder).replaceAll(sep, "/") || "."}/`;
    await writeFile(file, name.endsWith(".js") ? relocateScript(text) : relocatePage(text, toRoot));
  }
}
