import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { groups } from "./limit-cases.js";

const CASES = new URL("limit-cases.js", import.meta.url);
const HEAP_MEGABYTES = 512;
/** Far more than any group needs. It is there to end a hang, which a test's own time-out cannot interrupt. */
const KILL_AFTER = 120_000;

for (const name of Object.keys(groups))
  test(name, () => {
    const script = `import(${JSON.stringify(CASES)}).then(({ groups }) => groups[process.argv[1]]())`;
    const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`, "--eval", script, name];
    const { status, signal, stderr } = spawnSync(process.execPath, flags, { timeout: KILL_AFTER, encoding: "utf8" });
    assert.equal(status, 0, `${signal ?? ""} ${stderr}`);
  });
