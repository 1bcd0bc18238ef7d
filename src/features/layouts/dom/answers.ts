// "Check your answers": what has been entered so far, with a link to change each.
import { list, slot, textNode } from "../../../dom/drawing.js";
import { lineageOf } from "../../../dom/lineage.js";
import type { Page } from "../../../dom/page.js";
import type { Field, Layout } from "../../../form/api.js";
import { boxesOf, groupOf, isTicked, type CheckboxesPart } from "../nodes/checkboxes/group.js";
import { answerOf, isNested } from "./answer-text.js";

export const fieldsIn = (layout: Layout): Field[] => [...layout.root.fields, ...layout.rest];

/** The questions at or below a field. A group or a list of groups is listed question by question. */
function questionsOf(field: Field, page: Page): Field[] {
  if (!field.visible || field.traits.isHidden) return [];
  if (!isNested(field, page)) return [field];
  const inner = (field.layout ? fieldsIn(field.layout) : field.children).flatMap((child) => questionsOf(child, page));
  return inner.length ? inner : [field];
}

/** The group of checkboxes that a field is listed with, as one answer. */
function titledGroupOf(field: Field): CheckboxesPart | undefined {
  const group = groupOf(field);
  return group?.node.title ? group : undefined;
}

const shortLabel = (field: Field): string => field.resolveText(field.settings.summaryLabel) || field.label;

/** What a row says: a field's answer, or the ticked checkboxes of its group, each on a line. */
function rowText(field: Field, page: Page): string {
  const group = titledGroupOf(field);
  if (group) return boxesOf(group).filter(isTicked).map(shortLabel).join("\n") || page.say("notAnswered");
  return field.options && groupOf(field) && isTicked(field) ? page.say("yes") : answerOf(field, page);
}

function hasOwnRow(field: Field): boolean {
  const group = titledGroupOf(field);
  return !group || boxesOf(group)[0] === field;
}

/** Whether an object has a frame and a label of its own, which it has not if a layout places it member by member. */
function isDrawnWhole(group: Field): boolean {
  const placings = lineageOf(group)
    .slice(1)
    .flatMap(({ layout }) => layout?.placing(group) ?? []);
  return !!group.parent && placings.at(-1) !== "byMembers";
}

/** A question's label, after that of the row or group that it was asked in, since others may have the same. */
function fullLabel(field: Field): string {
  const group = titledGroupOf(field);
  const own = group ? group.text(group.node.summaryLabel ?? group.node.title) : shortLabel(field);
  const above = lineageOf(field).slice(1);
  const rows = above.filter(({ key }) => typeof key === "number").reverse();
  const outer = rows.length ? rows : above.slice(0, 1).filter(isDrawnWhole);
  return [...outer.map(({ label }) => label), own].join(": ");
}

function drawAnswer(field: Field, page: Page): HTMLElement {
  const { element } = page;
  const subject = page.unseen(() => ` ${fullLabel(field)}`);
  const link = element("a", "answer-link", { href: `#${page.handle(field).id}` }, page.say("change"), subject);
  link.onclick = (event) => {
    event.preventDefault();
    page.focus(field);
  };
  const label = textNode(() => fullLabel(field));
  const value = textNode(() => rowText(field, page));
  const action = slot(
    () => !field.readOnly,
    () => link,
  );
  return element(
    "div",
    "answer",
    {},
    element("dt", "answer-key", {}, label),
    element("dd", "answer-value", {}, value),
    element("dd", "answer-action", {}, action),
  );
}

export function drawAnswers(fields: () => readonly Field[], page: Page): HTMLElement {
  const answers = page.element("dl", "answers");
  list(
    answers,
    () => [...new Set(fields().flatMap((field) => questionsOf(field, page)))].filter(hasOwnRow),
    (field) => drawAnswer(field, page),
  );
  return answers;
}
