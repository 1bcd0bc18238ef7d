// Builds `x-form` conditions, and keeps them as short as a person would write them.
import { isObject, isString, type Json, type JsonObject } from "../../json/value.js";

/** A condition as plain JSON, which the importer can take apart again. */
export type Condition = boolean | JsonObject;

/** A long list goes in as one argument: spreading it could overflow the stack. */
type Members = (Condition | Condition[])[];

function group(key: "all" | "any", given: Members): Condition {
  const neutral = key === "all";
  const flat = given.flat().flatMap((one) => (isObject(one) && one[key] ? (one[key] as Condition[]) : one));
  if (flat.includes(!neutral)) return !neutral;
  const tests = flat.filter(isObject);
  if (tests.length < 2) return tests[0] ?? neutral;
  // Alike tests are built alike, so their keys are in the same order.
  const distinct = new Map(tests.map((one) => [JSON.stringify(one), one]));
  if (tests.some((one) => one.not && distinct.has(JSON.stringify(one.not)))) return !neutral;
  return distinct.size > 1 ? { [key]: [...distinct.values()] } : tests[0]!;
}

export const all = (...members: Members): Condition => group("all", members);
export const any = (...members: Members): Condition => group("any", members);
export const not = (condition: Condition): Condition =>
  isObject(condition) ? ((condition.not as Condition | undefined) ?? { not: condition }) : !condition;

/** Holds when the value at a path is there, and is none of these. */
export const isOtherThan = (path: string, values: Json[]): Condition =>
  all({ path, present: true }, not({ path, in: values }));

/** Holds when the value at a path is not what MSON calls blank. */
export const isAnswered = (path = "."): Condition => isOtherThan(path, [null, "", []]);

/** Every path that a condition reads. */
export const pathsIn = (condition: Json): string[] =>
  typeof condition !== "object" || !condition
    ? []
    : Object.entries(condition).flatMap(([key, inner]) => (key === "path" && isString(inner) ? inner : pathsIn(inner)));

/** Leaves out the members that are undefined, which JSON cannot hold. */
export const compact = (object: Record<string, Json | undefined>): JsonObject =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as JsonObject;
