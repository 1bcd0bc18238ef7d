// The command line.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { LIBRARIES } from "./libraries.js";
import { readRealWorkloads } from "./real.js";
import { VALIDATORS } from "./server/validators.js";
import { WORKLOADS } from "./workloads.js";

const USAGE = "Usage: npm run bench -- [FOLDER..] [--largest N] [--only LIBRARY,..] [--workload NAME,..] [--runs N]";

const SERVER = Object.keys(VALIDATORS).map((name) => ({ name, suites: ["server"], isOwn: name === "compile" }));
const OTHER_WORKLOADS = ["churn", "size"].map((name) => ({ name, suites: [] }));

/** Those that a list names. A folder's name stands for all the workloads in it. */
function choose(all, list, flag) {
  if (list === undefined) return all;
  const names = list.split(",");
  const isNamed = ({ name }, wanted) => name === wanted || name.startsWith(`${wanted}/`);
  const unknown = names.find((wanted) => !all.some((one) => isNamed(one, wanted)));
  if (unknown !== undefined)
    throw new Error(`${flag}: "${unknown}" is not one of ${all.map(({ name }) => name).join(", ")}`);
  return all.filter((one) => names.some((wanted) => isNamed(one, wanted)));
}

function count(text, flag) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${flag}: must be a whole number, 1 or more`);
  return Number(text);
}

/** The libraries, the workloads and the number of runs. Ends the process if the arguments are wrong. */
export function readOptions() {
  const text = { type: "string" };
  const options = { only: text, workload: text, runs: { ...text, default: "3" }, largest: { ...text, default: "10" } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const largest = count(values.largest, "--largest");
    // npm runs this in bench/, and says where it was started.
    const folders = positionals.map((folder) => resolve(process.env.INIT_CWD ?? "", folder));
    const real = folders.flatMap((folder) => readRealWorkloads(folder, largest));
    return {
      libraries: choose([...LIBRARIES, ...SERVER], values.only, "--only"),
      workloads: choose([...WORKLOADS, ...real, ...OTHER_WORKLOADS], values.workload, "--workload"),
      runs: count(values.runs, "--runs"),
    };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}
