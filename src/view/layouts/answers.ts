// "Check your answers": what has been entered so far, with a link to change each.
import type { Field } from "../../model/field.js";
import { labelOf } from "../../model/labels.js";
import { answerText } from "../../model/texts.js";
import { defaultWidget } from "../widgets/index.js";
import type { Widget } from "../widget.js";
import { activeReference, type Part } from "../../model/layout/plan.js";
import { list, liveText, slot } from "../dom.js";
import type { View } from "../view.js";

const widgetOf = (field: Field, view: View): Widget => view.widgets[field.shape.form.widget ?? defaultWidget(field)]!;

/** A field's answer in words. A secret is never written out. */
export function answerOf(field: Field, view: View): string {
  const widget = widgetOf(field, view);
  const text = field.hasContent.value && (widget.answer?.(view.handle(field)) ?? answerText(field));
  return !text ? view.say("notAnswered") : widget === view.widgets.password ? "••••••••" : text;
}

/** Whether a value is shown member by member or row by row, rather than as one answer. */
export function isNested(field: Field, view: View): boolean {
  const hasParts = field.shape.kind === "object" || field.rows.some((row) => /object|array/.test(row.shape.kind));
  return hasParts && !field.shape.options && !widgetOf(field, view).answer;
}

/** The questions at or below a field. A group or a list of groups is listed question by question. */
function questionsOf(field: Field, view: View): Field[] {
  const { shape } = field;
  if (!shape.isVisible || shape.form.widget === "hidden") return [];
  const inner =
    field.hasContent.value && isNested(field, view) ? field.children.flatMap((child) => questionsOf(child, view)) : [];
  return inner[0] ? inner : [field];
}

function drawAnswer(field: Field, view: View): HTMLElement {
  const handle = view.handle(field);
  const label = () => {
    const row = field.lineage.slice(1).find((above) => above.isRow);
    return row ? `${labelOf(row)}: ${labelOf(field)}` : labelOf(field);
  };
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
      liveText(() => answerOf(field, view)),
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

function drawAnswers(fields: () => Field[], view: View): HTMLElement {
  const answers = view.element("dl", "answers");
  list(
    answers,
    () => [...new Set(fields().flatMap((field) => questionsOf(field, view)))],
    (field) => drawAnswer(field, view),
  );
  return answers;
}

export function summary(part: Part, view: View): HTMLElement {
  const { plan } = part;
  const journey = plan.journey;
  if (view.model.options.readOnly) return view.element("div");
  if (!journey) return drawAnswers(() => [...plan.root.fields, ...plan.rest()], view);
  const element = view.element("div", "review");
  const level = `h${(view.options.headingLevel ?? 2) + 1}` as "h3";
  const earlier = () =>
    journey.route
      .slice(
        0,
        journey.route.findIndex((step) => part.isWithin(step)),
      )
      .filter(({ fields }) => fields[0]);
  list(element, earlier, (step) => {
    const heading =
      step.node.title &&
      view.element(
        level,
        "review-title",
        {},
        liveText(() => journey.titleOf(step)),
      );
    // A value that is asked on two pages is listed once.
    const own = () =>
      step.shownParts.flatMap((one) => (one.field && activeReference(one.field) === one ? one.field : []));
    return view.element("div", "", {}, heading, drawAnswers(own, view));
  });
  return element;
}
