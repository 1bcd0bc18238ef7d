// The heading of a step: its title, or the label of its only question.
import type { Child, Page } from "../../../../dom/page.js";
import type { Field, Journey, LayoutPart, StepPart } from "../../../../form/api.js";
import { afterWidget } from "../../dom/after-widget.js";
import { drawText, drawWords } from "../../dom/parts.js";
import { groupOf, type CheckboxesPart } from "../checkboxes/group.js";

const isRevealed = (part?: LayoutPart): boolean => !!part && (part.option !== undefined || isRevealed(part.parent));

export const drawTitle = (page: Page, words?: Child, parts = "step-title"): HTMLElement =>
  page.element(`h${page.options.headingLevel ?? 2}`, parts, { tabindex: -1 }, words);

/** The only question of an untitled step. */
export function loneQuestion(step: StepPart, journey: Journey): Field | CheckboxesPart | undefined {
  const asked = journey.fieldsOf(step).filter(({ placement, traits }) => !isRevealed(placement) && !traits.isHidden);
  const [question, another] = new Set(asked.map((field) => groupOf(field) ?? field));
  return step.node.title || another ? undefined : question;
}

/** Makes that question's label the heading, so that nobody hears the same words twice. */
export function promoteQuestion(step: StepPart, journey: Journey, page: Page): void {
  const field = loneQuestion(step, journey);
  // A group of checkboxes sees to this itself.
  if (!field || "node" in field) return;
  afterWidget(field, () => {
    const label = page.wrapperOf(field)?.querySelector(`#${page.handle(field).id}-label`);
    if (!label || label.matches(".fl-step-title > *") || label.querySelector(".fl-step-title")) return;
    const heading = drawTitle(page);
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

export function drawHeading(step: StepPart, page: Page): HTMLElement {
  const { title, caption, panel } = step.node;
  const isPanel = panel !== undefined;
  return page.element(
    "div",
    isPanel ? "step-heading panel" : "step-heading",
    {},
    caption && page.element("span", "step-caption", {}, drawWords(step, caption)),
    title && drawTitle(page, drawWords(step, title), isPanel ? "step-title panel-title" : "step-title"),
    panel && drawText(step, panel, page, "panel-body"),
  );
}
