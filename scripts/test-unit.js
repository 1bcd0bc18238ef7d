// Runs test/unit/**/*.test.js under node:test, passing on any flags. Node 20 cannot expand that pattern itself.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../test/unit", import.meta.url));
const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
const files = names.filter((name) => name.endsWith(".test.js")).map((name) => join(folder, name));

if (files.length === 0) {
  console.error(`There is no *.test.js file in ${folder}.`);
  process.exit(1);
}
const { status } = spawnSync(process.execPath, ["--test", "--test-reporter=spec", ...process.argv.slice(2), ...files], {
  stdio: "inherit",
});
process.exit(status ?? 1);
