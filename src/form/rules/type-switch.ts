// An `if` that tests the type of the value itself. Its outcomes are alternatives, as the branches of an `anyOf` are, so
// the one that applies now must not hide the types of the other.
import { allowedTypes, closure, impliedType } from "../../schema/outline.js";
import type { Conditional, Schema } from "../../schema/schema.js";

const typesOf = (schema: Schema | undefined) => schema && allowedTypes(closure(schema));

const switchesIn = (schemas: Schema[]): Conditional[] =>
  schemas.flatMap(({ conditionals }) => conditionals.filter(({ test }) => typesOf(test)));

const partsOf = (outcome: Schema | undefined): Schema[] => (outcome ? closure(outcome) : []);

const covers = (types: string[] | undefined, type: string) =>
  !types || types.includes(type) || (type === "integer" && types.includes("number"));

/** The types that the outcomes of some switches name, at any depth, with all of their subschemas. */
function explore(switches: Conditional[]): { named: Set<string>; inside: Set<Schema> } {
  const [named, inside, found] = [new Set<string>(), new Set<Schema>(), new Set(switches)];
  for (const rule of found) {
    const parts = [...partsOf(rule.then), ...partsOf(rule.else)];
    const types = [typesOf(rule.then) ?? typesOf(rule.test), typesOf(rule.else)];
    for (const type of types.flatMap((list) => list ?? [])) named.add(type);
    for (const part of parts) inside.add(part);
    for (const inner of switchesIn(parts)) found.add(inner);
  }
  return { named, inside };
}

/** The types that a value may have whichever way its switches go, if an outcome narrows them. */
export function switchedTypes(schemas: Schema[], anyType: string[]): string[] | undefined {
  if (!schemas.some(({ conditionals }) => conditionals.length)) return;
  const switches = switchesIn(schemas);
  if (!switches.length) return;
  const { named, inside } = explore(switches);
  if (![...inside].some(({ types, values }) => types ?? values)) return;
  const outside = schemas.filter((schema) => !inside.has(schema));
  const own = allowedTypes(outside);
  // Without an `else`, nothing is said against the types that fail the test.
  const isOpenEnded = !switches.some((rule) => rule.else);
  const others = isOpenEnded && !impliedType(outside) ? anyType : [];
  const types = (isOpenEnded && own) || [...new Set([...named, ...others])].filter((type) => covers(own, type));
  return types.length > 1 ? types : undefined;
}
