// How long the playground waits for a pause in typing, on a mock clock.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { transformSync } from "esbuild";

const source = readFileSync(new URL("../../playground/pause.ts", import.meta.url), "utf8");
const { code } = transformSync(source, { loader: "ts" });
const { AfterPause } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

test("slow work waits for a longer pause, up to a limit, until it is quick again", (t) => {
  const costs = [1, 60, 5000, 1, 1];
  let now = 0;
  t.mock.method(performance, "now", () => now);
  const timer = t.mock.method(globalThis, "setTimeout", () => 0);
  const waiting = new AfterPause(() => (now += costs.shift()));
  while (costs.length) {
    waiting.request();
    waiting.flush();
  }
  assert.deepEqual(
    timer.mock.calls.map((call) => call.arguments[1]),
    [200, 200, 600, 800, 200],
  );
});
