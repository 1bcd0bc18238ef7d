// Form Builder's conditions, as those of `x-form`.
import { appendKey } from "../../json/pointer.js";
import { getOwn, isObject, isString, type Json } from "../../json/value.js";
import type { Comparison, Condition, Operand } from "../../library/types.js";
import { allOf, anyOf, not } from "../conditions.js";
import { numberIn } from "../read.js";
import { escapePattern } from "../write.js";
import { listOf, stringOf, type Instance, type Service } from "./service.js";

/** The keys in a name such as `offence[2].type`. Form Builder counts rows from 1, and the data from 0. */
export const keysOfName = (name: string): string[] =>
  [...name.replace(/^\$\./, "").matchAll(/\[(\d+)\]|\[['"]?([^[\]]*?)['"]?\]|[^.[]+/g)].map(([whole, row, inner]) =>
    row ? `${Number(row) - 1}` : inner?.startsWith("#") ? "*" : (inner ?? whole),
  );

/** The path of an answer from the root. */
export const pathOf = (name: string): string => keysOfName(name).reduce<string>(appendKey, "");

type Order = "greaterThan" | "lessThan" | "atLeast" | "atMost";

/** Each operator of order, with ours and its opposite. */
const ORDERS: Record<string, [Order, Order]> = {
  greaterThan: ["greaterThan", "atMost"],
  lessThan: ["lessThan", "atLeast"],
  greaterThanOrEqual: ["atLeast", "lessThan"],
  lessThanOrEqual: ["atMost", "greaterThan"],
};

/** A pattern as the server reads it, or undefined if it is none. */
export function toRegExp(pattern: string): RegExp | undefined {
  try {
    return new RegExp(pattern);
  } catch {
    return undefined;
  }
}

const literally = (text: Json) => escapePattern(stringOf(text));

/** The operators that test text, as patterns. */
const PATTERNS: Record<string, (value: Json) => string> = {
  startsWith: (value) => `^${literally(value)}`,
  endsWith: (value) => `${literally(value)}$`,
  includes: literally,
  match: stringOf,
};

/** The test of one answer, or undefined if it cannot be made. */
function compare(path: string, operator: string, value: Operand | undefined): Condition | undefined {
  if (operator === "defined") return { path, present: true };
  if (operator === "isTrue") return { path, equals: true };
  if (operator === "same") {
    const [each, first] = [`${path}/*`, { path: `${path}/0` }];
    const differs = anyOf({ path: each, lessThan: first }, { path: each, greaterThan: first });
    return allOf({ path, present: true }, not(differs));
  }
  if (value === undefined) return;
  if (operator === "is" || operator === "equals") return { path, equals: value };
  if (operator === "includes") return { path, contains: value };
  if (operator === "startsWith" || operator === "endsWith") return { path, [operator]: value };
  if (operator === "match" && isString(value) && toRegExp(value)) return { path, matches: value };
  const multipleOf = numberIn(value) ?? 0;
  if (operator === "multipleOf" && multipleOf > 0) return { path, schema: { type: "number", multipleOf } };
}

/** Holds when some answer at a path fails a test, or undefined if that cannot be said. */
function someFail(test: Comparison, operator: string, value: Json): Condition | undefined {
  const pattern = getOwn<(value: Json) => string>(PATTERNS, operator)?.(value);
  if (test.present) return false;
  if (isObject(value)) return;
  const schema = pattern ? { pattern } : "equals" in test ? { const: test.equals } : test.schema;
  return schema ? { path: test.path, schema: { not: schema } } : undefined;
}

function expressionAt(name: string, expression: Instance, owner: Instance, service: Service): Condition {
  const { valueType, identifierMatchAll } = expression;
  const operator = stringOf(expression.operator).replace(/EqualTo$/, "Equal");
  const path = pathOf(name);
  const literal = isObject(expression.value) ? undefined : (expression.value as Operand | undefined);
  const value = valueType === "input" ? { path: pathOf(stringOf(expression.value)) } : literal;
  const keys = keysOfName(name);
  if (!keys[1] && !service.controls.has(name))
    service.warn(owner, `A condition reads "${name}", which no control is named.`);
  if (name.includes("[#")) service.warn(owner, `"${name}" is tested in every row, and not only in the current one.`);
  const orders = getOwn<[Order, Order]>(ORDERS, operator);
  if (orders && value !== undefined) {
    const inOrder = (order: Order) => ({ path, [order]: value, numeric: true });
    return allOf(inOrder(orders[0]), !identifierMatchAll || not(inOrder(orders[1])));
  }
  const test = compare(path, operator, value);
  if (!test)
    service.warn(owner, `The test "${operator}" of "${name}" is unknown or has no usable value, so it is false.`);
  if (!test || !identifierMatchAll || !keys.includes("*")) return test ?? false;
  const fails = someFail(test as Comparison, operator, value as Json);
  if (fails === undefined) service.warn(owner, `"${name}" passes if any row does, and not only if all do.`);
  return allOf(test, not(fails ?? false));
}

function toExpression(expression: Instance, owner: Instance, service: Service): Condition {
  const identifier = stringOf(expression.identifier);
  if (!identifier || expression.identifierType === "feature" || expression.valueType === "feature") {
    service.warn(owner, "A condition reads a feature flag or has no identifier, so it is false.");
    return false;
  }
  const pattern = getOwn<(value: Json) => string>(PATTERNS, stringOf(expression.identifierMatchType))?.(identifier);
  if (!pattern) return expressionAt(identifier, expression, owner, service);
  const names = [...service.controls.keys()].filter((name) => toRegExp(pattern)?.test(name));
  const tests = names.map((name) => expressionAt(name, expression, owner, service));
  if (!expression.identifierMatchAll) return anyOf(tests);
  const passes = names.map((name, index) => anyOf({ path: pathOf(name), present: false }, tests[index]!));
  return allOf(anyOf(tests), passes);
}

/** Translates a condition. Warnings name `owner`. */
export function toCondition(source: Json | undefined, owner: Instance, service: Service): Condition {
  if (!isObject(source)) return source === true;
  const members = (list: Json) => [list].flat().map((member) => toCondition(member, owner, service));
  const count = numberIn(source.conditionsMet) || 1;
  let condition: Condition = false;
  if (source.operator) condition = toExpression(source, owner, service);
  else if (source.exactly) condition = { exactly: members(source.exactly), count };
  else if (source.any) condition = count > 1 ? { any: members(source.any), count } : anyOf(members(source.any));
  else if (source.all) condition = allOf(members(source.all));
  return source.negated ? not(condition) : condition;
}

/** When something is shown: its own `show`, and one of its members' if all of them have one. Undefined for always. */
export function showOf(instance: Instance, service: Service): Condition | undefined {
  const own = (instance.show ?? undefined) === undefined ? undefined : toCondition(instance.show, instance, service);
  const members = listOf(instance.components ?? instance.items).map((member) => showOf(member, service));
  const isDerived = members.length > 0 && !members.includes(undefined);
  return isDerived ? allOf(own, anyOf(members)) : own;
}
