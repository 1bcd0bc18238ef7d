// What the fuzz tests share. FUZZ_SEED and FUZZ_SCALE in the environment give other and longer runs.
import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { create, FormloomError } from "formloom/all";

const { FUZZ_SEED = 8, FUZZ_SCALE = 1 } = process.env;

/** Far more than any one input needs. Unlike a test's own time-out, a script's can interrupt a loop. */
const HANG = 30_000;
const [call, context] = [new Script("work()"), createContext()];

/** Runs a property so many times, always on the same inputs, and fails on a hang. */
export function check(runs, ...arbitraries) {
  const test = arbitraries.pop();
  const run = (...values) => {
    context.work = () => test(...values);
    call.runInContext(context, { timeout: HANG });
  };
  fc.assert(fc.property(...arbitraries, run), {
    seed: Number(FUZZ_SEED),
    numRuns: runs * FUZZ_SCALE,
    endOnFailure: true,
  });
}

/** Text made of these pieces, and now and then of any character. */
export const textOf = (...pieces) =>
  fc.string({
    unit: fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 12 }, fc.string({ unit: "binary", maxLength: 1 })),
    maxLength: 12,
  });

/** The result of some work, or undefined if it was refused. Any other exception goes on. */
export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof FormloomError)) throw error;
  }
}

/** Either `create` refuses the schema, or the form works: new, and with each of the documents. */
export function worksOrIsRefused(schema, options, ...documents) {
  const form = unlessRefused(() => create(schema, options));
  if (!form) return;
  for (const data of [undefined, ...documents]) {
    form.setData(data);
    form.getErrors();
    form.getSteps();
    form.getData();
  }
}
