// Checks the settings that the host's functions return, since a wrong one would throw far from its own field.
import { isContainer, isObject, type Json } from "../../json/value.js";
import { Checker, expect } from "../conditions/checker.js";
import type { Field } from "../field.js";
import { guard } from "../guard.js";
import type { XForm } from "../x-form.js";
import { call } from "./call.js";
import { widgetsOf } from "./resolve.js";

const checkerFor = ({ model: { compiler, options, extensions } }: Field) =>
  new Checker(compiler, options, extensions, widgetsOf.get(compiler)!);

/** Throws unless an answer is a list of options. They may be a server's records, so their other keys are let be. */
export function checkOptions(answer: Json | undefined, name: string, field: Field): void {
  const place = `the result of "${name}"`;
  const checker = checkerFor(field);
  expect(Array.isArray(answer), "a list of options", place);
  for (const option of (answer as Json[]).filter(isObject)) {
    expect("value" in option, 'a list of values, or of objects with "value"', place);
    for (const key of ["label", "hint", "show", "disabled"])
      if (isContainer(option[key])) checker.checkSetting(key, option[key], `${place}/${key}`);
  }
}

/** What a `computeSettings` function gives, without the settings that are wrong. */
export function computedSettings(name: string, field: Field): XForm {
  const isRight = ([key, value]: [string, Json]) => {
    // Any other scalar does no harm: as a condition it counts as true or false.
    const isAtRisk = isContainer(value) || (value && /^(rules|options|generate)$/.test(key));
    if (!isAtRisk) return true;
    const checker = checkerFor(field);
    return guard(() => {
      if (key === "options") checkOptions(value, name, field);
      else checker.checkSetting("", { [key]: value }, `the result of "${name}"`);
      return true;
    });
  };
  const settings = guard(() => Object.entries((call(name, field) ?? {}) as Record<string, Json>));
  return Object.fromEntries(settings?.filter(isRight) ?? []);
}
