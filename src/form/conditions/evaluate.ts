import { fromToday, type DateUnit } from "../../json/today.js";
import { isEqual, isObject, isString, toText, type Json } from "../../json/value.js";
import { toRegExp } from "../../schema/pattern.js";
import { compileInside } from "../../schema/compile.js";
import { NO_SCOPE } from "../../schema/schema.js";
import { Walk } from "../../schema/walk.js";
import { nodesAt, type Context } from "./paths.js";
import type { Comparison, Condition } from "../x-form.js";

type Operator = (value: Json, operand: Json, context: Context) => boolean;

const has = (list: Json, item: Json) => Array.isArray(list) && list.some((one) => isEqual(one, item));

const onText =
  (test: (text: string, part: string) => boolean): Operator =>
  (value, operand) =>
    typeof value !== "object" && test(toText(value), toText(operand));

const inOrder =
  (test: (value: number, limit: number) => boolean): Operator =>
  (value, operand) =>
    typeof value === typeof operand && typeof value !== "object" && test(value as number, operand as number);

export const operators: Record<string, Operator> = {
  equals: isEqual,
  in: (value, list) => has(list, value),
  contains: (value, part) => (isString(value) ? value.includes(toText(part)) : has(value, part)),
  startsWith: onText((text, part) => text.startsWith(part)),
  endsWith: onText((text, part) => text.endsWith(part)),
  matches: onText((text, pattern) => toRegExp(pattern)!.test(text)),
  greaterThan: inOrder((value, limit) => value > limit),
  lessThan: inOrder((value, limit) => value < limit),
  atLeast: inOrder((value, limit) => value >= limit),
  atMost: inOrder((value, limit) => value <= limit),
  present: (_, isWanted) => !!isWanted,
  schema(value, source, { node }) {
    const { compiler, limits } = node.model.definition;
    return new Walk(limits).run(compileInside(compiler, compiler.root, source, ""), value, NO_SCOPE);
  },
};

/** Text that is a plain decimal number, as that number. Anything else as it is. */
const asNumber = (value: Json): Json =>
  Array.isArray(value)
    ? value.map(asNumber)
    : isString(value) && /^-?(\d+(\.\d*)?|\.\d+)$/.test(value)
      ? +value
      : value;

/** What an operand stands for. */
function valuesOf(operand: Json, context: Context): (Json | undefined)[] {
  if (!isObject(operand)) return [operand];
  if (isString(operand.path)) return nodesAt(operand.path, context).map((node) => node.value);
  return [fromToday(operand.today as number, operand.unit as DateUnit)];
}

function compare({ path = ".", numeric, ...tests }: Comparison, context: Context, operands: Context): boolean {
  const values = nodesAt(path, context).flatMap(({ value }) => (value === undefined ? [] : [value]));
  if (!values.length) return tests.present === false;
  const read = numeric ? asNumber : (value: Json) => value;
  const passes = (value: Json, [name, written]: [string, unknown]) => {
    const candidates = name === "schema" ? [written as Json] : valuesOf(written as Json, operands);
    return candidates.some((operand) => operand !== undefined && operators[name]!(read(value), read(operand), context));
  };
  return values.some((value) => Object.entries(tests).every((test) => passes(value, test)));
}

/** Whether a condition holds now. The caller comes to depend on the values that decided it, and no others. */
export function holds(condition: Condition, context: Context, operands = context): boolean {
  const test = (inner: Condition) => holds(inner, context, operands);
  if (typeof condition === "boolean") return condition;
  if ("not" in condition) return !test(condition.not);
  if ("all" in condition) return condition.all.every(test);
  if ("any" in condition) return condition.any.filter(test).length >= (condition.count ?? 1);
  if ("exactly" in condition) return condition.exactly.filter(test).length === (condition.count ?? 1);
  return compare(condition, context, operands);
}
