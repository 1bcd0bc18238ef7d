// Builds `x-form` conditions, and keeps them as short as a person would write them.
import type { Json } from "../json/value.js";
import type { Condition } from "../library/types.js";

export type { Condition };

/** A long list goes in as one argument: spreading it could overflow the stack. */
type Members = (Condition | undefined | (Condition | undefined)[])[];

const MOST_COMPARED = 50;

/** The members of an `all` or a plain `any`, and else the condition itself. */
function membersOfGroup(key: "all" | "any", condition: Condition): readonly Condition[] {
  if (typeof condition === "boolean" || "count" in condition) return [condition];
  return (condition as Partial<Record<typeof key, readonly Condition[]>>)[key] ?? [condition];
}

/**
 * What two conditions share if they are the same. Alike tests are built alike, so their keys are in the same order. A
 * large one is only ever itself: its parts may be shared, and writing them out could take exponential time.
 */
function identityOf(condition: Condition): unknown {
  const parts = [condition];
  for (const part of parts) {
    if (typeof part === "boolean") continue;
    const inner =
      "not" in part
        ? [part.not]
        : "all" in part
          ? part.all
          : "any" in part
            ? part.any
            : "exactly" in part
              ? part.exactly
              : [];
    if (parts.length + inner.length > MOST_COMPARED) return condition;
    parts.push(...inner);
  }
  return JSON.stringify(condition);
}

function group(key: "all" | "any", given: Members): Condition {
  const neutral = key === "all";
  const members = given.flat().flatMap((one) => membersOfGroup(key, one ?? neutral));
  if (members.includes(!neutral)) return !neutral;
  const tests = members.filter((one) => typeof one !== "boolean");
  if (tests.length < 2) return tests[0] ?? neutral;
  const distinct = new Map(tests.map((one) => [identityOf(one), one]));
  if (tests.some((one) => "not" in one && distinct.has(identityOf(one.not)))) return !neutral;
  const kept = [...distinct.values()];
  return kept.length < 2 ? kept[0]! : neutral ? { all: kept } : { any: kept };
}

/** Holds when every member does. */
export const allOf = (...members: Members): Condition => group("all", members);

/** Holds when at least one member does. */
export const anyOf = (...members: Members): Condition => group("any", members);

/** Holds when the condition does not. */
export const not = (condition: Condition): Condition =>
  typeof condition === "boolean" ? !condition : "not" in condition ? condition.not : { not: condition };

/** Holds when the value at a path is there, and is none of these. */
export const isOtherThan = (path: string, values: Json[]): Condition =>
  allOf({ path, present: true }, not({ path, in: values }));

/** Holds when the value at a path is there, and is not null, "" or []. */
export const isAnswered = (path = "."): Condition => isOtherThan(path, [null, "", []]);
