// What an author means by `not`: that a value or a member is ruled out, as it would be by `false`.
import { withDefaultLimits } from "../../json/copy.js";
import type { Json } from "../../json/value.js";
import { closure, memoize } from "../../schema/outline.js";
import { NO_SCOPE, type Schema } from "../../schema/schema.js";
import { Walk } from "../../schema/walk.js";
import { hintSchema } from "./branches.js";

const NOTES = ["title", "description", "$comment", "errorMessage"];

/** The keywords of a schema that could tell one object from another. */
const demandsOf = ({ source }: Schema): string[] =>
  Object.keys(source).filter((key) => !NOTES.includes(key) && !(key === "type" && source.type === "object"));

const acceptsAnything = ({ source, forbidden }: Schema): boolean =>
  !forbidden && Object.keys(source).every((key) => NOTES.includes(key));

/** Whether no value can satisfy a schema, because it is `false` or says so with `not`. */
export const forbidsAll = (schema: Schema): boolean =>
  !!schema.forbidden ||
  (!!(schema.all.length || schema.negated) &&
    closure(schema).some((one) => one.forbidden || one.negated?.some(acceptsAnything)));

/** Whether a `not` in one of these schemas rules out a value. */
export const isRuledOut = (value: Json, schemas: readonly Schema[]): boolean =>
  schemas.some(({ negated }) => negated?.some((denied) => new Walk(withDefaultLimits()).run(denied, value, NO_SCOPE)));

/** What denying a schema says about single members. Denying several members together says nothing of any one. */
function deniedMembers(denied: Schema): [key: string, schema: Schema][] {
  const { all, choices, required, properties } = denied;
  const demands = demandsOf(denied);
  if (demands.length === 1 && all.length === 1) return deniedMembers(all[0]!);
  if (demands.length === 1 && demands[0] === "anyOf") return choices[0]?.branches.flatMap(deniedMembers) ?? [];
  const [key] = required;
  const isAboutOneMember =
    required.size === 1 &&
    demands.every((keyword) => keyword === "required" || keyword === "properties") &&
    [...properties.keys()].every((other) => other === key);
  if (!isAboutOneMember) return [];
  const value = properties.get(key!);
  return [[key!, hintSchema({}, value && !acceptsAnything(value) ? { negated: [value] } : { forbidden: true })]];
}

/** A schema's `not`, said again as `properties`, as far as it can be. */
export const negationHint = memoize((schema: Schema): Schema | null => {
  const members = schema.negated?.flatMap(deniedMembers) ?? [];
  if (!members.length) return null;
  const properties = new Map<string, Schema>();
  for (const [key, hint] of members) {
    const earlier = properties.get(key);
    properties.set(key, earlier ? hintSchema({}, { all: [earlier, hint] }) : hint);
  }
  return hintSchema({}, { properties });
});
