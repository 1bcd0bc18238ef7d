// "Check your answers": what has been entered so far, with a link to change each.
import type { Widget, WidgetField } from "../../dom/widget.js";
import { isContainer } from "../../json/value.js";
import type { Field } from "../../model/field.js";
import { guard } from "../../model/guard.js";
import { labelOf } from "../../model/labels.js";
import { boxesOf, groupOf, isTicked, type CheckboxesPart } from "../../model/layout/checkboxes.js";
import type { StepPart } from "../../model/layout/journey.js";
import { inside } from "../../model/paths.js";
import { answerText, textOf } from "../../model/texts.js";
import { activeReference, placingOf, planOf, type Part, type Plan } from "../../model/layout/plan.js";
import { defaultWidget } from "../default-widget.js";
import { derive, list, liveText, slot } from "../dom.js";
import type { View } from "../view.js";

const widgetOf = (field: Field, view: View): Widget =>
  view.widgets[field.shape.form.widget ?? ""] ?? view.widgets[defaultWidget(field)]!;

const isSecret = ({ shape }: Field): boolean =>
  shape.form.widget === "password" || shape.keyword("format") === "password" || shape.keyword("writeOnly") === true;

const holdsSecret = (field: Field): boolean => isSecret(field) || [...field.rows, ...field.members].some(holdsSecret);

/** A field's answer in words. A secret is never written out. */
export function answerOf(field: Field, view: View): string {
  const handle = view.extensions.reduce<WidgetField>(
    (inner, hooks) => hooks.wrap?.(inner, field) ?? inner,
    view.handle(field),
  );
  // A person knows a transformed value as its control shows it, and not as it is stored.
  const isTransformed = field.shape.form.transform && !handle.options && !isContainer(handle.value);
  const text =
    field.hasContent.value &&
    (guard(() => widgetOf(field, view).answer?.(handle)) ?? (isTransformed ? handle.text : answerText(field)));
  return !text ? view.say("notAnswered") : holdsSecret(field) || field.lineage.some(isSecret) ? "••••••••" : text;
}

/** Whether a value is an object or a list of more than plain values. An absent one is not, since it may be endless. */
export const hasParts = (field: Field): boolean =>
  field.shape.kind === "object"
    ? field.hasContent.value || !field.parent
    : field.rows.some((row) => /object|array/.test(row.shape.kind));

/** Whether a value is shown member by member or row by row, rather than as one answer. */
export const isNested = (field: Field, view: View): boolean =>
  hasParts(field) && !field.shape.options && !widgetOf(field, view).answer;

const fieldsIn = (plan: Plan): Field[] => [...plan.root.fields, ...plan.rest()];

/** The questions at or below a field. A group or a list of groups is listed question by question. */
function questionsOf(field: Field, view: View): Field[] {
  const { shape } = field;
  if (!shape.isVisible || shape.form.widget === "hidden") return [];
  if (!isNested(field, view)) return [field];
  const plan = planOf(field);
  const inner = (plan ? fieldsIn(plan) : field.children).flatMap((child) => questionsOf(child, view));
  return inner[0] ? inner : [field];
}

/** The group of checkboxes that a field is listed with, as one answer. */
function titledGroupOf(field: Field): CheckboxesPart | undefined {
  const group = groupOf(field);
  return group?.node.title ? group : undefined;
}

/** What a row says: a field's answer, or the ticked checkboxes of its group, each on a line. */
function rowText(field: Field, view: View): string {
  const group = titledGroupOf(field);
  if (!group) return field.shape.options && groupOf(field) && isTicked(field) ? view.say("yes") : answerOf(field, view);
  const labels = boxesOf(group)
    .filter(isTicked)
    .map((box) => box.shape.text(box.shape.form.summaryLabel) || labelOf(box));
  return labels.join("\n") || view.say("notAnswered");
}

function hasOwnRow(field: Field): boolean {
  const group = titledGroupOf(field);
  return !group || boxesOf(group)[0] === field;
}

/** A question's label, after that of the row or group that it was asked in, since others may have the same. */
function fullLabel(field: Field): string {
  const group = titledGroupOf(field);
  const own = group
    ? textOf(group.node.summaryLabel ?? group.node.title, inside(group.plan.owner))
    : field.shape.text(field.shape.form.summaryLabel) || labelOf(field);
  const [, ...above] = field.lineage;
  const isDrawnGroup = (one: Field, index: number) =>
    !index && one.parent && (placingOf(one)?.own[0] ?? !placingOf(one));
  const groups = above.some(({ isRow }) => isRow) ? above.filter(({ isRow }) => isRow) : above.filter(isDrawnGroup);
  return [...groups.reverse().map(labelOf), own].join(": ");
}

function drawAnswer(field: Field, view: View): HTMLElement {
  const handle = view.handle(field);
  const label = () => fullLabel(field);
  const link = view.element(
    "a",
    "answer-link",
    { href: `#${handle.id}` },
    view.say("change"),
    view.unseen(() => ` ${label()}`),
  );
  link.onclick = (event) => {
    event.preventDefault();
    view.focus(field);
  };
  return view.element(
    "div",
    "answer",
    {},
    view.element("dt", "answer-key", {}, liveText(label)),
    view.element(
      "dd",
      "answer-value",
      {},
      liveText(() => rowText(field, view)),
    ),
    view.element(
      "dd",
      "answer-action",
      {},
      slot(
        () => !field.shape.isReadOnly,
        () => link,
      ),
    ),
  );
}

export function drawAnswers(fields: () => Field[], view: View): HTMLElement {
  const answers = view.element("dl", "answers");
  list(
    answers,
    () => [...new Set(fields().flatMap((field) => questionsOf(field, view)))].filter(hasOwnRow),
    (field) => drawAnswer(field, view),
  );
  return answers;
}

/** The answers of the steps before this one, under their captions or titles. Without steps, those of the whole layout. */
export function summary(part: Part, view: View): HTMLElement {
  const { plan } = part;
  const { journey } = plan;
  if (view.model.options.readOnly) return view.element("div");
  if (!journey) return drawAnswers(() => fieldsIn(plan), view);
  const element = view.element("div", "review");
  const level = `h${(view.options.headingLevel ?? 2) + 1}` as "h3";
  // A value that is asked on two pages is listed once.
  const askedIn = (step: StepPart) =>
    journey.fieldsOf(step).filter((field) => activeReference(field)?.isWithin(step) ?? true);
  const earlier = derive(() => {
    const index = journey.stops.findIndex((step) => part.isWithin(step));
    return journey.stops.slice(0, index < 0 ? undefined : index).filter((step) => askedIn(step)[0]);
  });
  const topicOf = (step?: StepPart) =>
    textOf(step?.node.summaryTitle ?? step?.node.caption ?? step?.node.title, inside(plan.owner));
  list(element, earlier, (step) => {
    const isNewTopic = () => topicOf(step) !== topicOf(earlier()[earlier().indexOf(step) - 1]);
    // Answers that have no heading are set off from the heading before them.
    const heading = slot(
      () => isNewTopic() && (topicOf(step) || true),
      (topic) =>
        topic === true
          ? view.element("div", "review-break", { role: "separator" })
          : view.element(level, "review-title", {}, topic),
    );
    return view.element(
      "div",
      "",
      {},
      heading,
      drawAnswers(() => askedIn(step), view),
    );
  });
  return element;
}
