// An element's `rule`, as an `x-form` condition.
import { getOwn, isContainer, isObject, isString, toList, type Json, type JsonObject } from "../../json/value.js";
import { allOf, anyOf, not, type Condition } from "../conditions.js";
import { LooseSchema } from "../loose.js";
import { Output } from "../output.js";
import { inline } from "../settings.js";
import { eachSubschema } from "../subschemas.js";
import { joinKeys } from "../write.js";
import type { Job, Located } from "./job.js";
import { keysOfScope } from "./scopes.js";

/** For each effect: the setting that it decides, and whether that is on while the condition holds. */
const EFFECTS = new Map<Json | undefined, [setting: "show" | "disabled", isOn: boolean]>([
  ["SHOW", ["show", true]],
  ["HIDE", ["show", false]],
  ["DISABLE", ["disabled", true]],
  ["ENABLE", ["disabled", false]],
  ["READONLY", ["disabled", true]],
  ["WRITABLE", ["disabled", false]],
]);

/** More references than this, one inside another, are taken for a loop. */
const MOST_REFERENCES = 100;

/** Spells the path to some keys of the value in hand. */
export type PathTo = (keys: string[]) => string;

/** From a layout node, whose paths start inside the value in hand. */
export const fromLayout: PathTo = (keys) => joinKeys(keys) || ".";

/** From a field that is so many levels below the value in hand, and whose paths start beside itself. */
export const fromField =
  (depth: number): PathTo =>
  (keys) =>
    depth && keys.length
      ? "../".repeat(depth - 1) + joinKeys(keys)
      : joinKeys([".", ...Array<string>(depth).fill(".."), ...keys]);

/** JSON Forms validates a missing value too. It has no type and equals nothing, and other keywords pass it over. */
function passesMissing(schema: Json | undefined): boolean {
  if (!isObject(schema)) return schema !== false;
  if (["type", "const", "enum"].some((keyword) => keyword in schema)) return false;
  const passed = (keyword: string) => toList(schema[keyword]).filter(passesMissing).length;
  return (
    passed("allOf") === toList(schema.allOf).length &&
    (!schema.anyOf || passed("anyOf") > 0) &&
    (!schema.oneOf || passed("oneOf") === 1) &&
    !passed("not") &&
    (schema.if === undefined || passesMissing(passed("if") ? schema.then : schema.else))
  );
}

/** A condition's schema is a document of its own, but in a form its references would lead into the form's schema. */
function standAlone(source: JsonObject, place: string, job: Job): JsonObject {
  const output = new Output();
  const document = new LooseSchema(source, output);
  for (const warning of output.warnings) job.warn(warning.place.replace("#", place), warning.message);
  const schema = document.copy(document.root);
  let followed = 0;
  eachSubschema(schema, (part) => {
    while (document.targetOf(part) && followed++ < MOST_REFERENCES) inline(document, part);
    if (part.$ref) job.warn(place, "A reference in it cannot be followed to its end, so that part always holds.");
    delete part.$ref;
  });
  return schema;
}

function schemaCondition(condition: JsonObject, path: string, place: string, job: Job): Condition {
  const written = condition.schema;
  const schema = isObject(written) ? standAlone(written, `${place}/schema`, job) : written !== false;
  const [only, ...others] = Object.keys(schema);
  const value = getOwn(schema, only ?? "")!;
  let test: Condition = { path, schema };
  // As an operand, an object would be taken for a path.
  if (!others.length && only === "const" && !isObject(value)) test = { path, equals: value };
  if (!others.length && only === "enum") test = { path, in: value as Json[] };
  return anyOf(test, !condition.failWhenUndefined && passesMissing(schema) && { path, present: false });
}

function conditionOf(condition: Json | undefined, place: string, pathTo: PathTo, job: Job): Condition {
  const { type, scope, conditions, expectedValue, validate, schema } = isObject(condition)
    ? condition
    : ({} as JsonObject);
  const path = pathTo(isString(scope) ? keysOfScope(scope) : []);
  if (type === "AND" || type === "OR")
    return (type === "AND" ? allOf : anyOf)(
      toList(conditions).map((inner, index) => conditionOf(inner, `${place}/conditions/${index}`, pathTo, job)),
    );
  if (type === "LEAF") {
    if (expectedValue === undefined) return { path, present: false };
    return !isContainer(expectedValue) && { path, equals: expectedValue };
  }
  if (schema !== undefined) return schemaCondition(condition as JsonObject, path, place, job);
  if (typeof validate === "function") throw new UnreadableRule(`${place}/validate`);
  return true;
}

/** Its message is the place of a condition that is code. */
class UnreadableRule extends Error {}

/** What an element's rule makes of one setting. Undefined if it has no rule for that. */
export function ruleFor(setting: "show" | "disabled", { element, place }: Located, pathTo: PathTo, job: Job) {
  const { rule } = element;
  if (!rule) return;
  const [decided, isOn] = EFFECTS.get(getOwn(rule, "effect")) ?? [];
  if (!decided) job.warn(`${place}/rule/effect`, "This effect is not known, so the rule is left out.");
  if (decided !== setting) return;
  try {
    const condition = conditionOf(getOwn(rule, "condition"), `${place}/rule/condition`, pathTo, job);
    return isOn ? condition : not(condition);
  } catch (error) {
    if (!(error instanceof UnreadableRule)) throw error;
    job.warn(error.message, "A function cannot be carried over, so the rule is left out. Write it as a schema.");
  }
}
