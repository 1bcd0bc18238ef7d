// The `x-form` settings whose values come from the data or from the host's functions.
import { copyJson } from "../../json/copy.js";
import { isThenable } from "../../json/promises.js";
import { getOwn, isEqual, isString } from "../../json/value.js";
import { memoize } from "../../schema/outline.js";
import { ownFaults } from "../errors.js";
import type { ModelHooks } from "../extension.js";
import type { Field } from "../field.js";
import { guard } from "../guard.js";
import { snapshot } from "../live-value.js";
import { ensureParents, prune } from "../presence.js";
import { Computed, effect, Signal, STRUCTURE, untracked } from "../signals.js";
import { write } from "../write.js";
import type { XForm } from "../x-form.js";
import { makingOptions } from "../quoting.js";
import { checkOptions, computedSettings } from "./answers.js";
import { call } from "./call.js";
import { checkSetting } from "./check.js";
import { dataOptions } from "./data-options.js";
import { holdupsOf } from "./waiting.js";
import { effectWork, noteShown } from "./effects.js";
import { generators } from "./generate.js";
import { callInPlaceholder } from "./placeholders.js";
import { resolvedSettings, resolveWork, widgetsOf } from "./resolve.js";
import { runNextTask, Task, type Work } from "./task.js";

/** How long typing must pause before an async check is made, in milliseconds. */
const TYPING_PAUSE = 300;

const fetchedOptions = memoize((_: Field) => new Signal<XForm["options"]>([]));

const asJson = (value: unknown, field: Field) => copyJson(value, field.model.limits, field.path);

function optionsWork(name: string, field: Field): Work<unknown> {
  return {
    ask: (signal) => call(name, field, { signal }),
    use(answer) {
      const options = asJson(answer, field);
      checkOptions(options, name, field);
      fetchedOptions(field).value = options as XForm["options"];
    },
    isVital: () => field.hasContent.value,
    // A group of checkboxes takes its options from the template of its list.
    isWanted: () => field.shape.isVisible,
  };
}

function computeWork(name: string, field: Field): Work<unknown> {
  const { model } = field;
  // A form that starts anew needs its value again, even if nothing that the function read has changed.
  const starts: Computed<number> = new Computed(() =>
    model.loads.value && model.isNew ? model.loads.current : (starts.current ?? 0),
  );
  return {
    ask: (signal) => (starts.value, call(name, field, { signal })),
    use(answer, isEdit) {
      // A sum of values that are not all there yet is no value.
      const value = asJson(Number.isNaN(answer) ? undefined : answer, field);
      if (!isEdit || isEqual(value, snapshot(field))) return;
      write(field, value, "default");
      if (value === undefined) prune(field.parent);
      else ensureParents(field);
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

function checkWork(name: string, field: Field, retry: () => void): Work<unknown> {
  let question: AbortSignal;
  let pausedAfter: unknown;
  let isAsync = false;
  const isWorthChecking = new Computed(() => field.hasContent.value && !ownFaults(field)[0]);
  return {
    ask(signal) {
      question = signal;
      const draft = field.draft.value;
      if (!isWorthChecking.value) return;
      if (isAsync && draft && draft !== pausedAfter)
        return pause(signal).then(() => {
          pausedAfter = draft;
          if (!signal.aborted) retry();
        });
      const answer = call(name, field, { signal });
      isAsync = isThenable(answer);
      return answer;
    },
    use(message) {
      if (!message || !isString(message)) return;
      const fault = holdupsOf(field).add({ keyword: "check", params: { message } });
      // It stands until the check is made again, or no longer applies.
      question.addEventListener("abort", () => fault.stop());
    },
    isVital: () => true,
  };
}

/** Runs a task for as long as `setting` names a function. */
function keepTask(
  field: Field,
  setting: () => unknown,
  workFor: (name: string, field: Field, retry: () => void) => Work<unknown>,
): void {
  let current: unknown;
  let task: Task | undefined;
  effect(STRUCTURE, () => {
    const name = setting();
    if (name === current) return;
    current = name;
    task?.stop();
    task = isString(name)
      ? untracked(
          () =>
            new Task(
              field,
              workFor(name, field, () => task!.retry()),
            ),
        )
      : undefined;
  });
}

export const dynamicHooks: ModelHooks = {
  settings: [
    "optionsFrom",
    "generate",
    "compute",
    "computeSettings",
    "transform",
    "check",
    "effect",
    "dependsOn",
    "resolve",
  ],
  catchUp: runNextTask,
  shown: noteShown,

  check: (compiler, _options, _extensions, widgets) => void widgetsOf.set(compiler, widgets),

  checkSetting,

  adopt(field) {
    if (!field.model.options.functions) return;
    const { shape } = field;
    keepTask(field, () => shape.form.optionsFrom, optionsWork);
    keepTask(field, () => shape.form.compute, computeWork);
    keepTask(field, () => shape.form.check, checkWork);
    keepTask(field, () => shape.form.effect, effectWork);
    keepTask(field, () => shape.form.resolve, resolveWork);
    // Members are made on demand, but one with a function has work to do before anybody looks at it.
    effect(STRUCTURE, () => field.hasContent.value && field.children);
  },

  extendForm(field, { optionsFrom, computeSettings, resolve, widget }) {
    const options = isString(optionsFrom)
      ? fetchedOptions(field).value
      : optionsFrom && makingOptions(field, () => dataOptions(optionsFrom, field));
    // Options that come and go would keep changing between radios and a select.
    const isList = field.shape.types[0] === "array";
    return {
      ...(options && { options }),
      ...(options && !widget && !isList && { widget: "select" }),
      ...(resolve && resolvedSettings(field)),
      ...(computeSettings && computedSettings(computeSettings, field)),
    };
  },

  startValue(field) {
    const name = field.shape.form.generate;
    if (!name) return;
    return getOwn(field.model.options.functions, name)
      ? guard(() => asJson(call(name, field), field))
      : generators[name]!();
  },

  placeholder: callInPlaceholder,
};
