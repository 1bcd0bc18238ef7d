import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const fromRoot = (path) => relative(ROOT, path).replaceAll(sep, "/");

/** An ESLint rule that holds each folder of src/ to a table of what it may import. Imports of types count. */
export const layers = {
  meta: {
    type: "problem",
    schema: [{ type: "object", additionalProperties: { type: "array", items: { type: "string" } } }],
    messages: { forbidden: "{{target}} cannot be imported here. Allowed by eslint.config.js: {{allowed}}." },
  },

  create(context) {
    const [table] = context.options;
    const [, folder, ...rest] = fromRoot(context.filename).split("/");
    const allowed = rest.length === 0 ? ["src"] : [`src/${folder}`, ...(table[folder] ?? [])];

    function check({ source }) {
      if (typeof source?.value !== "string") return;
      const isPackage = !source.value.startsWith(".");
      const target = isPackage ? source.value : fromRoot(resolve(dirname(context.filename), source.value));
      if (allowed.some((name) => target === name || target.startsWith(`${name}/`))) return;
      context.report({ node: source, messageId: "forbidden", data: { target, allowed: allowed.join(", ") } });
    }

    return {
      "ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration": check,
    };
  },
};
