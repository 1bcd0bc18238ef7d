// Workloads from a folder of real schemas with their documents.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { parse } from "yaml";

const PAIR = ".schema.json";
const sizeOf = (value) => JSON.stringify(value).length;

function readFile(path, parseText) {
  try {
    return parseText(readFileSync(path, "utf8"));
  } catch (error) {
    throw new Error(`${path}: ${error.message}`, { cause: error });
  }
}

/** NAME.schema.json, beside NAME.values.yaml. */
function readPair(path) {
  const stem = path.slice(0, -PAIR.length);
  return { name: basename(stem), schema: readFile(path, JSON.parse), data: readFile(`${stem}.values.yaml`, parse) };
}

/** NAME.json as `{ schema, documents: [{ data, valid }] }`. The largest document that is not marked invalid is used. */
function readCollection(path) {
  const { schema, documents } = readFile(path, JSON.parse) ?? {};
  if (schema === undefined || !Array.isArray(documents)) throw new Error(`${path}: expected { schema, documents }`);
  const usable = documents.filter(({ valid, data }) => valid !== false && data !== undefined).map(({ data }) => data);
  return { name: basename(path, ".json"), schema, data: usable.sort((a, b) => sizeOf(b) - sizeOf(a))[0] };
}

/** A workload for each of the `count` largest JSON files of a folder that come with a document. */
export function readRealWorkloads(folder, count) {
  const paths = readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => join(folder, name))
    .sort((a, b) => statSync(b).size - statSync(a).size);
  const workloads = [];
  for (const path of paths) {
    if (workloads.length === count) break;
    const { name, schema, data } = path.endsWith(PAIR) ? readPair(path) : readCollection(path);
    if (data === undefined) continue;
    const make = () => ({ schema, data, isReal: true });
    workloads.push({ name: `${basename(folder)}/${name}`, make, suites: ["real", "server"] });
  }
  if (workloads.length === 0) throw new Error(`${folder}: has no schema with a document`);
  return workloads;
}
