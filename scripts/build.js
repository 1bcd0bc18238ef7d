// Builds dist/ from the tables in bundles.js and styles.js, and gathers specifications/.
// `--quick` skips the slow last step of minifying: do not commit its output.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { bundleScript, ROOT, SCRIPTS, writeModules } from "./bundles.js";
import { writeSpecifications } from "./specifications.js";
import { bundleStyle, STYLES } from "./styles.js";

const { values: options } = parseArgs({ options: { quick: { type: "boolean" } } });

function write(file, text) {
  const path = resolve(ROOT, file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const results = await Promise.allSettled([
  writeModules("esm"),
  writeSpecifications(),
  ...SCRIPTS.map(async (script) => write(script.file, (await bundleScript(script, options)).text)),
  ...STYLES.map(async (style) => write(style.file, await bundleStyle(style))),
]);

// One mistake in a source file fails several outputs in the same words.
const failures = new Set(results.filter(({ status }) => status === "rejected").map(({ reason }) => reason.message));
for (const failure of failures) console.error(failure);
if (failures.size > 0) process.exitCode = 1;
