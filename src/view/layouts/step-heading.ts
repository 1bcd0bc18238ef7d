// The heading of a step: its title, or the label of its only question.
import type { Field } from "../../model/field.js";
import { groupOf, type CheckboxesPart } from "../../model/layout/checkboxes.js";
import type { Journey, StepPart } from "../../model/layout/journey.js";
import { activeReference, Part } from "../../model/layout/plan.js";
import type { Child, View } from "../view.js";
import { afterWidget } from "./after-widget.js";
import { drawText, titleOf } from "./parts.js";

const isRevealed = (part?: Part): boolean => !!part && (part.option !== undefined || isRevealed(part.parent));

export const drawTitle = (view: View, words?: Child, parts = "step-title"): HTMLElement =>
  view.element(`h${view.options.headingLevel ?? 2}`, parts, { tabindex: -1 }, words);

/** The only question of an untitled step. */
export function loneQuestion(step: StepPart, journey: Journey): Field | CheckboxesPart | undefined {
  const isAsked = (field: Field) => !isRevealed(activeReference(field)) && field.shape.form.widget !== "hidden";
  const asked = journey.fieldsOf(step).filter(isAsked);
  const [question, another] = new Set(asked.map((field) => groupOf(field) ?? field));
  return step.node.title || another ? undefined : question;
}

/** Makes that question's label the heading, so that nobody hears the same words twice. */
export function promoteQuestion(step: StepPart, journey: Journey, view: View): void {
  const field = loneQuestion(step, journey);
  // A group of checkboxes sees to this itself.
  if (!field || field instanceof Part) return;
  afterWidget(field, view, () => {
    const label = view.placed.get(field)?.wrapper.querySelector(`#${view.handle(field).id}-label`);
    if (!label || label.matches(".fl-step-title > *") || label.querySelector(".fl-step-title")) return;
    const heading = drawTitle(view);
    // HTML allows a heading inside a legend, but only around a label.
    if (label.localName === "legend") {
      heading.append(...label.childNodes);
      label.append(heading);
    } else {
      label.before(heading);
      heading.append(label);
    }
  });
}

export function drawHeading(step: StepPart, view: View): HTMLElement {
  const { title, caption, panel } = step.node;
  const isPanel = panel !== undefined;
  return view.element(
    "div",
    isPanel ? "step-heading panel" : "step-heading",
    {},
    caption && view.element("span", "step-caption", {}, titleOf(step, caption)),
    title && drawTitle(view, titleOf(step, title), isPanel ? "step-title panel-title" : "step-title"),
    panel && drawText(step, panel, view, "panel-body"),
  );
}
