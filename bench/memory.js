// What a value and a drawn field cost in heap, and how long a large list takes to load. It measures dist/: build first.
import assert from "node:assert/strict";
import { cpus } from "node:os";
import { create } from "../dist/esm/entries/index.js";
import { figure, table, whole } from "./format.js";
import { LIBRARIES, prepare } from "./libraries.js";
import { median } from "./results.js";
import { openStage } from "./stage.js";

const RUNS = 5;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const LIST = {
  schema: {
    type: "array",
    items: { type: "object", properties: { id: { type: "integer" }, name: { type: "string" } }, required: ["id"] },
  },
  data: times(30_000, (id) => ({ id, name: `Row ${id}` })),
};

const KEYS = times(1000, (index) => `field${index}`);
const FLAT = {
  schema: { type: "object", properties: Object.fromEntries(KEYS.map((key) => [key, { type: "string" }])) },
  data: Object.fromEntries(KEYS.map((key) => [key, "Text"])),
};

/** Lists and objects count as values, as well as what is in them. */
const countValues = (value) =>
  typeof value === "object" ? Object.values(value).reduce((sum, child) => sum + countValues(child), 1) : 1;

function usedHeap() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function measureOnce({ schema, data }) {
  const before = usedHeap();
  const start = performance.now();
  const form = create(schema);
  form.setData(data);
  assert.ok(form.validate());
  const time = performance.now() - start;
  const bytes = usedHeap() - before;
  // This also keeps the form alive until it has been weighed.
  form.destroy();
  return { time, bytes };
}

async function measureHeadless(workload) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    runs.push(measureOnce(workload));
    // A queued task may hold the last form.
    await new Promise((done) => setTimeout(done));
  }
  return { time: median(runs.map(({ time }) => time)), bytes: median(runs.map(({ bytes }) => bytes)) };
}

async function measureDrawn(workload) {
  const library = await prepare(LIBRARIES.find(({ name }) => name === "formloom"));
  const stage = await openStage([library]);
  try {
    const sizes = [];
    for (let run = 0; run < RUNS; run++)
      await stage.withPage(library, workload, 60, async (page) => {
        const before = await page.memory();
        await page.call("render");
        const after = await page.memory();
        assert.ok(after.nodes - before.nodes > KEYS.length, "every field is drawn");
        sizes.push(after.bytes - before.bytes);
      });
    return { bytes: median(sizes), version: stage.version };
  } finally {
    await stage.close();
  }
}

function row(name, { data }, { bytes, time }) {
  const values = countValues(data);
  return [name, whole(values), figure(bytes / 1e6), whole(bytes / values), figure(time)];
}

assert.ok(globalThis.gc, "Run this with node --expose-gc, as `npm run bench:memory` does.");
const flat = await measureHeadless(FLAT);
const list = await measureHeadless(LIST);
const drawn = await measureDrawn(FLAT);

console.log(
  table(
    "Memory",
    ["Form", "Values", "Heap, MB", "Bytes a value", "Load and validate, ms"],
    [
      row("30,000 small objects, headless", LIST, list),
      row("1,000 text fields, headless", FLAT, flat),
      row("1,000 text fields, drawn", FLAT, drawn),
    ],
  ),
);
console.log(`\nMedians of ${RUNS} runs. Node ${process.versions.node}, Chromium ${drawn.version}, ${cpus()[0].model}.`);
