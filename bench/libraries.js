// The libraries under test, and the production scripts that a page loads for each.
import { readFileSync } from "node:fs";
import { bundle } from "./bundle.js";

/** The text of a file, by its path from this folder. */
export const read = (file) => readFileSync(new URL(file, import.meta.url), "utf8");

const SCRIPT = "../dist/formloom.min.js";
const own = (name, adapter, suites, more) => ({ name, adapter, suites, isOwn: true, ...more });
const rival = (name) => ({ name, adapter: name, suites: ["forms", "tables", "real"], isRival: true });

/**
 * Each has a file in adapters/, whose `mount(container, workload)` draws the form and returns a reader of the data that
 * its listener was given. `mount` here names another export to use, and `script` a file that the page loads first.
 */
export const LIBRARIES = [
  own("formloom", "formloom", ["forms", "allof", "real"], { script: SCRIPT }),
  own("formloom-edit", "formloom", ["forms", "allof"], { script: SCRIPT, mount: "mountWithEdit" }),
  own("element", "formloom-element", ["bindings"]),
  own("react", "formloom-react", ["bindings"]),
  own("react-controlled", "formloom-react", ["bindings"], { mount: "mountControlled" }),
  own("table", "formloom-table", ["tables"]),
  own("table-edit", "formloom-table", ["tables"], { mount: "mountWithEdit" }),
  own("editor", "formloom-editor", ["real"]),
  { name: "floor", adapter: "floor", suites: ["forms", "allof", "tables"] },
  ...["rjsf", "jsonforms", "json-editor", "jedison"].map(rival),
];

/** The library with the text of its script and stylesheet. */
export async function prepare(library) {
  const { adapter, mount = "mount", script, isOwn } = library;
  const code = await bundle(`export { ${mount} as mount } from "./adapters/${adapter}.js"`, { globalName: "adapter" });
  return {
    ...library,
    js: script ? `${read(script)};\n${code}` : code,
    css: isOwn ? read("../dist/formloom.css") : "",
  };
}
