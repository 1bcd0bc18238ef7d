import { FormloomError } from "../../json/error.js";
import { appendKey } from "../../json/pointer.js";
import { getOwn, isObject, isString, toList, type Json } from "../../json/value.js";
import { expectKnown } from "../../text/spelling.js";
import { eachItem, expect, type Checker } from "../conditions/checker.js";
import type { ModelHooks } from "../extension.js";
import type { FieldNode } from "../x-form.js";
import { groupSettings } from "./checkboxes.js";
import { activeReference, placingOf, planOf } from "./plan.js";

/** What each type of node takes besides `type`, `show` and `class`. */
const NODE_SETTINGS: Record<string, string[]> = {
  section: ["items", "title", "hint"],
  columns: ["items", "spans"],
  tabs: ["items"],
  fold: ["items", "title", "open"],
  content: ["text", "look"],
  checkboxes: ["items", "title", "hint", "summaryLabel", "required", "messages"],
  button: ["name", "label", "href", "submit", "disabled"],
  steps: ["items", "progress"],
  step: [
    "items",
    "id",
    "title",
    "caption",
    "button",
    "next",
    "submit",
    "end",
    "after",
    "panel",
    "summaryTitle",
    "aside",
  ],
  summary: [],
};

const LOOKS = ["lede", "inset", "warning", "panel", "masthead", "banner", "footer"];

function checkNode(node: Json, place: string, checker: Checker): void {
  if (isString(node)) return;
  if (!isObject(node) || isString(node.field)) return checker.checkForm(node, place, ["field", "reveal"]);
  expectKnown(node.type, Object.keys(NODE_SETTINGS), "layout type", place);
  const known = ["type", "show", "class", ...NODE_SETTINGS[node.type as string]!];
  for (const key of Object.keys(node)) expectKnown(key, known, `${node.type} setting`, place);
  if (node.look !== undefined) expectKnown(node.look, LOOKS, "look", place);
  const isSpan = (span: Json) => Number.isInteger(span) && Number(span) >= 1 && Number(span) <= 12;
  if (node.spans !== undefined && !(Array.isArray(node.spans) && node.spans.every(isSpan)))
    throw new FormloomError("spans must be a list of whole numbers from 1 to 12", place);
  if (node.type === "button" && !(isString(node.name) && node.label))
    throw new FormloomError("a button needs a name and a label", place);
  if (node.submit && node.href !== undefined) throw new FormloomError("a button cannot both submit and link", place);
  checker.checkSetting("", node, place);
  if (node.type === "steps") checkSteps(toList(node.items ?? []), appendKey(place, "items"));
}

function checkSteps(steps: readonly Json[], place: string): void {
  const ids = steps.map((step) => getOwn<string>(step, "id")!);
  for (const [index, step] of steps.entries()) {
    const [id, at] = [ids[index], appendKey(place, index)];
    if (getOwn(step, "type") !== "step" || !isString(id) || !id)
      throw new FormloomError('must have type "step" and an id', at);
    if (ids.indexOf(id) < index) throw new FormloomError(`the id "${id}" is used twice`, at);
    for (const jump of getOwn<Json[]>(step, "next") ?? [])
      expectKnown(getOwn(jump, "step"), ids.slice(index + 1), "later step", at);
  }
}

/** How many sets of steps there are in layout nodes that have been checked. */
function countSteps(nodes: Json | undefined): number {
  return toList(nodes).reduce<number>((count, node) => {
    if (!isObject(node)) return count;
    const inner = [node.items, node.after, ...Object.values(node.reveal ?? {})];
    return inner.reduce<number>((sum, more) => sum + countSteps(more), count + Number(node.type === "steps"));
  }, 0);
}

/** What layouts mean for the data, with or without a page. */
export const layoutHooks: ModelHooks = {
  settings: ["layout", "hideLabel", "summaryLabel", "optionalText", "addLabel", "removeLabel"],

  checkSetting(key, value, place, checker) {
    const checkNodes = (nodes: Json, at: string) =>
      eachItem(nodes, at, (node, inner) => checkNode(node, inner, checker));
    if (/^(layout|items|after)$/.test(key)) checkNodes(value, place);
    const sets = key === "layout" ? countSteps(value) : 0;
    if (sets > 1 || (sets && checker.isNested))
      throw new FormloomError("a form has one set of steps, in the layout of its root", place);
    if (key === "reveal") {
      expect(isObject(value) && Object.values(value).every(Array.isArray), "an object of lists", place);
      for (const [option, nodes] of Object.entries(value!)) checkNodes(nodes, appendKey(place, option));
    }
    return /^(layout|items|after|reveal)$/.test(key);
  },

  extendForm(field) {
    const placing = placingOf(field);
    if (!placing) return;
    // An object that is placed member by member comes and goes with those members.
    if (!placing.own[0]) return placing.inner.some(({ isShown }) => isShown) ? undefined : { show: false };
    const part = activeReference(field);
    if (!part) return { show: false };
    const { field: _path, reveal: _reveal, show: _show, ...settings } = part.node as FieldNode;
    return { ...settings, ...groupSettings(field) };
  },

  arrange(field) {
    const plan = planOf(field);
    // An object that is placed member by member can still have faults of its own.
    return plan && [...new Set([...plan.root.fields, ...field.children])];
  },

  steps({ root }) {
    const journey = planOf(root)?.journey;
    return journey?.stops.map((step) => ({ id: step.node.id, title: journey.titleOf(step) })) ?? [];
  },
};
