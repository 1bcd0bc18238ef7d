// Validation without a page: the documents to judge, and one run of a validator on them.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { compile } from "../../dist/esm/entries/index.js";

/** Copies of a value in which one leaf has another type, from the last leaf to the first. */
function* spoiled(value) {
  if (typeof value !== "object" || value === null) return yield typeof value === "string" ? 0.5 : "spoiled";
  for (const key of Object.keys(value).reverse())
    for (const member of spoiled(value[key]))
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: member });
}

/** As JSON text: the workload's document, and a copy that one wrong value makes invalid. Either may be lacking. */
function documentsFor(schema, data) {
  const validator = compile(schema);
  if (!validator(data).valid) return { invalid: JSON.stringify(data) };
  const valid = JSON.stringify(data);
  for (const copy of spoiled(data)) if (!validator(copy).valid) return { valid, invalid: JSON.stringify(copy) };
  return { valid };
}

/** Milliseconds to compile and make the `first` call, and microseconds for a later call on `valid` and `invalid` data. */
export async function measureValidator(name, workload) {
  const { schema, data } = workload.make();
  try {
    const workerData = { name, schema, ...documentsFor(schema, data) };
    const [sample] = await once(new Worker(new URL("worker.js", import.meta.url), { workerData }), "message");
    return sample;
  } catch (error) {
    return { failure: error.message.split("\n")[0] };
  }
}
