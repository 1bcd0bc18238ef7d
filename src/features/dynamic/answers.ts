// Checks the settings that the host's functions return, since a wrong one would throw far from its own field.
import { checkCondition, Checker, checkText, expect } from "../../form/conditions/checker.js";
import type { FunctionContext } from "../../form/options.js";
import type { ValueNode } from "../../form/state/node.js";
import { call } from "../../form/work/call.js";
import type { XForm } from "../../form/x-form.js";
import { FormloomError } from "../../json/error.js";
import { isThenable } from "../../json/promises.js";
import { isContainer, isObject, type Json } from "../../json/value.js";
import { guard } from "../../reactive/events.js";

const OPTION_CHECKS = { label: checkText, hint: checkText, show: checkCondition, disabled: checkCondition };

/** The settings that a scalar could break. For any other it does no harm: as a condition it counts as true or false. */
const STRICT = ["rules", "options", "generate"];

const checkerFor = ({ model: { definition } }: ValueNode) => new Checker(definition, definition.compiler);

/** Calls a function whose answer cannot be waited for. */
export function callNow(name: string, node: ValueNode, more?: Partial<FunctionContext>): unknown {
  const answer = call(name, node, more);
  if (isThenable(answer)) throw new FormloomError("must not be async", `options.functions.${name}`);
  return answer;
}

/** Throws unless an answer is a list of options. They may be a server's records, so their other keys are let be. */
export function checkOptions(answer: Json | undefined, name: string, node: ValueNode): void {
  const place = `the result of "${name}"`;
  const checker = checkerFor(node);
  expect(Array.isArray(answer), "a list of options", place);
  for (const option of answer.filter(isObject)) {
    expect("value" in option, 'a list of values, or of objects with "value"', place);
    for (const [key, check] of Object.entries(OPTION_CHECKS))
      if (isContainer(option[key])) check(option[key], `${place}/${key}`, checker);
  }
}

/** What a `computeSettings` function gives, without the settings that are wrong. */
export function computedSettings(name: string, node: ValueNode): XForm {
  const check = (key: string, value: Json) => {
    if (key === "options") checkOptions(value, name, node);
    else node.model.definition.settings[key]?.check?.(value, `the result of "${name}"/${key}`, checkerFor(node));
    return true;
  };
  const isRight = ([key, value]: [string, Json]) => {
    const isAtRisk = isContainer(value) || (!!value && STRICT.includes(key));
    return !isAtRisk || guard(() => check(key, value));
  };
  const settings = guard(() => Object.entries((callNow(name, node) ?? {}) as Record<string, Json>));
  return Object.fromEntries(settings?.filter(isRight) ?? []);
}
