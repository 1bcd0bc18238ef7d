// Builds what is packed and never committed: ES modules, CommonJS modules, and the declarations of both.
import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT, writeModules } from "./bundles.js";

await Promise.all([writeModules("esm"), writeModules("cjs")]);

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const flags = ["--declaration", "--emitDeclarationOnly", "--noEmit", "false", "--outDir", "dist/types"];
execFileSync(process.execPath, [tsc, ...flags], { cwd: ROOT, stdio: "inherit" });

// The same declarations serve both. This marker has Node and TypeScript read the copies as CommonJS.
cpSync(join(ROOT, "dist/types"), join(ROOT, "dist/cjs"), { recursive: true });
writeFileSync(join(ROOT, "dist/cjs/package.json"), '{ "type": "commonjs", "sideEffects": false }\n');
