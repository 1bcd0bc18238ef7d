// Finds mistakes in the dynamic settings when the form is created.
import { checkCondition, checkPath, expect, objectOf, type Check } from "../../form/conditions/checker.js";
import { appendKey } from "../../json/pointer.js";
import { getOwn, isObject, isString } from "../../json/value.js";
import { expectKnown } from "../../text/spelling.js";
import { generators } from "./generate.js";

const checkName =
  (builtIn: object): Check =>
  (name, place, { definition }) => {
    expect(isString(name), "the name of a function", place);
    const known = Object.keys({ ...definition.options.functions, ...builtIn });
    expectKnown(name, known, "function", place, "Add it to options.functions");
  };

export const checkFunction = checkName({});

export const checkGenerator = checkName(generators);

export const checkTransform: Check = (transform, place, checker) => {
  for (const way of ["from", "to"]) checkFunction(getOwn(transform, way) ?? null, appendKey(place, way), checker);
};

export const checkOptionsFrom: Check = (source, place, checker) => {
  if (!isObject(source)) return checkFunction(source, place, checker);
  const checkMembers = objectOf({ path: checkPath, value: checkPath, label: checkPath, where: checkCondition });
  checkMembers({ path: null, ...source }, place, checker);
};

export const checkPaths: Check = (paths, place) =>
  expect(Array.isArray(paths) && paths.every(isString), "a list of paths", place);
