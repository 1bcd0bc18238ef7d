// Prints the gzipped size of each script-tag file, as the sources build now, and fails when one is over its budget.
// `--files` adds what each source file contributes.
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { bundleScript, SCRIPTS } from "./bundles.js";

const { values: options } = parseArgs({ options: { files: { type: "boolean" } } });
const number = (value) => Math.round(value).toLocaleString("en");

function describeBudget(size, budget) {
  if (budget === undefined) return "";
  return `; ${number(Math.abs(budget - size))} ${size > budget ? "OVER" : "under"} the budget of ${number(budget)}`;
}

// Gzip has no per-file figure, so each file is given its share of the whole.
function printSources(sources, size) {
  const rows = Object.entries(sources).map(([name, { bytesInOutput }]) => ({ name, bytes: bytesInOutput }));
  const total = rows.reduce((sum, { bytes }) => sum + bytes, 0);
  console.log("  minified  ~gzipped");
  for (const { name, bytes } of rows.filter(({ bytes }) => bytes > 0).sort((a, b) => b.bytes - a.bytes)) {
    console.log(`${number(bytes).padStart(10)}${number((bytes / total) * size).padStart(10)}  ${name}`);
  }
}

for (const script of SCRIPTS) {
  const { text, sources } = await bundleScript(script);
  const size = gzipSync(text, { level: 9 }).length;
  if (options.files) printSources(sources, size);
  console.log(`${script.file}: ${number(size)} bytes gzipped${describeBudget(size, script.budget)}`);
  if (size > (script.budget ?? Infinity)) process.exitCode = 1;
}
