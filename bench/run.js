// Runs the benchmark that docs/performance.md describes. The report goes to stdout, and progress to stderr.
import { loadavg } from "node:os";
import { faultsOf } from "./checks.js";
import { figure } from "./format.js";
import { prepare } from "./libraries.js";
import { measure, measureChurn } from "./measure.js";
import { readOptions } from "./options.js";
import { report } from "./report.js";
import { Results } from "./results.js";
import { measureValidator } from "./server/measure.js";
import { measureSizes } from "./sizes.js";
import { openStage } from "./stage.js";

/** A first render that takes longer than this is far from any close call. */
const SLOW_MS = 3000;

/** A failure is not retried, and a rival's slow runs are not repeated. */
function isDue(library, workload, earlier) {
  if (!library.suites.some((suite) => workload.suites.includes(suite))) return false;
  const last = earlier.at(-1);
  return !last || !(last.failure || (library.isRival && (workload.smaller || last.render > SLOW_MS)));
}

function progress({ render, edit, first, failure }) {
  const times = Object.entries({ render, edit, first }).filter(([, time]) => time !== undefined);
  return [...times.map(([name, time]) => `${name} ${figure(time)} ms`), failure].filter(Boolean).join(", ");
}

async function measureAll(stage, libraries, workloads, runs) {
  const results = new Results();
  for (let round = 0; round < runs; round++) {
    // Each round starts with another library, so that none always follows the same one.
    const order = libraries.map((_, index) => libraries[(index + round) % libraries.length]);
    for (const workload of workloads) {
      for (const library of order) {
        if (!isDue(library, workload, results.samplesOf(library.name, workload.name))) continue;
        const withRowChanges = round === 0 && library.name === "formloom" && workload.name === "rows-2000";
        const sample = library.adapter
          ? await measure(stage, library, workload, { withRowChanges })
          : await measureValidator(library.name, workload);
        results.add(library.name, workload.name, sample);
        console.error(`${round + 1}/${runs} ${workload.name} ${library.name}: ${progress(sample)}`);
      }
    }
  }
  return results;
}

const { workloads, runs, ...options } = readOptions();
const [load] = loadavg();
const isChosen = (name) => workloads.some((workload) => workload.name === name);
const libraries = await Promise.all(options.libraries.map((library) => (library.adapter ? prepare(library) : library)));
const formloom = libraries.find(({ name }) => name === "formloom");
const sizes = isChosen("size") ? await measureSizes() : undefined;
const stage = await openStage(libraries.filter(({ adapter }) => adapter));
try {
  const churn = formloom && isChosen("churn") ? await measureChurn(stage, formloom) : undefined;
  const results = await measureAll(stage, libraries, workloads, runs);
  const setting = { browser: stage.version, runs, load, seconds: process.uptime() };
  console.log(report({ ...setting, libraries, workloads, results, sizes, churn }));
  const isWrong = ({ name }) =>
    workloads.some((workload) => faultsOf(results.get(name, workload.name), workload).length);
  if (libraries.filter(({ isOwn }) => isOwn).some(isWrong)) process.exitCode = 1;
} finally {
  await stage.close();
}
