// The results as Markdown, in the shape of the figures in docs/performance.md.
import os from "node:os";
import { faultsOf, hasOpened, isWhole } from "./checks.js";
import { factor, figure, table, whole } from "./format.js";

const code = (name) => `\`${name}\``;
const isIn =
  (...suites) =>
  (one) =>
    suites.some((suite) => one.suites.includes(suite));

function setting({ browser, runs, load, seconds }) {
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return [
    `- Machine: ${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, ${memory} GB, ${os.type()} ${os.arch()}`,
    `- Load average at the start: ${figure(load)}`,
    `- Chromium ${browser}, headless; Node ${process.versions.node}`,
    `- Runs: ${runs}, in ${whole(seconds)} s`,
  ].join("\n");
}

/** A table with a row for each workload or library. A column is its heading and what makes its cell from a row's name. */
function grid(title, heading, rows, columns) {
  const cells = rows.map(({ name }) => columns.map(([, cell]) => cell(name)));
  const isUsed = (_, index) => cells.some((row) => row[index] !== "–");
  const lines = cells.map((row, index) => [code(rows[index].name), ...row.filter(isUsed)]);
  const head = [heading, ...columns.filter(isUsed).map(([name]) => name)];
  return table(
    title,
    head,
    lines.filter((line) => line.slice(1).some((cell) => cell !== "–")),
  );
}

function timeOf(result, metric) {
  if (result[metric] === undefined) return result.timedOut ? "timed out" : result.failure ? "failed" : "–";
  return figure(result[metric]) + (result.values !== undefined && (result.inert || !isWhole(result)) ? " †" : "");
}

/** The least time of any rival whose result `counts`. */
function fastestRival({ libraries, results }, workload, metric, counts = hasOpened) {
  const opened = libraries
    .filter(({ isRival }) => isRival)
    .map(({ name }) => results.get(name, workload))
    .filter(counts);
  return Math.min(...opened.map((result) => result[metric] ?? Infinity));
}

/** One figure of every library in some suites, with the ratios to `own`. */
function comparison(run, title, metric, suites, own) {
  const { libraries, workloads, results } = run;
  const value = (library, workload) => results.get(library, workload)[metric];
  return grid(title, "Workload", workloads.filter(isIn(...suites)), [
    ...libraries
      .filter(isIn(...suites))
      .map(({ name }) => [code(name), (row) => timeOf(results.get(name, row), metric)]),
    [`Fastest rival ÷ ${code(own)}`, (row) => factor(fastestRival(run, row, metric) / value(own, row))],
    [`${code(own)} ÷ floor`, (row) => factor(value(own, row) / value("floor", row))],
  ]);
}

function bindings({ libraries, workloads, results }) {
  const sizes = workloads.filter(isIn("bindings"));
  const rows = libraries.filter((library) => library.isOwn && isIn("forms", "bindings")(library));
  const columns = (metric) => sizes.map(({ name }) => [code(name), (row) => timeOf(results.get(row, name), metric)]);
  const growth = (row) => factor(results.get(row, "fields-10000").script / results.get(row, "fields-50").script);
  return [
    grid("Bindings: first render, ms", "Library", rows, columns("render")),
    grid("Bindings: script per keystroke, ms", "Library", rows, [...columns("script"), ["10,000 ÷ 50", growth]]),
  ];
}

function growth({ libraries, workloads, results }) {
  const rows = workloads.flatMap(({ name, smaller }) =>
    libraries
      .filter(
        (library) =>
          library.isOwn && results.get(library.name, name).render && results.get(library.name, smaller).render,
      )
      .map((library) => {
        const [large, small] = [name, smaller].map((workload) => results.get(library.name, workload));
        const ratios = ["render", "edit", "script", "heap"].map((metric) => factor(large[metric] / small[metric]));
        return [code(name), code(library.name), ...ratios];
      }),
  );
  const head = ["Workload", "Library", "First render", "Main thread per edit", "Script per edit", "Heap"];
  return table("At ten times the size, as a multiple", head, rows);
}

function real(run) {
  const { results } = run;
  const [rows, libraries] = [run.workloads.filter(isIn("real")), run.libraries.filter(isIn("real"))];
  // The editor folds most of a document away by design, so it is not marked for what it does not show.
  const time = ({ name }, row) =>
    timeOf({ ...results.get(name, row), ...(name === "editor" && { missing: 0 }) }, "render");
  const lead = (own, counts) => (row) =>
    factor(fastestRival(run, row, "render", counts) / results.get(own, row).render);
  const shown = ({ values, missing }) =>
    values === undefined ? "–" : `${whole(values - missing)} of ${whole(values)}`;
  return [
    grid("Real schemas: first render, ms", "Workload", rows, [
      ...libraries.map((library) => [code(library.name), (row) => time(library, row)]),
      ...["formloom", "editor"].map((own) => [`Fastest rival ÷ ${code(own)}`, lead(own)]),
      ...["formloom", "editor"].map((own) => [`Fastest without † ÷ ${code(own)}`, lead(own, isWhole)]),
    ]),
    grid(
      "Real schemas: values in a control",
      "Workload",
      rows,
      libraries.map(({ name }) => [code(name), (row) => shown(results.get(name, row))]),
    ),
  ];
}

function server({ workloads, results }) {
  const columns = (metric, heading) => [
    [`${heading}: Formloom`, (row) => timeOf(results.get("compile", row), metric)],
    ["Ajv", (row) => timeOf(results.get("ajv", row), metric)],
    ["Formloom ÷ Ajv", (row) => factor(results.get("compile", row)[metric] / results.get("ajv", row)[metric])],
  ];
  return grid("Validating on a server", "Workload", workloads.filter(isIn("server")), [
    ...columns("first", "First call, ms"),
    ...columns("valid", "Valid, µs"),
    ...columns("invalid", "Invalid, µs"),
  ]);
}

function size({ sizes: { bundles = [], files = [] } = {} }) {
  const bundleRow = (one) => [one.name, one.version, whole(one.minified), whole(one.gzipped), whole(one.withReact)];
  return [
    table(
      "Size in a bundle, bytes",
      ["Library", "Version", "Minified", "Gzipped", "Gzipped, with React"],
      bundles.map(bundleRow),
    ),
    table(
      "Size of the files in `dist/`, bytes",
      ["File", "Gzipped"],
      files.map(({ name, gzipped }) => [code(name), whole(gzipped)]),
    ),
  ];
}

function afterChurn({ churn }) {
  if (!churn) return "";
  const row = (when, { bytes, nodes }) => [when, whole(bytes / 1000), whole(nodes)];
  const title = `Creating and destroying a form ${churn.rounds} times`;
  return table(title, ["When", "Heap, kB", "DOM nodes"], [row("Before", churn.start), row("After", churn.end)]);
}

function findings({ libraries, workloads, results }) {
  const rows = workloads.flatMap((workload) =>
    libraries.flatMap(({ name }) => {
      const result = results.get(name, workload.name);
      // The other tables say who ran out of time.
      const faults = faultsOf({ ...result, failure: !result.timedOut && result.failure }, workload);
      return faults.length ? [[code(workload.name), code(name), faults.join("; ").replaceAll("|", "\\|")]] : [];
    }),
  );
  return table("Failed checks", ["Workload", "Library", "Finding"], rows);
}

/** The whole report. A table or a column of which nothing was measured is left out. */
export function report(run) {
  const sections = [
    setting(run),
    comparison(run, "Forms: first render, ms", "render", ["forms", "allof"], "formloom"),
    comparison(run, "Forms: main thread per edit, ms", "edit", ["forms", "allof"], "formloom"),
    bindings(run),
    comparison(run, "Tables: first render, ms", "render", ["tables"], "table"),
    comparison(run, "Tables: main thread per edit, ms", "edit", ["tables"], "table"),
    growth(run),
    real(run),
    server(run),
    size(run),
    afterChurn(run),
    findings(run),
  ];
  return sections.flat().filter(Boolean).join("\n\n");
}
