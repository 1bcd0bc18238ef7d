// One page at a time, with Back, Continue and progress.
import { setAttributes } from "../../dom/attributes.js";
import type { Journey, StepPart } from "../../model/layout/journey.js";
import { inside } from "../../model/paths.js";
import type { Part } from "../../model/layout/plan.js";
import { untracked } from "../../model/signals.js";
import { textOf } from "../../model/texts.js";
import type { StepsNode } from "../../model/x-form.js";
import { liveText, nodeOf, onStop, slot, watch } from "../dom.js";
import type { View } from "../view.js";
import { Navigator } from "./navigator.js";
import { drawFields, drawItems } from "./parts.js";
import { drawHeading, promoteQuestion } from "./step-heading.js";

function drawProgress(step: StepPart, journey: Journey, view: View): HTMLElement {
  const bar = view.element("progress", "progress-bar", { "aria-hidden": "true" });
  const place = () => ({
    number: journey.stops.indexOf(step) + 1,
    count: journey.length,
  });
  watch(() => Object.assign(bar, { max: place().count || 1, value: place().number }));
  return view.element(
    "p",
    "progress",
    {},
    liveText(() => view.say("progress", place())),
    bar,
  );
}

function drawButton(step: StepPart, journey: Journey, { delivery }: Navigator, view: View): HTMLElement {
  const { submitButton } = view.options;
  const standard = () =>
    !journey.submits(step) ? view.say("next") : typeof submitButton === "string" ? submitButton : view.say("submit");
  const caption = liveText(() => textOf(step.node.button, inside(journey.plan.owner)) || standard());
  const button = view.element("button", "submit", { type: "submit" }, caption);
  watch(() =>
    setAttributes(button, {
      "data-action": journey.submits(step) ? "submit" : "next",
      // A button that is really disabled would lose focus.
      "aria-disabled": delivery.value === "sending" && "true",
    }),
  );
  const drawState = (state: string) =>
    state === "sending"
      ? view.element("p", "pending", {}, view.say("sending"))
      : view.element("p", "failure", {}, view.say("notSent"));
  // A live region must be in the page before its text is, to be read out.
  const status = view.element(
    "div",
    "",
    { "aria-live": "polite" },
    slot(() => delivery.value, drawState),
  );
  return view.element("div", "step-actions", {}, button, status);
}

const drawBody = (step: StepPart, journey: Journey, view: View): HTMLElement =>
  drawFields(
    drawItems(step, view, step.children.slice(0, step.node.items?.length)),
    () => (step === journey.stepForRest ? journey.plan.rest() : []),
    view,
  );

/** Every step that has answers, one below another. */
function drawAllSteps(journey: Journey, view: View): HTMLElement {
  const drawPage = (step: StepPart) =>
    view.element("div", "step", {}, step.node.title && drawHeading(step, view), drawBody(step, journey, view));
  const pages = journey.steps.map((step) =>
    slot(() => journey.stops.includes(step) && journey.fieldsOf(step).length && step, drawPage),
  );
  return view.element("div", "steps", {}, ...pages);
}

/** No page load tells a screen reader that the page has changed, so focus has to. */
function focusPage(element: HTMLElement): void {
  const find = (selector: string) => element.querySelector<HTMLElement>(selector);
  const heading = find(".fl-step-title");
  // Text that comes before a question's heading would be missed from there.
  const target =
    heading && !heading.closest(".fl-step > .fl-items > :not(:first-child)") ? heading : find(".fl-step-start");
  if (element.getBoundingClientRect().top < 0) element.scrollIntoView();
  target?.focus();
}

const navigators = new WeakMap<View, Navigator>();

/** Finishes a form that has steps: a link to `#id` opens that step, and the error summary goes below Back. */
export function mountSteps(root: HTMLElement, view: View): void {
  root.querySelector(".fl-step-start")?.before(nodeOf(view.summary!));
  root.addEventListener("click", (event) => {
    const href = (event.target as Element).closest("a")?.getAttribute("href");
    if (href && !event.defaultPrevented && navigators.get(view)?.follow(href)) event.preventDefault();
  });
}

/** Draws the step in view, and takes over Enter and the submit button. */
export function steps(part: Part<StepsNode>, view: View): HTMLElement {
  const journey = part.plan.journey!;
  if (view.model.options.readOnly) return drawAllSteps(journey, view);
  const element = view.element("div", "steps");
  const navigator = new Navigator(journey, view, () => focusPage(element));
  navigators.set(view, navigator);
  const drawBack = () => {
    const back = view.element("button", "back", { type: "button", "data-action": "back" }, view.say("back"));
    back.onclick = () => navigator.back();
    return back;
  };
  const drawStep = (step: StepPart) => {
    const { id, end, aside, after, class: className } = step.node;
    const previous = () => journey.stops[journey.stops.indexOf(step) - 1];
    // What has been sent cannot be gone back to.
    const back = slot(() => aside || (!!previous() && !journey.submits(previous()!)), drawBack);
    const leadsOn = () => !end && !aside && (journey.submits(step) || step !== journey.stops.at(-1));
    const progress = !end && !aside && part.node.progress !== false && drawProgress(step, journey, view);
    const page = view.element(
      "div",
      "step",
      { "data-step": id },
      back,
      view.summary,
      view.element("div", "step-start", { tabindex: -1 }, progress, drawHeading(step, view)),
      drawBody(step, journey, view),
      slot(leadsOn, () => drawButton(step, journey, navigator, view)),
      after?.[0] && drawItems(step, view, step.children.slice(-after.length)),
    );
    promoteQuestion(step, journey, view);
    if (className) page.className += ` ${className}`;
    return page;
  };
  view.advance = (submit) => navigator.advance(submit);
  onStop(() => {
    view.advance = undefined;
    navigators.delete(view);
    // The error summary outlives the steps that hold it.
    const summary = nodeOf(view.summary!);
    summary.parentElement?.closest(".fl-form")?.prepend(summary);
    navigator.forget();
  });
  view.onWanted((lineage) => untracked(() => navigator.reveal(lineage)));
  watch(() => view.model.loads.value && untracked(() => navigator.forget()));
  watch(() => navigator.passOverGiven());
  element.append(slot(() => navigator.aside.value ?? journey.current, drawStep).node);
  return element;
}
