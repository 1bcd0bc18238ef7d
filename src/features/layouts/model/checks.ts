// Finds mistakes in a layout when the form is created.
import {
  checkCondition,
  checkMessages,
  checkText,
  expect,
  listOf,
  objectOf,
} from "../../../form/conditions/checker.js";
import type { Check } from "../../../form/conditions/checker.js";
import type { Setting } from "../../../form/extension.js";
import { FormloomError } from "../../../json/error.js";
import { isObject, isString, toList, type Json } from "../../../json/value.js";
import { expectKnown } from "../../../text/spelling.js";

const checkNode: Check = (node, place, checker) => {
  if (isString(node)) return;
  if (!isObject(node) || isString(node.field))
    return checker.checkSettings(node, place, { field: () => {}, reveal: checkReveal });
  const { layoutNodes } = checker.definition;
  expectKnown(node.type, Object.keys(layoutNodes), "layout type", place);
  const { settings = [], check } = layoutNodes[node.type as string]!;
  const known = ["type", "show", "class", ...settings, ...(settings.includes("items") ? ["disabled"] : [])];
  for (const key of Object.keys(node)) expectKnown(key, known, `${node.type} setting`, place);
  checkNodeSettings(node, place, checker);
  check?.(node, place);
};

const checkNodes = listOf(checkNode);

const checkReveal: Check = (reveal, place, checker) => {
  expect(isObject(reveal) && Object.values(reveal).every(Array.isArray), "an object of lists", place);
  objectOf({}, checkNodes)(reveal, place, checker);
};

const each = (names: string[], check: Check) => Object.fromEntries(names.map((name) => [name, check]));

/** A setting's name says what kind of value it has, in any type of node. */
const checkNodeSettings = objectOf({
  ...each(["items", "after"], checkNodes),
  ...each(["show", "disabled", "required", "submit"], checkCondition),
  ...each(
    ["title", "hint", "text", "label", "caption", "button", "panel", "href", "summaryTitle", "summaryLabel"],
    checkText,
  ),
  messages: checkMessages,
  next: listOf(objectOf({ when: checkCondition })),
});

/** How many sets of steps there are in layout nodes that have been checked. */
function countSteps(nodes: Json | undefined): number {
  return toList(nodes).reduce<number>((count, node) => {
    if (!isObject(node)) return count;
    const inner = [node.items, node.after, ...Object.values(node.reveal ?? {})];
    return inner.reduce<number>((sum, more) => sum + countSteps(more), count + Number(node.type === "steps"));
  }, 0);
}

const checkLayout: Check = (layout, place, checker) => {
  (Array.isArray(layout) ? checkNodes : checkNode)(layout, place, checker);
  const sets = countSteps(layout);
  if (sets > 1 || (sets && checker.isNested))
    throw new FormloomError("a form has one set of steps, in the layout of its root", place);
};

export const layoutSettings: Record<string, Setting> = {
  layout: { check: checkLayout },
  summaryLabel: { isFixed: true, check: checkText },
};
