// Makes the playground as a static site. It bundles the library for itself, and leaves dist/ alone.
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { bundleScript, ROOT, SCRIPTS } from "./bundles.js";
import { readAll } from "./specifications.js";
import { bundleStyle, STYLES } from "./styles.js";

/** Where the site goes, unless another folder is given. */
export const SITE = join(ROOT, "site");

const COPIED = ["index.html", "preview.html", "playground.css", "file.css", "page.css"];
const FRAMEWORKS = {
  "bootstrap.css": "bootstrap/dist/css/bootstrap.min.css",
  "govuk.css": "govuk-frontend/dist/govuk/govuk-frontend.min.css",
};

const read = (...path) => readFile(join(ROOT, ...path), "utf8");

async function exampleFiles() {
  const names = await readdir(join(ROOT, "playground/examples"));
  return Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await read("playground/examples", name)])),
  );
}

/** The modules that playground/environment.d.ts declares. */
const GATHERED = { "example-files": exampleFiles, "specification-examples": () => readAll("examples.json") };

const gallery = {
  name: "gallery",
  setup(bundler) {
    const filter = new RegExp(`^(${Object.keys(GATHERED).join("|")})$`);
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: "gallery" }));
    bundler.onLoad({ filter, namespace: "gallery" }, async ({ path }) => ({
      contents: JSON.stringify(await GATHERED[path]()),
      loader: "json",
    }));
  },
};

async function bundlePlayground() {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, "playground/main.ts")],
    bundle: true,
    minify: true,
    write: false,
    plugins: [gallery],
  });
  return outputFiles[0].text;
}

// GOV.UK's typeface and crest are licensed to its own services only. Without them, its stylesheet uses Arial.
const withoutAssets = (css) =>
  css.replace(/@font-face\{[^}]*\}|\/\*# sourceMappingURL.*?\*\//g, "").replace(/url\(\/assets[^)]*\)/g, "none");

/** Writes the site into a folder. Every address in it is relative. */
export async function buildSite(folder = SITE) {
  const library = SCRIPTS.find(({ entry }) => entry === "src/entries/all.ts");
  const files = [
    ["main.js", bundlePlayground()],
    [basename(library.file), bundleScript(library, { quick: true }).then(({ text }) => text)],
    ...STYLES.map((style) => [basename(style.file), bundleStyle(style)]),
    ...COPIED.map((name) => [name, read("playground", name)]),
    ...Object.entries(FRAMEWORKS).map(([name, path]) => [name, read("node_modules", path).then(withoutAssets)]),
  ];
  const texts = await Promise.all(files.map(([, text]) => text));
  await mkdir(folder, { recursive: true });
  await Promise.all(files.map(([name], index) => writeFile(join(folder, name), texts[index])));
}
