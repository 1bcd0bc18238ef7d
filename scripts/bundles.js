// What goes into dist/, and how each kind of file is made. The build and the size report share it.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** The project's folder. Every path below is relative to it. */
export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * Script-tag files. The entry's exports become the members of `global`; `budget` is in gzipped bytes. One with a `style`
 * has no `global`: its entry's `install` is called with that stylesheet's text. `calls` names an export to call on load.
 * `isEager` is for a script of which a form runs most: V8 then compiles all of it while it loads, off the main thread.
 */
export const SCRIPTS = [
  { entry: "src/entries/index.ts", file: "dist/formloom.min.js", global: "Formloom", budget: 80_000, isEager: true },
  {
    entry: "src/entries/layouts-script.ts",
    file: "dist/formloom.layouts.min.js",
    global: "Formloom",
    budget: 90_000,
    isEager: true,
  },
  { entry: "src/entries/all.ts", file: "dist/formloom.all.min.js", global: "Formloom", calls: "defineElement" },
  {
    entry: "src/adapters/brutusin/index.ts",
    file: "dist/brutusin-json-forms.min.js",
    style: "src/adapters/brutusin/styles.css",
  },
];

const COMMON = { absWorkingDir: ROOT, target: "es2022", write: false, logLevel: "silent" };
const BUNDLE = { ...COMMON, bundle: true, format: "esm", metafile: true, legalComments: "none" };

/** Makes one row of SCRIPTS. Also returns how many minified bytes came from each source file. */
export async function bundleScript({ entry, global, style, isEager, calls }, { quick = false } = {}) {
  const start = style ? await entryThatInstalls(entry, style) : await entryThatSetsGlobal(entry, global);
  const contents = start + (calls ? `${calls}();` : "");
  const result = await build({ ...BUNDLE, minify: true, stdin: { contents, resolveDir: ROOT } });
  const code = quick ? result.outputFiles[0].text.trim() : await squeeze(result.outputFiles[0].text);
  const hint = isEager ? "//# allFunctionsCalledOnLoad\n" : "";
  return {
    text: `${hint}(()=>{"use strict";${code}})();\n`,
    sources: onlyOutput(result).inputs,
  };
}

/** One module per source file, in dist/esm or dist/cjs, so that subpath exports share code and a bundler can drop what is unused. */
export async function writeModules(format) {
  const outdir = join(ROOT, "dist", format);
  const entryPoints = readdirSync(join(ROOT, "src"), { recursive: true })
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"))
    .map((name) => join("src", name));
  rmSync(outdir, { recursive: true, force: true });
  await build({ ...COMMON, write: true, format, entryPoints, outbase: "src", outdir });
}

// esbuild's own `globalName` adds CommonJS interop helpers and a getter per export. A plain object is smaller.
async function entryThatSetsGlobal(entry, global) {
  const names = onlyOutput(await build({ ...BUNDLE, entryPoints: [entry] })).exports.join(", ");
  return `import { ${names} } from "./${entry}"; globalThis.${global} = { ${names} };`;
}

async function entryThatInstalls(entry, style) {
  const { outputFiles } = await build({ ...COMMON, bundle: true, minify: true, entryPoints: [style] });
  return `import { install } from "./${entry}"; install(${JSON.stringify(outputFiles[0].text)});`;
}

// Terser inlines and renames better than esbuild, which shows after gzip too. It is slow even to load.
async function squeeze(code) {
  const { minify } = await import("terser");
  return (await minify(code, { module: true, ecma: 2020, format: { ascii_only: true } })).code;
}

function onlyOutput({ metafile }) {
  return Object.values(metafile.outputs)[0];
}
