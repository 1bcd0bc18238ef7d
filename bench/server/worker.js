// Times one validator on one workload. A worker has a heap and compiled code of its own, so its first call is cold.
import { parentPort, workerData } from "node:worker_threads";
import { VALIDATORS } from "./validators.js";

const WARM_UP_MS = 150;
const TIMED_MS = 150;
/** Calls are made in batches that grow until they take this long, so that reading the clock does not count. */
const BATCH_MS = 1;

/** The mean microseconds of a call, over about `duration` milliseconds. */
function repeat(call, duration) {
  const start = performance.now();
  let [calls, batch, now] = [0, 1, start];
  while (now - start < duration) {
    const before = now;
    for (let index = 0; index < batch; index++) call();
    calls += batch;
    now = performance.now();
    if (now - before < BATCH_MS) batch *= 2;
  }
  return ((now - start) / calls) * 1000;
}

function timeCalls(isValid, text, expected) {
  if (text === undefined) return undefined;
  const data = JSON.parse(text);
  const call = () => {
    if (isValid(data) !== expected) throw new Error(`${expected ? "refuses the valid" : "takes the invalid"} document`);
  };
  repeat(call, WARM_UP_MS);
  return repeat(call, TIMED_MS);
}

const { name, schema, valid, invalid } = workerData;
const compile = await VALIDATORS[name](schema);
const document = JSON.parse(valid ?? invalid);
const start = performance.now();
const isValid = compile(schema);
isValid(document);
const first = performance.now() - start;
parentPort.postMessage({ first, valid: timeCalls(isValid, valid, true), invalid: timeCalls(isValid, invalid, false) });
