// Runs the benchmark that docs/performance.md describes. The report goes to stdout, and progress to stderr.
import { loadavg } from "node:os";
import { parseArgs } from "node:util";
import { figure } from "./format.js";
import { LIBRARIES, prepare } from "./libraries.js";
import { measure, measureChurn, median } from "./measure.js";
import { report } from "./report.js";
import { openStage } from "./stage.js";
import { WORKLOADS } from "./workloads.js";

const CHURN = { name: "churn" };

function choose(all, list, flag) {
  const known = all.map(({ name }) => name);
  const names = list?.split(",") ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`${flag}: "${unknown}" is not one of ${known.join(", ")}`);
  return all.filter(({ name }) => names.includes(name));
}

function readOptions() {
  const text = { type: "string" };
  try {
    const { values } = parseArgs({ options: { only: text, workload: text, runs: { ...text, default: "3" } } });
    if (!/^[1-9]\d*$/.test(values.runs)) throw new Error("--runs: must be a whole number, 1 or more");
    return {
      libraries: choose(LIBRARIES, values.only, "--only"),
      workloads: choose([...WORKLOADS, CHURN], values.workload, "--workload"),
      runs: Number(values.runs),
    };
  } catch (error) {
    console.error(`${error.message}\nUsage: npm run bench -- [--only LIBRARY,..] [--workload NAME,..] [--runs N]`);
    process.exit(2);
  }
}

/** The medians of some runs, and the worst that any of them found. */
function summarise(samples) {
  const medians = ["render", "edit", "script", "heap"].map((key) => [key, median(samples.map((run) => run[key]))]);
  const counts = samples.map(({ missing }) => missing).filter(Number.isFinite);
  // A failed run is the last, because it is not retried.
  const { failure, timedOut } = samples.at(-1) ?? {};
  return {
    ...Object.fromEntries(medians),
    missing: counts.length > 0 ? Math.max(...counts) : undefined,
    inert: samples.some(({ inert }) => inert),
    redrawn: samples[0]?.redrawn,
    failure,
    timedOut,
  };
}

async function measureAll(stage, libraries, workloads, runs) {
  const samples = [];
  const samplesOf = (library, workload) =>
    samples.filter((run) => run.library === library && run.workload === workload);
  for (let round = 0; round < runs; round++) {
    // Each round starts with another library, so that none always follows the same one.
    const order = libraries.map((_, index) => libraries[(index + round) % libraries.length]);
    for (const workload of workloads) {
      for (const library of order) {
        if (library.rival && workload.withoutRivals) continue;
        const last = samplesOf(library.name, workload.name).at(-1);
        if (last && (last.failure || (library.name !== "formloom" && workload.tenTimes))) continue;
        const withRowChanges = round === 0 && library.name === "formloom" && workload.name === "rows-2000";
        const sample = await measure(stage, library, workload, { withRowChanges });
        samples.push({ ...sample, library: library.name, workload: workload.name });
        const times = `render ${figure(sample.render)}, edit ${figure(sample.edit)} ${sample.failure ?? "ms"}`;
        console.error(`${round + 1}/${runs} ${workload.name} ${library.name}: ${times}`);
      }
    }
  }
  return (library, workload) => summarise(samplesOf(library, workload));
}

const options = readOptions();
const [load] = loadavg();
const libraries = await Promise.all(options.libraries.map(prepare));
const workloads = options.workloads.filter((workload) => workload !== CHURN);
const formloom = libraries.find(({ name }) => name === "formloom");
const stage = await openStage(libraries);
try {
  const churn = formloom && options.workloads.includes(CHURN) ? await measureChurn(stage, formloom) : undefined;
  const result = await measureAll(stage, libraries, workloads, options.runs);
  const setting = { browser: stage.version, runs: options.runs, load, seconds: process.uptime() };
  console.log(report({ ...setting, libraries, workloads, result, churn }));
  const wrong = ({ failure, missing, inert }) => failure || missing || inert;
  if (workloads.some(({ name }) => wrong(result("formloom", name)))) process.exitCode = 1;
} finally {
  await stage.close();
}
