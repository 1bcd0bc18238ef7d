import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "esbuild";
import { ROOT, SCRIPTS } from "../../scripts/bundles.js";

test("no module imports itself at run time, however indirectly", async () => {
  const entryPoints = SCRIPTS.map(({ entry }) => entry);
  const options = { absWorkingDir: ROOT, entryPoints, outdir: "dist", bundle: true, metafile: true, write: false };
  const { inputs } = (await build(options)).metafile;
  const done = new Set();
  const cycles = [];
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" -> "));
    if (trail.includes(file) || done.has(file)) return;
    for (const { path, external } of inputs[file].imports) if (!external) visit(path, [...trail, file]);
    done.add(file);
  }
  for (const entry of entryPoints) visit(entry, []);
  assert.deepEqual(cycles, []);
});
