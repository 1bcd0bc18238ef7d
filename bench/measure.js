// What is measured on one page.
import { median } from "./results.js";
import { TimeOut } from "./stage.js";
import { smallForm } from "./workloads.js";

/** A slow library makes fewer edits: they stop once they have taken `budgetMs`. The warm-up is not counted. */
const EDITS = { warmUp: 2, least: 2, most: 16, budgetMs: 500 };
const SECONDS = { own: 60, others: 20, othersAtLargest: 6 };
const CHURN_ROUNDS = 200;

async function measureEdits(page) {
  const edits = [];
  const counted = () => edits.slice(EDITS.warmUp);
  const spent = () => counted().reduce((sum, { busy }) => sum + busy, 0);
  // Edits come in pairs, since showing a field and hiding it do not cost the same.
  while (counted().length < EDITS.least || (counted().length < EDITS.most && spent() < EDITS.budgetMs)) {
    edits.push(await measureEdit(page), await measureEdit(page));
  }
  return {
    edit: median(counted().map(({ busy }) => busy)),
    script: median(counted().map(({ script }) => script)),
    inert: edits.some(({ toggled }) => !toggled),
  };
}

async function measureEdit(page) {
  await page.call("prepareEdit");
  const start = await page.busy();
  const script = await page.call("edit");
  const busy = (await page.busy()) - start;
  return { busy, script, toggled: await page.call("checkEdit") };
}

/** One run of a library on a workload. After a time-out or an error, it has what was measured until then and `failure`. */
export async function measure(stage, library, workload, { withRowChanges }) {
  const seconds = library.isOwn ? SECONDS.own : workload.smaller ? SECONDS.othersAtLargest : SECONDS.others;
  const sample = {};
  const input = workload.make();
  try {
    await stage.withPage(library, input, seconds, async (page) => {
      const before = await page.memory();
      sample.render = await page.call("render");
      Object.assign(sample, await page.call("count"));
      if (!input.edit) return;
      if (library.isOwn) sample.heap = (await page.memory()).bytes - before.bytes;
      Object.assign(sample, await measureEdits(page));
      if (withRowChanges) sample.redrawn = await page.call("changeRows");
    });
    return sample;
  } catch (error) {
    return { ...sample, failure: error.message.split("\n")[0], timedOut: error instanceof TimeOut };
  }
}

/** Formloom's memory before and after many rounds of create, render and destroy, with as many to warm up. */
export function measureChurn(stage, formloom) {
  return stage.withPage(formloom, smallForm(), SECONDS.own, async (page) => {
    await page.call("churn", CHURN_ROUNDS);
    const start = await page.memory();
    await page.call("churn", CHURN_ROUNDS);
    return { rounds: CHURN_ROUNDS, start, end: await page.memory() };
  });
}
