// What each library adds to an app's bundle: the least that draws and validates a form.
import { gzipSync } from "node:zlib";
import { bundle } from "./bundle.js";
import { read } from "./libraries.js";

const from = (name, module) => `export { ${name} } from "${module}";`;
const own = (name, entry) => from(name, `../dist/esm/entries/${entry}.js`);
const CREATE = own("create", "index");

/** `version` is the package whose version is reported, unless it is Formloom. */
const BUNDLES = [
  { name: "Formloom", source: CREATE },
  { name: "Formloom, `<formloom-form>`", source: own("defineElement", "element") },
  { name: "Formloom, React", source: own("Form", "react"), needsReact: true },
  { name: "Formloom, with the editor", source: CREATE + own("editor", "editor") },
  { name: "Formloom, `compile` alone", source: own("compile", "index") },
  {
    name: "rjsf, with Ajv",
    version: "@rjsf/core",
    source: from("default as Form", "@rjsf/core") + from("default as validator", "@rjsf/validator-ajv8"),
    needsReact: true,
  },
  {
    name: "JSON Forms, with Ajv",
    version: "@jsonforms/react",
    source:
      from("JsonForms", "@jsonforms/react") + from("vanillaCells, vanillaRenderers", "@jsonforms/vanilla-renderers"),
    needsReact: true,
  },
  { name: "json-editor", version: "@json-editor/json-editor", source: from("JSONEditor", "@json-editor/json-editor") },
  { name: "Jedison", version: "jedison", source: from("default", "jedison") },
  { name: "Ajv alone", version: "ajv", source: from("default", "ajv") },
];

const gzipped = (text) => gzipSync(text, { level: 9 }).length;

async function weigh({ name, version, source, needsReact }) {
  const alone = await bundle(source, { format: "esm", alias: {}, external: ["react", "react-dom"] });
  const withReact = needsReact && (await bundle(source + from("createRoot", "react-dom/client"), { format: "esm" }));
  return {
    name,
    version: JSON.parse(read(version ? `node_modules/${version}/package.json` : "../package.json")).version,
    minified: Buffer.byteLength(alone),
    gzipped: gzipped(alone),
    withReact: withReact ? gzipped(withReact) : undefined,
  };
}

/** The bytes of each bundle, and the gzipped bytes of Formloom's ready-made files. */
export async function measureSizes() {
  const files = [
    "formloom.min.js",
    "formloom.layouts.min.js",
    "formloom.all.min.js",
    "brutusin-json-forms.min.js",
    "formloom.css",
  ];
  return {
    bundles: await Promise.all(BUNDLES.map(weigh)),
    files: files.map((name) => ({ name, gzipped: gzipped(read(`../dist/${name}`)) })),
  };
}
