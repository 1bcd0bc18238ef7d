import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { samples } from "../samples.js";

for (const { name, code } of samples.filter(({ needsPage }) => !needsPage))
  test(`the sample at ${name} runs`, () => {
    const cwd = new URL("../..", import.meta.url);
    const { status, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
      cwd,
      input: code,
      encoding: "utf8",
    });
    assert.equal(status, 0, stderr);
  });
