// The results as Markdown.
import os from "node:os";
import { factor, figure, table, whole } from "./format.js";
import { judge } from "./targets.js";

function setting({ browser, runs, load, seconds }) {
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return [
    `- Machine: ${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, ${memory} GB, ${os.type()} ${os.arch()}`,
    `- Load average at the start: ${figure(load)}`,
    `- Chromium ${browser}, headless; Node ${process.versions.node}`,
    `- Runs: ${runs}, in ${whole(seconds)} s`,
  ].join("\n");
}

function sizes({ libraries }) {
  const own = libraries.find(({ name }) => name === "formloom");
  const rows = libraries
    .filter(({ name }) => name !== "floor")
    .map(({ name, versions, scriptBytes, styleBytes }) => [
      ...[name, versions, whole(scriptBytes), factor(scriptBytes / own?.scriptBytes)],
      styleBytes ? whole(styleBytes) : "–",
    ]);
  return table("Size, in gzipped bytes", ["Library", "Versions", "Script", "Against Formloom", "Stylesheet"], rows);
}

function timings({ libraries, workloads, result }, title, metric) {
  const cell = (library, workload) => {
    const found = result(library, workload);
    if (found[metric] === undefined) return found.timedOut ? "timed out" : found.failure ? "failed" : "–";
    const ratio = found[metric] / result("formloom", workload)[metric];
    const against = library !== "formloom" && Number.isFinite(ratio) ? ` (${factor(ratio)})` : "";
    return figure(found[metric]) + against + (found.missing || found.inert ? " †" : "");
  };
  const rows = workloads.map(({ name }) => [name, ...libraries.map((library) => cell(library.name, name))]);
  return table(`${title}, in ms (and against Formloom)`, ["Workload", ...libraries.map(({ name }) => name)], rows);
}

function formloomAlone({ workloads, result }) {
  const rows = workloads
    .map(({ name }) => ({ name, ...result("formloom", name) }))
    .filter(({ heap }) => heap !== undefined)
    .map(({ name, script, heap }) => [name, figure(script), figure(heap / 1000)]);
  return table("Formloom", ["Workload", "Script per edit, ms", "Heap, kB"], rows);
}

function checks({ libraries, workloads, result }) {
  const rows = workloads.flatMap((workload) =>
    libraries.flatMap((library) => {
      const { missing, inert, failure } = result(library.name, workload.name);
      const faults = [
        missing && `† ${whole(missing)} values not shown`,
        inert && "† no field shown or hidden",
        failure,
      ];
      return faults.some(Boolean) ? [[workload.name, library.name, faults.filter(Boolean).join("; ")]] : [];
    }),
  );
  const passed = `every field was in the DOM and each edit reached the data.`;
  if (rows.length === 0) return `## Checks\n\nIn all runs, ${passed}`;
  return `${table("Checks", ["Workload", "Library", "Finding"], rows)}\n\nIn all other runs, ${passed}`;
}

/** The whole report. `run.result(library, workload)` gives the medians of one cell. */
export function report(run) {
  const sections = [
    setting(run),
    sizes(run),
    timings(run, "First render", "render"),
    timings(run, "Main thread per edit", "edit"),
    formloomAlone(run),
    checks(run),
    table("Targets", ["Workload", "Target", "Figure", "Verdict"], judge(run)),
  ];
  return sections.filter(Boolean).join("\n\n");
}
