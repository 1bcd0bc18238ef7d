// Production bundles, as an app's bundler would make them.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const FOLDER = fileURLToPath(new URL(".", import.meta.url));

/** The minified bundle of a module's source text, whose imports are relative to this folder. */
export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: FOLDER },
    absWorkingDir: FOLDER,
    // Formloom's binding would find the main install's React, and a page must have only one.
    alias: { react: "react", "react-dom": "react-dom" },
    bundle: true,
    minify: true,
    write: false,
    legalComments: "none",
    define: { "process.env.NODE_ENV": '"production"' },
    ...options,
  });
  return outputFiles[0].text;
}
