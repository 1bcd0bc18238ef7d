import { list, onStop, slot } from "../../../../dom/drawing.js";
import type { Page } from "../../../../dom/page.js";
import type { Journey, StepPart, StepsNode } from "../../../../form/api.js";
import { FormloomError } from "../../../../json/error.js";
import { appendKey } from "../../../../json/pointer.js";
import { getOwn, isString, toList, type Json } from "../../../../json/value.js";
import { untracked } from "../../../../reactive/signals.js";
import { expectKnown } from "../../../../text/spelling.js";
import type { BuiltInNode } from "../../dom/parts.js";
import { drawHeading } from "../step/heading.js";
import { drawQuestions, drawStepPage } from "../step/page.js";

/** Every step that has answers, one below another. */
function drawAllSteps(journey: Journey, page: Page): HTMLElement {
  const element = page.element("div", "steps");
  const drawStep = (step: StepPart) =>
    page.element("div", "step", {}, step.node.title && drawHeading(step, page), drawQuestions(step, journey, page));
  list(element, () => journey.stops.filter((step) => journey.fieldsOf(step).length), drawStep);
  return element;
}

/** No page load tells a screen reader that the page has changed, so focus has to. */
function focusStep(element: HTMLElement): void {
  const find = (selector: string) => element.querySelector<HTMLElement>(selector);
  const heading = find(".fl-step-title");
  // Text that comes before a question's heading would be missed from there.
  const target =
    heading && !heading.closest(".fl-step > .fl-items > :not(:first-child)") ? heading : find(".fl-step-start");
  if (element.getBoundingClientRect().top < 0) element.scrollIntoView();
  target?.focus();
}

function followMoves(element: HTMLElement, journey: Journey, page: Page): void {
  let { moves } = journey;
  const focusIfMoved = () => {
    if (moves === journey.moves) return;
    moves = journey.moves;
    focusStep(element);
  };
  onStop(page.context.on("update", focusIfMoved));
}

/** A link to `#id`, anywhere in the form, opens that step. */
function followLinks(steps: readonly StepPart[], journey: Journey, { root }: Page): void {
  const follow = (event: Event) => {
    const href = (event.target as Element).closest("a")?.getAttribute("href");
    const step = steps.find(({ node }) => href === `#${encodeURIComponent(node.id)}`);
    if (step && !event.defaultPrevented && journey.open(step.node.id)) event.preventDefault();
  };
  root.addEventListener("click", follow);
  onStop(() => root.removeEventListener("click", follow));
}

/** One step at a time. It has the form's submit button, and holds the error summary below Back. */
export const steps: BuiltInNode<StepsNode> = {
  settings: ["items", "progress", "links"],

  check(node, place) {
    const items = toList<Json>(node.items);
    const ids = items.map((step) => getOwn<string>(step, "id")!);
    for (const [index, step] of items.entries()) {
      const [id, at] = [ids[index], appendKey(appendKey(place, "items"), index)];
      if (getOwn(step, "type") !== "step" || !isString(id) || !id)
        throw new FormloomError('must have type "step" and an id', at);
      if (ids.indexOf(id) < index) throw new FormloomError(`the id "${id}" is used twice`, at);
      for (const jump of getOwn<Json[]>(step, "next") ?? [])
        expectKnown(getOwn(jump, "step"), ids.slice(index + 1), "later step", at);
    }
  },

  draw(part, { page }) {
    const journey = part.layout.journey!;
    if (page.context.readOnly) return drawAllSteps(journey, page);
    page.hasOwnSubmit = true;
    page.onWanted(([wanted]) => untracked(() => journey.reveal(wanted!)));
    const shown = slot(
      () => journey.shown,
      (step) => drawStepPage(step, journey, page, part.node),
    );
    const element = page.element("div", "steps", {}, shown);
    followMoves(element, journey, page);
    followLinks(part.children as StepPart[], journey, page);
    // The error summary outlives the steps that hold it.
    onStop(() => page.root.prepend(page.summary!.node));
    return element;
  },
};
