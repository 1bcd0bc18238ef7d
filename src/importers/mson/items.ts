// `$elemMatch`. A `*` in a path could pick another item for each comparison, so the test has to be a schema.
import { splitPointer } from "../../json/pointer.js";
import { isNumber, isObject, type Json, type JsonObject } from "../../json/value.js";
import type { Condition } from "../conditions.js";
import { Unsupported } from "./component.js";

const LIMITS: Record<string, string> = {
  greaterThan: "exclusiveMinimum",
  atLeast: "minimum",
  lessThan: "exclusiveMaximum",
  atMost: "maximum",
};

function toKeywords([operator, operand]: [string, Json]): Json {
  if (operator === "schema") return operand;
  if (operator === "present" || operator === "numeric") return true;
  if (isObject(operand)) throw new Unsupported("$elemMatch cannot compare with another field");
  if (operator === "equals") return { const: operand };
  if (operator === "in") return { enum: operand };
  if (operator === "matches") return { type: "string", pattern: operand };
  if (!isNumber(operand)) throw new Unsupported("$elemMatch can only put numbers in order");
  return { type: "number", [LIMITS[operator]!]: operand };
}

function toSchema(condition: Condition): JsonObject | boolean {
  if (typeof condition === "boolean") return condition;
  if ("not" in condition) return { not: toSchema(condition.not) };
  if ("all" in condition) return { allOf: condition.all.map(toSchema) };
  if ("any" in condition) return { anyOf: condition.any.map(toSchema) };
  const { path, ...tests } = condition as JsonObject;
  const [, ...keys] = splitPointer(`/${path}`);
  return keys.reduceRight<JsonObject>(
    (inner, key): JsonObject =>
      key === "*"
        ? { type: "array", contains: inner }
        : { type: "object", required: [key], properties: { [key]: inner } },
    { allOf: Object.entries(tests).map(toKeywords) },
  );
}

/** Holds when one item of a list meets all of a condition, whose paths start with ".". */
export const someItem = (path: string, condition: Condition): Condition => ({
  path: `${path}/*`,
  schema: toSchema(condition),
});
