// Builds `x-form` conditions, without the members that decide nothing.
import type { Condition } from "../library/types.js";

/** A long list goes in as one argument: spreading it could overflow the stack. */
type Members = (Condition | undefined | (Condition | undefined)[])[];

function group(given: Members, neutral: boolean): Condition {
  const members = given.flat().filter((one): one is Condition => one !== undefined && one !== neutral);
  if (members.includes(!neutral)) return !neutral;
  return members.length < 2 ? (members[0] ?? neutral) : neutral ? { all: members } : { any: members };
}

/** Holds when every member does. */
export const allOf = (...members: Members): Condition => group(members, true);

/** Holds when at least one member does. */
export const anyOf = (...members: Members): Condition => group(members, false);

/** Holds when the condition does not. */
export const not = (condition: Condition): Condition =>
  typeof condition === "boolean" ? !condition : { not: condition };
