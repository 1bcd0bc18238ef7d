// Builds `x-form` conditions, and keeps them as short as a person would write them.
import { isEqual, isObject, type Json, type JsonObject } from "../../json/value.js";

export type Condition = boolean | JsonObject;

function group(key: "all" | "any", conditions: Condition[]): Condition {
  const neutral = key === "all";
  const members = conditions
    .flatMap<Condition>((one) => (isObject(one) && one[key] ? (one[key] as Condition[]) : one))
    .filter((one, index, list) => one !== neutral && list.findIndex((other) => isEqual(one, other)) === index);
  if (members.some((one) => one === !neutral || members.some((other) => isEqual(other, not(one))))) return !neutral;
  return members.length > 1 ? { [key]: members } : (members[0] ?? neutral);
}

export const all = (...conditions: Condition[]): Condition => group("all", conditions);
export const any = (...conditions: Condition[]): Condition => group("any", conditions);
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
    : Object.entries(condition).flatMap(([key, inner]) => (key === "path" ? `${inner}` : pathsIn(inner)));

/** Leaves out the members that are undefined, which JSON cannot hold. */
export const compact = (object: Record<string, Json | undefined>): JsonObject =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as JsonObject;
