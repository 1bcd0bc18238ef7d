import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));
const inSource = (path) => relative(SOURCE, path).replaceAll(sep, "/");
const isWithin = (path, name) => path === name || path.startsWith(`${name}/`);

/** An ESLint rule that holds each folder of src/ to a table of what it may import. Imports of types count. */
export const layers = {
  meta: {
    type: "problem",
    schema: [{ type: "object", additionalProperties: { type: "array", items: { type: "string" } } }],
    messages: { forbidden: "{{target}} cannot be imported here. Allowed by eslint.config.js: {{allowed}}." },
  },

  create(context) {
    const [table] = context.options;
    const file = inSource(context.filename);
    const [folder] = Object.keys(table)
      .filter((name) => isWithin(file, name))
      .sort((a, b) => b.length - a.length);
    // A folder that the table does not know may import nothing until it is given its line.
    const allowed = folder ? [folder, ...table[folder]] : [dirname(file)];

    function check({ source }) {
      if (typeof source?.value !== "string") return;
      const isPackage = !source.value.startsWith(".");
      const target = isPackage ? source.value : inSource(resolve(dirname(context.filename), source.value));
      if (allowed.some((name) => isWithin(target, name))) return;
      context.report({ node: source, messageId: "forbidden", data: { target, allowed: allowed.join(", ") } });
    }

    return {
      "ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration": check,
    };
  },
};
