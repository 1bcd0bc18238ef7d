// Does the job of Vite, or whichever bundler your app has.
import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { compileScript, parse } from "vue/compiler-sfc";

const ENTRIES = { react: "../react-admin/main.tsx", vue: "../vue-admin/main.ts" };

const singleFileComponents = {
  name: "vue",
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const { descriptor } = parse(await readFile(path, "utf8"), { filename: path });
      return { contents: compileScript(descriptor, { id: path, inlineTemplate: true }).content, loader: "ts" };
    });
  },
};

/** The script and the stylesheet of a screen, by address. */
export async function bundle(framework) {
  if (!Object.hasOwn(ENTRIES, framework)) throw new Error('Name a screen: "react" or "vue"');
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(ENTRIES[framework], import.meta.url))],
    bundle: true,
    write: false,
    outdir: "out",
    plugins: [singleFileComponents],
    define: {
      __VUE_OPTIONS_API__: "false",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}
