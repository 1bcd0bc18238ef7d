// The work of `optionsFrom`, `compute` and `check`.
import { ensureParents, prune } from "../../form/data-rules/presence.js";
import { immediateFaults } from "../../form/errors/faults.js";
import { snapshot } from "../../form/state/json-view.js";
import type { ValueNode } from "../../form/state/node.js";
import { writeJson } from "../../form/state/write.js";
import { call } from "../../form/work/call.js";
import type { XForm } from "../../form/x-form.js";
import { copyJson } from "../../json/copy.js";
import { isThenable } from "../../json/promises.js";
import { isEqual, isString, type Json } from "../../json/value.js";
import { Computed, type Signal } from "../../reactive/signals.js";
import type { Fault } from "../../schema/schema.js";
import { checkOptions } from "./answers.js";
import type { Work } from "./task.js";

/** How long typing must pause before an async check is made, in milliseconds. */
const TYPING_PAUSE = 300;

export const asJson = (value: unknown, node: ValueNode): Json | undefined =>
  copyJson(value, node.model.definition.limits, node.path);

export function optionsWork(name: string, node: ValueNode, fetched: Signal<XForm["options"]>): Work {
  return {
    ask: (signal) => call(name, node, { signal }),
    use(answer) {
      const options = asJson(answer, node);
      checkOptions(options, name, node);
      fetched.value = options as XForm["options"];
    },
    isVital: () => node.content.isFilled,
    // A group of checkboxes takes its options from the sample row of its list.
    isWanted: () => node.shape.isVisible,
  };
}

export function computeWork(name: string, node: ValueNode): Work {
  const { model } = node;
  // A form that starts anew needs its value again, even if nothing that the function read has changed.
  const lastStart: Computed<number> = new Computed(() => {
    const { loads, isNew } = model;
    return isNew ? loads : (lastStart.current ?? 0);
  });
  return {
    ask(signal) {
      void lastStart.value;
      return call(name, node, { signal });
    },
    use(answer, isEdit) {
      // A sum of values that are not all there yet is no value.
      const value = asJson(Number.isNaN(answer) ? undefined : answer, node);
      if (!isEdit || isEqual(value, snapshot(node))) return;
      writeJson(node, value, "default");
      if (value === undefined) prune(node.parent);
      else ensureParents(node);
    },
    isVital: () => true,
  };
}

/** Waits for a pause in typing. It never ends if the question is withdrawn first. */
const pause = (signal: AbortSignal) =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, TYPING_PAUSE);
    signal.addEventListener("abort", () => clearTimeout(timer));
  });

/** The fault that a check's answer stands for, if any. */
function readCheck(answer: unknown, name: string, node: ValueNode): Fault | undefined {
  const failure = (message: string): Fault => ({ keyword: "check", params: message ? { message } : {} });
  if (answer === false) return failure("");
  if (isString(answer)) return answer ? failure(answer) : undefined;
  if (answer === true || answer === undefined || answer === null) return;
  const what = Array.isArray(answer) ? "a list" : `a value of type ${typeof answer}`;
  node.model.definition.warn(
    `options.functions.${name}`,
    `the check "${name}" returned ${what}. It should return a message, true, false or nothing`,
  );
  const complaints = Array.isArray(answer) ? answer.filter(Boolean) : [];
  return complaints.length ? failure(complaints.find(isString) ?? "") : undefined;
}

export function checkWork(name: string, node: ValueNode, retry: () => void): Work {
  let question: AbortSignal;
  let pausedAfter: unknown;
  let isAsync = false;
  const isWorthChecking = new Computed(() => node.content.isFilled && !immediateFaults(node).length);
  return {
    ask(signal) {
      question = signal;
      const { draft } = node.content;
      if (!isWorthChecking.value) return;
      if (isAsync && draft && draft !== pausedAfter)
        return pause(signal).then(() => {
          pausedAfter = draft;
          if (!signal.aborted) retry();
        });
      const answer = call(name, node, { signal });
      isAsync = isThenable(answer);
      return answer;
    },
    use(answer) {
      const found = readCheck(answer, name, node);
      if (!found) return;
      const fault = node.feedback.addAsyncFault(found);
      // It stands until the check is made again, or no longer applies.
      question.addEventListener("abort", () => fault.stop());
    },
    isVital: () => true,
  };
}
