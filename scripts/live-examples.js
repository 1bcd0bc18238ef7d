// Makes a page of each guide's `html live` block. The block is the example's only source.
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { bundleScript, ROOT, SCRIPTS } from "./bundles.js";
import { bundleStyle, STYLES } from "./styles.js";

const GUIDES = join(ROOT, "docs/guides");
const LIVE_BLOCK = /^```html live\n(.*?)^```$/ms;
const MODULE_SCRIPT = /<script type="module">(.*?)<\/script>/s;

/** What a reader's own site would supply: a typeface and margins. */
const PAGE_STYLE = `<style>
  :root { color-scheme: light dark; }
  body { margin: 0; padding: 1rem; font: 1rem/1.5 system-ui, "Noto Sans", sans-serif; }
  pre { margin: 1rem 0 0; font-size: 0.8125rem; white-space: pre-wrap; overflow-wrap: anywhere; }
</style>`;

/** Resolves the package's names to its source, and leaves its stylesheet to a link. */
const fromSource = {
  name: "from-source",
  setup(bundler) {
    bundler.onResolve({ filter: /^formloom\/formloom\.css$/ }, ({ path }) => ({ path, namespace: "linked" }));
    bundler.onLoad({ filter: /^/, namespace: "linked" }, () => ({ contents: "" }));
    bundler.onResolve({ filter: /^formloom(\/|$)/ }, ({ path }) => ({
      path: join(ROOT, "src/entries", `${path.split("/")[1] ?? "index"}.ts`),
    }));
  },
};

/** The files of one example, as `[name, text]`. A module script is bundled, as its guide tells the reader to. */
async function filesOf(name, html) {
  const page = html.replace("</title>", `</title>${PAGE_STYLE}`);
  const [script, contents] = MODULE_SCRIPT.exec(page) ?? [];
  if (!script) return [[`${name}.html`, page]];

  const stdin = { contents, resolveDir: ROOT };
  const options = { bundle: true, minify: true, format: "esm", write: false };
  const { outputFiles } = await build({ ...options, stdin, plugins: [fromSource] });
  const tags = `<link rel="stylesheet" href="formloom.css" /><script type="module" src="${name}.js"></script>`;
  return [
    [`${name}.html`, page.replace(script, tags)],
    [`${name}.js`, outputFiles[0].text],
  ];
}

/** Writes the examples into a folder, beside the library's scripts and stylesheets. */
export async function buildLiveExamples(folder) {
  await mkdir(folder, { recursive: true });
  const write = (name, text) => writeFile(join(folder, basename(name)), text);

  for (const style of STYLES) await write(style.file, await bundleStyle(style));
  for (const script of SCRIPTS.filter(({ global }) => global))
    await write(script.file, (await bundleScript(script, { quick: true })).text);

  for (const guide of await readdir(GUIDES)) {
    const [, html] = LIVE_BLOCK.exec(await readFile(join(GUIDES, guide), "utf8")) ?? [];
    if (!html) continue;
    for (const [name, text] of await filesOf(basename(guide, ".md"), html)) await write(name, text);
  }
}
