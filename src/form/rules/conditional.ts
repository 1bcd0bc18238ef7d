// What an `if`, or an entry of `dependencies`, applies to a node.
import { isObject, type Json } from "../../json/value.js";
import { closure, memoize } from "../../schema/outline.js";
import { sometimesApplied, type Conditional, type Schema } from "../../schema/schema.js";
import type { ValueNode } from "../state/node.js";
import type { XForm } from "../x-form.js";
import type { Application } from "./application.js";

/** The keys that a schema describes or requires. */
export const namedKeys = memoize((schema: Schema) => [...new Set([...schema.properties.keys(), ...schema.required])]);

/** The keys that a schema tests, at any depth of logic. */
const testedKeys = memoize((schema: Schema): string[] =>
  closure(schema).flatMap((inner) => [
    ...namedKeys(inner),
    ...[...sometimesApplied(inner), ...(inner.negated ?? [])].flatMap(testedKeys),
  ]),
);

/** Whether a person may be unable to answer a member, in which case its being missing is no error. */
function mayGoUnasked({ source }: Schema): boolean {
  const { show, disabled } = (source["x-form"] ?? {}) as XForm;
  return source.readOnly === true || show !== undefined || disabled !== undefined;
}

/** Whether a member is a question that must be answered, whatever becomes of the conditionals of an application. */
function isRequiredQuestion(key: string, node: ValueNode, application: Application): boolean {
  const around = [...node.schemas.binding.roots];
  for (let next: Application | undefined = application; next; next = next.outer) around.push(next);
  // A requirement that another branch excuses counts only for what is excused with it.
  const counts = (one: Application) => one.branching === application.branching || !one.isExcused;
  const requires = (one: Application) => alwaysRequired(one.schema).has(key) && counts(one);
  return around.some(requires) && !around.some(({ schema }) => unaskedKeys(schema).has(key));
}

const alwaysRequired = memoize((schema: Schema) => new Set(closure(schema).flatMap(({ required }) => [...required])));

const unaskedKeys = memoize((schema: Schema) => {
  const properties = closure(schema).flatMap((one) => [...one.properties]);
  return new Set(properties.filter(([, member]) => closure(member).some(mayGoUnasked)).map(([key]) => key));
});

/**
 * Whether a test is about a required question that has no answer yet. The data is not valid either way, and by the
 * letter of the specification such a test often holds, which would show the fields of every alternative at once.
 */
function isWaiting(test: Schema, value: Json, node: ValueNode, application: Application): boolean {
  if (!isObject(value)) return false;
  const isMissing = (key: string) => !Object.hasOwn(value, key);
  const isOpenQuestion = (key: string) => isMissing(key) && isRequiredQuestion(key, node, application);
  if (closure(test).some((one) => namedKeys(one).some(isOpenQuestion))) return true;
  // Among alternatives, one answer may be enough to decide.
  const tested = testedKeys(test);
  return tested.every(isMissing) && tested.some(isOpenQuestion);
}

/** The application that a conditional adds now, if any. */
export function outcomeOf(rule: Conditional, node: ValueNode, application: Application): Application[] {
  // An object that is not there yet shows the fields that it would have when empty.
  const { value = {} } = node;
  if (isWaiting(rule.test, value, node, application)) return [];
  const holds = application.test(rule.test, value);
  const outcome = holds ? rule.then : rule.else;
  if (!outcome) return [];
  const presupposed = holds ? [...alwaysRequired(rule.test)] : [];
  return [application.inside(outcome, { anchor: testedKeys(rule.test).at(-1), presupposed })];
}
