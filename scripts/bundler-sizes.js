// Prints what each library in the README's comparison adds to an app's bundle. Build first, and `npm install` in bench/.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { ROOT } from "./bundles.js";

/** The least that an app imports to draw and validate a form. */
const IMPORTS = {
  Formloom: { formloom: "create" },
  "Formloom in React": { "formloom/react": "Form" },
  rjsf: { "@rjsf/core": "default as Form", "@rjsf/validator-ajv8": "default as validator" },
  "JSON Forms": { "@jsonforms/react": "JsonForms", "@jsonforms/vanilla-renderers": "vanillaCells, vanillaRenderers" },
  "json-editor": { "@json-editor/json-editor": "JSONEditor" },
  Jedison: { jedison: "default" },
};

const kilobytes = ({ length }) => Math.round(length / 1000);
const sizes = {};
for (const [library, imports] of Object.entries(IMPORTS)) {
  const lines = Object.entries(imports).map(([from, names]) => `export { ${names} } from "${from}";`);
  const { outputFiles } = await build({
    stdin: { contents: lines.join("\n"), resolveDir: library.startsWith("Formloom") ? ROOT : join(ROOT, "bench") },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    legalComments: "none",
    // An app that would choose a React library has React already.
    external: ["react", "react-dom"],
    define: { "process.env.NODE_ENV": '"production"' },
  });
  const { contents } = outputFiles[0];
  sizes[library] = { "minified kB": kilobytes(contents), "gzipped kB": kilobytes(gzipSync(contents, { level: 9 })) };
}
console.table(sizes);
