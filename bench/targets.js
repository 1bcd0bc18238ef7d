// Judges the results against the project's targets for speed, memory and size.
import { factor, figure, whole } from "./format.js";

const CORE_BYTES = 78_000;
/** Compiled code and caches move the heap a little even when nothing leaks. */
const HEAP_NOISE_BYTES = 100_000;

const verdict = (value, met) => (!Number.isFinite(value) ? "not measured" : met ? "met" : "**missed**");
const atMost = (target, value, limit, show = factor) => [target, show(value), verdict(value, value <= limit)];

function againstOthers({ libraries, result }, { name }) {
  const [own, floor] = [result("formloom", name), result("floor", name)];
  const rivals = libraries.filter(({ rival }) => rival).map((rival) => ({ ...result(rival.name, name), rival }));
  const lead = (target, metric, least) => {
    const [best] = rivals.filter((rival) => rival[metric] !== undefined).sort((a, b) => a[metric] - b[metric]);
    const value = best?.[metric] / own[metric];
    return [target, best ? `${factor(value)} as fast as ${best.rival.name}` : "–", verdict(value, value >= least)];
  };
  return [
    lead("render at least 3× as fast as the fastest rival", "render", 3),
    atMost("render at most 2× the floor", own.render / floor.render, 2),
    atMost("no field missing from the DOM", own.missing, 0, whole),
    lead("edit no slower than any rival", "edit", 1),
    atMost("edit at most 1.5× the floor", own.edit / floor.edit, 1.5),
  ];
}

function atTenTimes({ result }, { name, tenTimes }) {
  const [large, normal] = [result("formloom", name), result("formloom", tenTimes)];
  const redrawn = Object.entries(large.redrawn ?? {});
  return [
    atMost(`render at most 12× ${tenTimes}`, large.render / normal.render, 12),
    atMost(`heap at most 12× ${tenTimes}`, large.heap / normal.heap, 12),
    atMost(`script per edit at most 2× ${tenTimes}`, large.script / normal.script, 2),
    ...redrawn.map(([action, count]) => atMost(`no other row redrawn by \`${action}\``, count, 0, whole)),
  ];
}

function afterChurn({ rounds, start, end }) {
  const [bytes, nodes] = [end.bytes - start.bytes, end.nodes - start.nodes];
  return [
    `heap back to its start after ${rounds} rounds (within ${whole(HEAP_NOISE_BYTES / 1000)} kB, no DOM node kept)`,
    `${figure(start.bytes / 1000)} to ${figure(end.bytes / 1000)} kB, ${start.nodes} to ${end.nodes} nodes`,
    verdict(bytes, bytes <= HEAP_NOISE_BYTES && nodes <= 0),
  ];
}

/** Rows of workload, target, figure and verdict. None if Formloom was left out of the run. */
export function judge(run) {
  const formloom = run.libraries.find(({ name }) => name === "formloom");
  if (!formloom) return [];
  const rowsOf = (workload) =>
    workload.judged ? againstOthers(run, workload) : workload.tenTimes ? atTenTimes(run, workload) : [];
  return [
    ...run.workloads.flatMap((workload) => rowsOf(workload).map((row) => [workload.name, ...row])),
    ...(run.churn ? [["churn", ...afterChurn(run.churn)]] : []),
    ["", ...atMost(`core at most ${whole(CORE_BYTES)} bytes gzipped`, formloom.scriptBytes, CORE_BYTES, whole)],
  ];
}
