// The libraries under test, and the production scripts that a page loads for each.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));
const read = (file) => readFileSync(pathOf(file), "utf8");
const gzipped = (text) => gzipSync(text, { level: 9 }).length;

/** Each has a file in adapters/, whose `mount(container, workload)` draws the form and returns a reader of its data. */
export const LIBRARIES = [
  { name: "formloom", script: "../dist/formloom.min.js", style: "../dist/formloom.css" },
  { name: "floor" },
  { name: "rjsf", rival: true, packages: ["@rjsf/core", "react", "ajv"] },
  { name: "jsonforms", rival: true, packages: ["@jsonforms/react", "react", "ajv"] },
  { name: "json-editor", rival: true, packages: ["@json-editor/json-editor"] },
  { name: "jedison", rival: true, packages: ["jedison"] },
];

/** A minified script that defines the file's exports as a global. */
export async function bundle(file, globalName) {
  const { outputFiles } = await build({
    entryPoints: [pathOf(file)],
    globalName,
    bundle: true,
    minify: true,
    write: false,
    legalComments: "none",
    define: { "process.env.NODE_ENV": '"production"' },
  });
  return outputFiles[0].text;
}

/** The library with the text of its script and stylesheet, their gzipped sizes and its versions. */
export async function prepare(library) {
  const adapter = await bundle(`adapters/${library.name}.js`, "adapter");
  const own = library.script && read(library.script);
  const css = library.style ? read(library.style) : "";
  const version = (folder) => JSON.parse(read(`${folder}/package.json`)).version;
  const versions = library.packages?.map((name) => `${name} ${version(`node_modules/${name}`)}`);
  return {
    ...library,
    js: own ? `${own};\n${adapter}` : adapter,
    css,
    scriptBytes: gzipped(own ?? adapter),
    styleBytes: css ? gzipped(css) : 0,
    versions: own ? version("..") : (versions?.join(", ") ?? ""),
  };
}
