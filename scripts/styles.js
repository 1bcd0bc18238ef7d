// The stylesheets in dist/. They are gathered from the folders, so a new widget or layout node is listed nowhere.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./bundles.js";

const frame = (...names) => names.map((name) => `src/dom/styles/${name}.css`);

/** A folder's `styles.css` is for every look. Its `default-look.css` is left out under a theme. */
const WIDGETS = ["src/widgets/shared/*.css", "src/widgets/*/styles.css"];
const FEATURES = ["src/features/*/styles.css", "src/features/layouts/nodes/*/styles.css"];

/**
 * Each stylesheet's sources, in the order of the cascade. What a `*` matches comes in the order of its names, so a
 * folder's rules must not depend on coming after another's. Those in `layered` go first, in the layer `formloom`.
 */
export const STYLES = [
  {
    // The default look. Every selector is under an `fl-` class, and most weigh one class, so a host's rule can win.
    file: "dist/formloom.css",
    sources: [
      ...frame("resets"),
      ...frame("tokens", "fields", "choices", "pickers", "buttons", "groups", "rows", "summary", "markdown"),
      "src/widgets/*/default-look.css",
      ...WIDGETS,
      ...FEATURES,
      ...frame("details", "media"),
    ],
  },
  {
    // What a theme needs besides its framework's stylesheet. The parts that no framework has keep their default look,
    // in a layer, so that any rule of the framework or the page wins whatever the order of the stylesheets.
    file: "dist/formloom-themes.css",
    layered: [
      ...frame("tokens", "pickers", "buttons", "rows"),
      ...FEATURES,
      ...frame("details"),
      ...WIDGETS,
      ...frame("media"),
      "src/themes/structure.css",
    ],
    sources: ["src/themes/bootstrap5.css", "src/themes/govuk.css"],
  },
];

/** The files that a path stands for. It may have one `*`, at the start of a name. */
function expand(pattern) {
  if (!pattern.includes("*")) return [pattern];
  const [folder, rest] = pattern.split("*");
  const names = readdirSync(join(ROOT, folder)).sort();
  if (!rest.startsWith("/")) return names.filter((name) => name.endsWith(rest)).map((name) => folder + name);
  return names.map((name) => folder + name + rest).filter((path) => existsSync(join(ROOT, path)));
}

/** Makes one row of STYLES. It stays readable, because people copy from it to make their own look. */
export async function bundleStyle({ layered = [], sources }) {
  const imports = [
    ...layered.flatMap(expand).map((path) => `@import "./${path}" layer(formloom);`),
    ...sources.flatMap(expand).map((path) => `@import "./${path}";`),
  ];
  const { outputFiles } = await build({
    stdin: { contents: imports.join("\n"), loader: "css", resolveDir: ROOT },
    absWorkingDir: ROOT,
    target: "es2022",
    bundle: true,
    write: false,
    logLevel: "silent",
  });
  // The list of imports leaves nothing but its name.
  return outputFiles[0].text.replace("\n/* <stdin> */\n", "");
}
