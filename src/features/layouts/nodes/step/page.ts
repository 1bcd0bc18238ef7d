// One step as a page, with Back, progress and its button.
import { setAttributes } from "../../../../dom/attributes.js";
import { drawDelivery, markWhileSending } from "../../../../dom/delivery.js";
import { slot, textNode, watch } from "../../../../dom/drawing.js";
import type { Page } from "../../../../dom/page.js";
import type { Journey, StepPart, StepsNode } from "../../../../form/api.js";
import { appendFields, drawParts } from "../../dom/parts.js";
import { drawHeading, promoteQuestion } from "./heading.js";
import { drawLinks } from "./links.js";

function drawProgress(step: StepPart, journey: Journey, page: Page): HTMLElement {
  const bar = page.element("progress", "progress-bar", { "aria-hidden": "true" });
  const place = () => ({ number: journey.stops.indexOf(step) + 1, count: journey.length });
  watch(() => {
    bar.max = place().count || 1;
    bar.value = place().number;
  });
  const words = textNode(() => page.say("progress", place()));
  return page.element("p", "progress", {}, words, bar);
}

function drawButton(step: StepPart, journey: Journey, page: Page): HTMLElement {
  const { submitButton } = page.options;
  const standard = () =>
    !journey.submits(step) ? page.say("next") : typeof submitButton === "string" ? submitButton : page.say("submit");
  const caption = textNode(() => step.text(step.node.button) || standard());
  const button = page.element("button", "submit", { type: "submit" }, caption);
  watch(() => setAttributes(button, { "data-action": journey.submits(step) ? "submit" : "next" }));
  markWhileSending(button, page);
  return page.element("div", "step-actions", {}, button, drawDelivery(page));
}

function drawBack(journey: Journey, page: Page): HTMLElement {
  const back = page.element("button", "back", { type: "button", "data-action": "back" }, page.say("back"));
  back.onclick = () => journey.back();
  return back;
}

export const drawQuestions = (step: StepPart, journey: Journey, page: Page): HTMLElement =>
  appendFields(
    drawParts(step.children.slice(0, step.node.items?.length), page),
    () => (step === journey.stepForRest ? step.layout.rest : []),
    page,
  );

export function drawStepPage(step: StepPart, journey: Journey, page: Page, steps: StepsNode): HTMLElement {
  const { id, end, aside, after = [], class: ownClass } = step.node;
  const canGoBack = () => {
    const previous = journey.stops[journey.stops.indexOf(step) - 1];
    // What has been sent cannot be gone back to.
    return !!aside || (!!previous && !journey.submits(previous));
  };
  const leadsOn = () => !end && !aside && (journey.submits(step) || step !== journey.stops.at(-1));
  const progress = steps.progress !== false && !end && !aside && drawProgress(step, journey, page);
  const element = page.element(
    "div",
    "step",
    { "data-step": id },
    slot(canGoBack, () => drawBack(journey, page)),
    page.summary,
    !!steps.links && !end && !aside && drawLinks(journey, page),
    page.element("div", "step-start", { tabindex: -1 }, progress, drawHeading(step, page)),
    drawQuestions(step, journey, page),
    slot(leadsOn, () => drawButton(step, journey, page)),
    after.length > 0 && drawParts(step.children.slice(-after.length), page),
  );
  promoteQuestion(step, journey, page);
  if (ownClass) element.className += ` ${ownClass}`;
  return element;
}
