// The `x-form` settings whose values come from the data or from the host's functions.
import type { Setting } from "../../form/extension.js";
import type { ValueNode } from "../../form/state/node.js";
import { makingOptions } from "../../form/texts/quoting.js";
import { getOwn, isString } from "../../json/value.js";
import { guard } from "../../reactive/events.js";
import { callNow, computedSettings } from "./answers.js";
import { checkFunction, checkGenerator, checkOptionsFrom, checkPaths, checkTransform } from "./check.js";
import { dataOptions } from "./data-options.js";
import { effectWork } from "./effects.js";
import { generators } from "./generate.js";
import { DynamicState } from "./state.js";
import { Task, type Work } from "./task.js";
import { asJson, checkWork, computeWork, optionsWork } from "./values.js";

const stateOf = (node: ValueNode) => node.model.feature(DynamicState);

/** A setting that names a function, which is kept answered for as long as the node has the setting. */
const withTask = (workFor: (name: string, node: ValueNode, retry: () => void) => Work): Setting => ({
  check: checkFunction,
  mayWait: true,
  run(node, name) {
    if (!isString(name)) return;
    const work = workFor(name, node, () => task.retry());
    const task = new Task(node, work, stateOf(node).tasks);
    return task;
  },
});

export const dynamicSettings: Record<string, Setting> = {
  optionsFrom: {
    ...withTask((name, node) => optionsWork(name, node, stateOf(node).optionsOf(node))),
    check: checkOptionsFrom,
    adjust(node, { optionsFrom, widget }) {
      const options = isString(optionsFrom)
        ? stateOf(node).optionsOf(node).value
        : makingOptions(node, () => dataOptions(optionsFrom!, node));
      // Options that come and go would keep changing between radios and a select.
      return widget || node.shape.types[0] === "array" ? { options } : { options, widget: "select" };
    },
  },

  generate: {
    check: checkGenerator,
    startValue(node) {
      const name = node.shape.settings.generate!;
      if (!getOwn(node.model.options.functions, name)) return generators[name]!();
      return guard(() => asJson(callNow(name, node), node));
    },
  },

  compute: withTask(computeWork),

  check: withTask(checkWork),

  effect: withTask((name, node) => effectWork(name, node, () => stateOf(node).isSomeoneEditing)),

  transform: {
    check: checkTransform,
    converter(node) {
      const { from, to } = node.shape.settings.transform!;
      return { toShown: (value) => callNow(from, node, { value }), toStored: (value) => callNow(to, node, { value }) };
    },
  },

  resolve: {
    ...withTask((name, node) => stateOf(node).schemas.workFor(name, node)),
    adjust: (node) => stateOf(node).schemas.settingsFor(node),
  },

  dependsOn: { check: checkPaths },

  // Last, so that its settings go over those that the others bring.
  computeSettings: {
    check: checkFunction,
    adjust: (node, { computeSettings }) => computedSettings(computeSettings!, node),
  },
};
