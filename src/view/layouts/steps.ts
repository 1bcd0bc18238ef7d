// One page at a time, with Back, Continue and progress.
import type { Field } from "../../model/field.js";
import type { Journey, StepPart } from "../../model/layout/journey.js";
import { inside } from "../../model/paths.js";
import { activeReference, type Part } from "../../model/layout/plan.js";
import { untracked } from "../../model/signals.js";
import { textOf } from "../../model/texts.js";
import type { StepsNode } from "../../model/x-form.js";
import { liveText, onStop, setAttributes, slot, watch } from "../dom.js";
import type { View } from "../view.js";
import { afterWidget } from "./after-widget.js";
import { Navigator } from "./navigator.js";
import { drawFields, drawItems, titleOf } from "./parts.js";

const headingTag = (view: View) => `h${view.options.headingLevel ?? 2}` as const;

/** Makes the label of an untitled step's only question its heading, so that nobody hears the same words twice. */
function promoteQuestion(step: StepPart, journey: Journey, view: View): void {
  const isFollowUp = (field: Field) => isRevealed(activeReference(field));
  const [field, another] = journey
    .fieldsOf(step)
    .filter((one) => !isFollowUp(one) && one.shape.form.widget !== "hidden");
  if (step.node.title || !field || another) return;
  afterWidget(field, view, () => {
    const label = view.placed.get(field)?.wrapper.querySelector(`#${view.handle(field).id}-label`);
    if (!label || label.matches(".fl-step-title > *") || label.querySelector(".fl-step-title")) return;
    const heading = view.element(headingTag(view), "step-title", { tabindex: -1 });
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

const isRevealed = (part?: Part): boolean => !!part && (part.option !== undefined || isRevealed(part.parent));

function drawHeading(step: StepPart, view: View): HTMLElement {
  const { title, caption } = step.node;
  return view.element(
    "div",
    "step-heading",
    {},
    caption && view.element("span", "step-caption", {}, titleOf(step, caption)),
    title && view.element(headingTag(view), "step-title", { tabindex: -1 }, titleOf(step, title)),
  );
}

function drawProgress(step: StepPart, journey: Journey, view: View): HTMLElement {
  const bar = view.element("progress", "progress-bar", { "aria-hidden": "true" });
  const place = () => ({
    number: journey.route.indexOf(step) + 1,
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
  drawFields(drawItems(step, view), () => (step === journey.stepForRest ? journey.plan.rest() : []), view);

/** Every step that has answers, one below another. */
function drawAllSteps(journey: Journey, view: View): HTMLElement {
  const drawPage = (step: StepPart) =>
    view.element("div", "step", {}, step.node.title && drawHeading(step, view), drawBody(step, journey, view));
  const pages = journey.steps.map((step) =>
    slot(() => step.isShown && journey.fieldsOf(step).length && step, drawPage),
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

/** Draws the step in view, and takes over Enter and the submit button. */
export function steps(part: Part<StepsNode>, view: View): HTMLElement {
  const journey = part.plan.journey!;
  if (view.model.options.readOnly) return drawAllSteps(journey, view);
  const element = view.element("div", "steps");
  const navigator = new Navigator(journey, view, () => focusPage(element));
  const drawBack = () => {
    const back = view.element("button", "back", { type: "button", "data-action": "back" }, view.say("back"));
    back.onclick = () => navigator.back();
    return back;
  };
  const drawStep = (step: StepPart) => {
    const { id, end, class: className } = step.node;
    const previous = () => journey.route[journey.route.indexOf(step) - 1];
    // What has been sent cannot be gone back to.
    const back = slot(() => !!previous() && !journey.submits(previous()!), drawBack);
    const progress = !end && part.node.progress !== false && drawProgress(step, journey, view);
    const page = view.element(
      "div",
      "step",
      { "data-step": id },
      back,
      view.element("div", "step-start", { tabindex: -1 }, progress, drawHeading(step, view)),
      drawBody(step, journey, view),
      !end && drawButton(step, journey, navigator, view),
    );
    promoteQuestion(step, journey, view);
    if (className) page.className += ` ${className}`;
    return page;
  };
  view.advance = (submit) => navigator.advance(submit);
  onStop(() => {
    view.advance = undefined;
    navigator.forget();
  });
  view.onWanted((lineage) => untracked(() => navigator.reveal(lineage)));
  watch(() => view.model.loads.value && untracked(() => navigator.forget()));
  element.append(slot(() => journey.current, drawStep).node);
  return element;
}
