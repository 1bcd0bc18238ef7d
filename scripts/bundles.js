// What goes into dist/, and how each kind of file is made. The build and the size report share it.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { assignShortNames, shortName } from "./short-names.js";

/** The project's folder. Every path below is relative to it. */
export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * Script-tag files. The entry's exports become the members of `global`; `budget` is in gzipped bytes. The one that
 * `isCore` can take no extensions, so the places where they would join are left out. One with a `style`
 * has no `global`: its entry's `install` is called with that stylesheet's text. `calls` names an export to call on load.
 */
export const SCRIPTS = [
  { entry: "src/core.ts", file: "dist/formloom.min.js", global: "Formloom", budget: 30_000, isCore: true },
  { entry: "src/all.ts", file: "dist/formloom.all.min.js", global: "Formloom", calls: "defineElement" },
  {
    entry: "src/adapters/brutusin/index.ts",
    file: "dist/brutusin-json-forms.min.js",
    style: "src/adapters/brutusin/styles.css",
  },
];

/** Stylesheets, each joined with what it imports. */
export const STYLES = [
  { entry: "src/view/styles/index.css", file: "dist/formloom.css" },
  { entry: "src/view/themes/index.css", file: "dist/formloom-themes.css" },
];

const COMMON = { absWorkingDir: ROOT, target: "es2022", write: false, logLevel: "silent" };
const BUNDLE = { ...COMMON, bundle: true, format: "esm", metafile: true, legalComments: "none" };

const withoutExtensions = {
  name: "without-extensions",
  setup: (bundler) =>
    bundler.onLoad({ filter: /model.consult\.ts$/ }, () => ({
      contents: "export function ask() {} export function tell() {}",
    })),
};

/** Makes one row of SCRIPTS. Also returns how many minified bytes came from each source file. */
export async function bundleScript({ entry, global, style, isCore, calls }, { quick = false } = {}) {
  const { metafile } = await build({ ...BUNDLE, entryPoints: [entry] });
  const start = style ? await entryThatInstalls(entry, style) : entryThatSetsGlobal(entry, global, metafile);
  const contents = (isCore && !quick ? importsInGzipOrder(metafile) : "") + start + (calls ? `${calls}();` : "");
  const options = isCore && !quick ? await shortNameOptions(entry) : {};
  const plugins = [...(isCore ? [withoutExtensions] : []), ...(options.plugins ?? [])];
  const settings = { ...BUNDLE, ...options, plugins, minify: true, stdin: { contents, resolveDir: ROOT } };
  if (options.mangleProps) {
    const { outputFiles } = await build({ ...settings, mangleProps: undefined });
    settings.mangleCache = assignShortNames(outputFiles[0].text, options.mangleProps);
  }
  const result = await build(settings);
  const code = quick ? result.outputFiles[0].text.trim() : await squeeze(result.outputFiles[0].text, isCore);
  // This has V8 compile everything while the script loads, off the main thread. A form uses most of the core.
  const hint = isCore ? "//# allFunctionsCalledOnLoad\n" : "";
  return {
    text: `${hint}(()=>{"use strict";${code}})();\n`,
    sources: onlyOutput(result).inputs,
  };
}

/** Makes one row of STYLES. It stays readable, because people copy from it to make their own look. */
export async function bundleStyle({ entry }) {
  const result = await build({ ...COMMON, bundle: true, entryPoints: [entry] });
  return result.outputFiles[0].text;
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
function entryThatSetsGlobal(entry, global, metafile) {
  const names = onlyOutput({ metafile }).exports.join(", ");
  return `import { ${names} } from "./${entry}"; globalThis.${global} = { ${names} };`;
}

async function entryThatInstalls(entry, style) {
  const { outputFiles } = await build({ ...COMMON, bundle: true, minify: true, entryPoints: [style] });
  return `import { install } from "./${entry}"; install(${JSON.stringify(outputFiles[0].text)});`;
}

// Gzip looks back only 32 KB, so a folder's files compress better side by side. A file that leads to an import cycle
// is left where it is, because there the order decides what is defined first.
function importsInGzipOrder(metafile) {
  const hasCycle = (file, above) =>
    above.includes(file) || metafile.inputs[file].imports.some(({ path }) => hasCycle(path, [...above, file]));
  const used = Object.entries(onlyOutput({ metafile }).inputs).flatMap(([file, { bytesInOutput }]) =>
    bytesInOutput ? file : [],
  );
  return ["src/schema/formats", "src/text/", "src/json/", "src/schema/"]
    .flatMap((folder) => used.filter((file) => file.startsWith(folder) && !hasCycle(file, [])).sort())
    .map((file) => `import "early:${file}";`)
    .join("");
}

// Only the core is short enough of bytes to be worth this analysis, which is slow and has to be trusted.
async function shortNameOptions(entry) {
  const { INTERNAL, markInternals } = await import("./internal-names.js");
  const sources = markInternals([join(ROOT, entry)], join(ROOT, "tsconfig.json"));
  const setup = (bundler) => {
    // Resolved here, or `sideEffects` in package.json would have these imports dropped.
    bundler.onResolve({ filter: /^early:/ }, ({ path }) => ({ path: join(ROOT, path.replace("early:", "")) }));
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: sources.get(path), loader: "ts" }));
  };
  // Fields are assigned rather than defined, which drops the declarations that have no value.
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
  return { mangleProps: INTERNAL, tsconfigRaw, plugins: [{ name: "internal-names", setup }] };
}

// Terser inlines and renames better than esbuild, which shows after gzip too. It is slow even to load.
async function squeeze(code, isCore) {
  const { minify } = await import("terser");
  if (!isCore) return (await minify(code, { module: true, ecma: 2020, format: { ascii_only: true } })).code;
  const { toArrowFunctions } = await import("./arrow-functions.js");
  const result = await minify(toArrowFunctions(code), {
    module: true,
    ecma: 2020,
    // Each setting was measured after gzip. A getter may be dropped because nothing reads a signal only to depend on it.
    compress: { passes: 3, hoist_funs: true, hoist_vars: true, inline: 1, lhs_constants: false, pure_getters: true },
    mangle: { nth_identifier: { get: shortName } },
    format: { ascii_only: true },
  });
  return result.code;
}

function onlyOutput({ metafile }) {
  return Object.values(metafile.outputs)[0];
}
