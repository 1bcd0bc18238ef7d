// Finds mistakes in the dynamic settings when the form is created.
import { appendKey } from "../../json/pointer.js";
import { getOwn, isObject, isString, type Json } from "../../json/value.js";
import { expectKnown } from "../../text/spelling.js";
import { expect, type Checker } from "../conditions/checker.js";
import { generators } from "./generate.js";

const NAMES_FUNCTION = /^(optionsFrom|generate|compute|computeSettings|check|effect|resolve)$/;

/** Checks one setting. True if nothing inside it is left to check. */
export function checkSetting(key: string, value: Json, place: string, { options }: Checker): boolean {
  function checkName(name: Json | undefined, at: string): void {
    expect(isString(name), "the name of a function", at);
    const known = Object.keys({ ...options.functions, ...(key === "generate" && generators) });
    expectKnown(name, known, "function", at, "Add it to options.functions");
  }

  if (key === "optionsFrom" && isObject(value)) {
    for (const [name, path] of Object.entries({ path: value.path, value: ".", label: ".", ...value }))
      if (/^(path|value|label)$/.test(name)) expect(isString(path), "a path", appendKey(place, name));
    return false;
  }
  if (key === "dependsOn") expect(Array.isArray(value) && value.every(isString), "a list of paths", place);
  else if (key === "transform") for (const way of ["from", "to"]) checkName(getOwn(value, way), appendKey(place, way));
  else if (NAMES_FUNCTION.test(key)) checkName(value, place);
  else return false;
  return true;
}
