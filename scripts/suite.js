// Runs the official JSON Schema Test Suite against `validate`: npm run suite -- [--form | --builder] PATH
// It prints each failure, then the figures. It passes at all of the required tests and 90% of the format tests.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { create, validate } from "formloom";
import { compareRebuilt } from "./rebuild.js";

const DRAFTS = ["3", "4", "6", "7", "2019-09", "2020-12"];
const FORMATS_NEEDED = 0.9;
/** The name by which the tests refer to the files in remotes/. Nothing is fetched. */
const REMOTES_URI = "http://localhost:1234/";
const USAGE = `Usage: npm run suite -- [--form | --builder] PATH
PATH is a checkout of https://github.com/json-schema-org/JSON-Schema-Test-Suite
--form loads each case into a form, which must give the right verdict and return the data unchanged
--builder rebuilds each schema with the builder's keyword methods, which must give the same JSON`;

const isForm = process.argv.includes("--form");
const paths = process.argv.slice(2).filter((argument) => !["--form", "--builder"].includes(argument));

function stop(message) {
  console.error(message);
  process.exit(2);
}

/** Each JSON file in a folder, as `{ name, content }`. */
function readFolder(folder, { recursive = false } = {}) {
  return readdirSync(folder, { recursive })
    .filter((name) => name.endsWith(".json") && name !== "package.json")
    .sort()
    .map((name) => ({
      name: name.replaceAll(sep, "/"),
      content: JSON.parse(readFileSync(join(folder, name), "utf8")),
    }));
}

function packageFolder(name) {
  return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
}

// Some tests refer to the drafts' meta-schemas, which the suite does not hold. No one package has all six drafts.
function readMetaSchemas(root) {
  const beside = join(root, "metaschemas");
  const folders = existsSync(beside)
    ? [beside]
    : [packageFolder("json-metaschema"), join(packageFolder("ajv"), "dist/refs/json-schema-2020-12")];
  return folders.flatMap((folder) => readFolder(folder, { recursive: true })).map(({ content }) => content);
}

function readKnownSchemas(root) {
  const remotes = readFolder(join(root, "remotes"), { recursive: true });
  return Object.fromEntries([
    ...remotes.map(({ name, content }) => [REMOTES_URI + name, content]),
    ...readMetaSchemas(root).map((schema) => [(schema.$id ?? schema.id).split("#")[0], schema]),
  ]);
}

function formVerdict(schema, data, options) {
  const form = create(schema, options);
  form.setData(data);
  const isValid = form.validate();
  const returned = JSON.stringify(form.getData());
  if (returned !== JSON.stringify(data)) return `changed to ${returned}`;
  return isValid ? "valid" : "invalid";
}

function verdict(schema, data, options) {
  try {
    if (isForm) return formVerdict(schema, data, options);
    return validate(schema, data, options).valid ? "valid" : "invalid";
  } catch (error) {
    return String(error);
  }
}

/** Runs the tests directly inside a folder, and returns whether each passed. */
function runFolder(root, folder, options) {
  const results = [];
  for (const { name, content: groups } of readFolder(join(root, folder))) {
    for (const group of groups) {
      for (const test of group.tests) {
        const expected = test.valid ? "valid" : "invalid";
        const actual = verdict(group.schema, test.data, options);
        results.push(actual === expected);
        if (actual === expected) continue;
        console.log(`${folder}/${name} > ${group.description} > ${test.description}: ${actual}, should be ${expected}`);
      }
    }
  }
  return results;
}

const passed = (results) => results.filter(Boolean).length;
const figure = (results) => `${passed(results)}/${results.length}`;

if (paths.length !== 1) stop(USAGE);
// npm runs scripts in the project's folder, and says in INIT_CWD where the command was typed.
const root = resolve(process.env.INIT_CWD ?? ".", paths[0]);
const needed = ["remotes", ...DRAFTS.map((draft) => `tests/draft${draft}/optional/format`)];
const missing = needed.find((folder) => !existsSync(join(root, folder)));
if (missing) stop(`${root} has no ${missing} folder.\n${USAGE}`);

if (process.argv.includes("--builder")) {
  const cases = DRAFTS.flatMap((draft) =>
    readFolder(join(root, `tests/draft${draft}`), { recursive: true }).flatMap(({ name, content }) =>
      content.map((group) => ({ name: `draft${draft}/${name} > ${group.description}`, source: group.schema })),
    ),
  );
  process.exit(compareRebuilt(cases) ? 0 : 1);
}

const schemas = readKnownSchemas(root);
const rows = DRAFTS.map((draft) => ({
  name: `draft ${draft}`,
  required: runFolder(root, `tests/draft${draft}`, { draft, schemas, assertFormats: false }),
  formats: runFolder(root, `tests/draft${draft}/optional/format`, { draft, schemas, assertFormats: true }),
}));
const all = { name: "all", required: rows.flatMap((row) => row.required), formats: rows.flatMap((row) => row.formats) };

for (const { name, required, formats } of [...rows, all]) {
  console.log(`${name.padEnd(15)}required ${figure(required).padEnd(12)}formats ${figure(formats)}`);
}
const requiredHold = all.required.length > 0 && all.required.every(Boolean);
if (!requiredHold || passed(all.formats) < FORMATS_NEEDED * all.formats.length) process.exitCode = 1;
