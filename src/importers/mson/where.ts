// A MongoDB query, as a condition.
import { getOwn, isEqual, isNumber, isObject, isString, toList, toText } from "../../json/value.js";
import type { Json, JsonObject } from "../../json/value.js";
import type { Operand } from "../../library/types.js";
import { allOf, anyOf, isAnswered, isOtherThan, not, type Condition } from "../conditions.js";
import { joinKeys } from "../write.js";
import { Unsupported } from "./component.js";
import { toTimestamp } from "./date-fields.js";
import { someItem } from "./items.js";
import { readRegExp, toPattern } from "./pattern.js";
import { fillTemplates, wholeTemplate, type DataReference, type Reference } from "./scope.js";

/** Says what a dotted path refers to. */
type Resolve = (dotted: string) => Reference;

const ORDER = { $gt: "greaterThan", $gte: "atLeast", $lt: "lessThan", $lte: "atMost" };
const TYPES = { bool: "boolean", int: "integer", long: "integer", double: "number", decimal: "number" };

const isNumeric = ({ kind = "" }: DataReference) => /^(Number|Integer|Money)Field$/.test(kind);
const canBeList = ({ kind = "" }: DataReference) => /^$|^Field$|List|Select|Roles|Collection/.test(kind);

/** An operand with its templates filled. One that names an answer becomes `{ path }`. */
function readOperand(operand: Json, subject: Reference, resolve: Resolve): Json {
  if (Array.isArray(operand)) return operand.map((item) => readOperand(item, subject, resolve));
  if (isObject(operand)) throw new Unsupported("an object cannot be compared as a whole");
  if (!isString(operand)) return operand;
  const whole = wholeTemplate(operand);
  const found = whole === undefined ? undefined : resolve(whole);
  if (found && "measure" in found) throw new Unsupported(`"${whole}" cannot be an operand`);
  if (found) return "path" in found ? { path: found.path } : (found.constant ?? null);
  const text = fillTemplates(operand, (dotted) => {
    const part = resolve(dotted);
    if ("path" in part) throw new Unsupported(`{{${dotted}}} is inside a longer operand`);
    return toText(part.constant);
  });
  return ("path" in subject && /^(Date|Time)Field$/.test(subject.kind ?? "") ? toTimestamp(text) : undefined) ?? text;
}

/** Holds when a text or list has at least so many characters, items or words. */
function reaches({ path, measure }: DataReference, count: number): Condition {
  if (count <= 0) return true;
  if (measure === "words") return { path, matches: `^\\s*(?:\\S+\\s+){${count - 1}}\\S` };
  return { path, schema: { type: ["string", "array"], minLength: count, minItems: count } };
}

function order(subject: Reference, operator: keyof typeof ORDER, limit: Json): Condition {
  if ("constant" in subject) throw new Unsupported(`${operator} needs a field's value`);
  if (!subject.measure)
    return { path: subject.path, [ORDER[operator]]: limit, ...(isNumeric(subject) && { numeric: true }) };
  if (!isNumber(limit)) throw new Unsupported(`"${subject.measure}" can only be compared with a number`);
  const isAbove = reaches(subject, /\$gt$|\$lte/.test(operator) ? Math.floor(limit) + 1 : Math.ceil(limit));
  return operator.startsWith("$g") ? isAbove : not(isAbove);
}

function equals(subject: Reference, operand: Json): Condition {
  if ("constant" in subject)
    return isObject(operand)
      ? equals({ path: `${operand.path}` }, subject.constant ?? null)
      : isEqual(subject.constant ?? null, operand);
  if (subject.measure) return allOf(order(subject, "$gte", operand), order(subject, "$lte", operand));
  const { path } = subject;
  // A cleared field is absent here, where MSON has null or "".
  if (operand === null || operand === "" || isEqual(operand, [])) return not(isAnswered(path));
  // A switch that nobody has touched is off.
  if (operand === false && subject.kind === "BooleanField") return not({ path, equals: true });
  const same = { equals: operand as Operand, ...(isNumeric(subject) && { numeric: true }) };
  return anyOf(
    { path, ...same },
    canBeList(subject) && !Array.isArray(operand) && { path: `${path}/*`, ...same },
    isObject(operand) && allOf(not(isAnswered(path)), not(isAnswered(`${operand.path}`))),
  );
}

function hasType(path: string, name: Json): Condition {
  const type = getOwn<string>(TYPES, toText(name)) ?? toText(name);
  if (!["string", "number", "integer", "boolean", "array", "object", "null"].includes(type))
    throw new Unsupported(`$type ${type}`);
  return { path, schema: { type } };
}

function applyOperator(subject: Reference, operator: string, tests: JsonObject, resolve: Resolve): Condition {
  const given = tests[operator]!;
  const operand = () => readOperand(given, subject, resolve);
  const each = () => toList(operand()).map((item) => equals(subject, item));
  const data = () => {
    if ("constant" in subject || subject.measure) throw new Unsupported(`${operator} needs a field's value`);
    return subject.path;
  };
  const isIn = () => {
    const list = operand();
    return isObject(list) ? { path: data(), in: list as Operand } : anyOf(each());
  };
  switch (operator) {
    case "$eq":
      return equals(subject, operand());
    case "$ne":
      return not(equals(subject, operand()));
    case "$gt":
    case "$gte":
    case "$lt":
    case "$lte":
      return order(subject, operator, operand());
    case "$in":
      return isIn();
    case "$nin":
      return not(isIn());
    case "$all":
      return allOf(each());
    case "$not":
      return not(test(subject, isString(given) ? { $regex: given } : given, resolve));
    case "$exists":
      return (given ? allOf : not)(
        "constant" in subject ? subject.constant !== undefined : isOtherThan(data(), [null]),
      );
    case "$type":
      return anyOf(toList(given).map((name) => hasType(data(), name)));
    case "$size":
      return equals({ path: data(), measure: "length" }, operand());
    case "$options":
      return true;
    case "$regex": {
      const source = operand();
      if (!isString(source)) throw new Unsupported("$regex must be a fixed pattern");
      const matches = toPattern(readRegExp(source, toText(tests.$options ?? "")));
      return anyOf({ path: data(), matches }, canBeList(subject as DataReference) && { path: `${data()}/*`, matches });
    }
    case "$mod": {
      const [divisor, remainder] = toList(operand());
      if (!isNumber(divisor) || divisor <= 0 || remainder !== 0)
        throw new Unsupported("$mod needs a divisor above 0 and a remainder of 0");
      return { path: data(), numeric: true, schema: { type: "number", multipleOf: divisor } };
    }
    case "$elemMatch": {
      const inItem: Resolve = (dotted) => ({ path: `./${joinKeys(dotted.split("."))}`, kind: "item" });
      const isOnItem = isObject(given) && Object.keys(given).every((key) => /^\$(?!and|or|nor)/.test(key));
      return someItem(data(), isOnItem ? test({ path: ".", kind: "item" }, given, resolve) : where(given, inItem));
    }
    default:
      throw new Unsupported(`${operator} has no equivalent`);
  }
}

function test(subject: Reference, tests: Json, resolve: Resolve): Condition {
  if (!isObject(tests)) return equals(subject, readOperand(tests, subject, resolve));
  return allOf(Object.keys(tests).map((operator) => applyOperator(subject, operator, tests, resolve)));
}

/** Turns a query into a condition. Throws `Unsupported` if any part of it has no equivalent. */
export function where(query: Json | undefined, resolve: Resolve, prefix = ""): Condition {
  if (!isObject(query)) throw new Unsupported("a query must be an object");
  const convert = ([key, value]: [string, Json]): Condition => {
    const members = () => toList(value).map((member) => where(member, resolve, prefix));
    if (key === "$and") return allOf(members());
    if (key === "$or") return anyOf(members());
    if (key === "$nor" || key === "$not") return not(anyOf(members()));
    if (key.startsWith("$")) throw new Unsupported(`${key} has no equivalent`);
    const isNested = isObject(value) && Object.keys(value).some((inner) => !inner.startsWith("$"));
    return isNested ? where(value, resolve, `${prefix}${key}.`) : test(resolve(prefix + key), value, resolve);
  };
  return allOf(Object.entries(query).map(convert));
}
