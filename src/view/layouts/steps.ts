// One page at a time, with Back, Continue and progress.
import type { Field } from "../../model/field.js";
import type { Journey, StepPart } from "../../model/layout/journey.js";
import { inside } from "../../model/paths.js";
import type { Part } from "../../model/layout/plan.js";
import { untracked } from "../../model/signals.js";
import { textOf } from "../../model/texts.js";
import type { StepsNode } from "../../model/x-form.js";
import { liveText, setAttribute, slot, watch } from "../dom.js";
import type { View } from "../view.js";
import { drawItems, drawRest, titleOf } from "./parts.js";

/** Moves between the steps of one drawn form. */
class Navigator {
  /** Set while an answer is being changed from a summary: the step to return to, and the route at that time. */
  #detour?: { from: StepPart; route: StepPart[] };

  constructor(
    private readonly journey: Journey,
    private readonly view: View,
    private readonly element: HTMLElement,
  ) {}

  go(step: StepPart | undefined): void {
    if (!step) return;
    if (step === this.#detour?.from) this.#detour = undefined;
    this.journey.plan.current.value = step;
    this.view.report([]);
    // No page load tells a screen reader that the page has changed, so focus has to.
    this.element.scrollIntoView({ block: "nearest" });
    this.element.querySelector<HTMLElement>(".fl-step-start")?.focus();
  }

  back(): void {
    const { route, current } = this.journey;
    const from = this.#detour?.from;
    this.go(
      from && route.includes(from) && this.#detour!.route.includes(current!)
        ? from
        : route[route.indexOf(current!) - 1],
    );
  }

  /** Opens the step that holds a wanted field. */
  reveal(lineage: Field[]): void {
    const { journey } = this;
    const { route, current } = journey;
    const holds = (step: StepPart) => journey.fieldsOf(step).some((field) => lineage.includes(field));
    const step = [current!, ...route].find(holds);
    if (!step || step === current) return;
    if (journey.submits(current!) || hasSummary(current!)) this.#detour = { from: current!, route };
    journey.plan.current.value = step;
  }

  /** Continue: validates the page and moves on, or submits from the last one. True if the data was submitted. */
  advance(submit: () => unknown): boolean {
    const { journey, view } = this;
    const step = journey.current!;
    const later = () => journey.route.slice(journey.route.indexOf(step) + 1);
    if (step.node.end) return false;
    if (journey.submits(step)) {
      const outcome = submit();
      // A listener may still be sending the data, and may come back with the server's errors.
      const confirm = () => view.model.reported.current[0] || this.go(later()[0]);
      if (outcome instanceof Promise) outcome.then(confirm, () => {});
      else if (outcome) confirm();
      return !!outcome;
    }
    const faulty = journey.faultyIn(step);
    const detour = this.#detour;
    // On the way back to a summary, only pages that are new or incomplete are worth a stop.
    const isStop = (next: StepPart) =>
      !detour || next === detour.from || !detour.route.includes(next) || journey.faultyIn(next)[0];
    if (faulty[0]) view.report(faulty);
    else this.go(later().find(isStop) ?? later()[0]);
    return false;
  }
}

const hasSummary = (step: StepPart) => step.shownParts.some(({ node }) => "type" in node && node.type === "summary");

function drawHeading(step: StepPart, view: View): HTMLElement {
  const { title, caption } = step.node;
  const level = view.options.headingLevel ?? 2;
  return view.element(
    "div",
    "step-heading",
    {},
    caption && view.element("span", "step-caption", {}, titleOf(step, caption)),
    title && view.element(`h${level}` as const, "step-title", {}, titleOf(step, title)),
  );
}

function drawProgress(step: StepPart, journey: Journey, view: View): HTMLElement {
  const bar = view.element("progress", "progress-bar", { "aria-hidden": "true" });
  const place = () => ({
    number: journey.route.indexOf(step) + 1,
    count: journey.route.filter(({ node }) => !node.end).length,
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

function drawButton(step: StepPart, journey: Journey, view: View): HTMLElement {
  const { submitButton } = view.options;
  const standard = () =>
    !journey.submits(step) ? view.say("next") : typeof submitButton === "string" ? submitButton : view.say("submit");
  const caption = liveText(() => textOf(step.node.button, inside(journey.plan.owner)) || standard());
  const button = view.element("button", "submit", { type: "submit" }, caption);
  watch(() => setAttribute(button, "data-action", journey.submits(step) ? "submit" : "next"));
  return button;
}

function drawBody(step: StepPart, journey: Journey, view: View): HTMLElement {
  const body = drawItems(step, view);
  const drawOthers = () => {
    const others = view.element("div", "members");
    drawRest(others, journey.plan, view);
    return others;
  };
  body.append(slot(() => step === journey.lastQuestionStep, drawOthers).node);
  return body;
}

export function steps(part: Part<StepsNode>, view: View): HTMLElement {
  const journey = part.plan.journey!;
  const element = view.element("div", "steps");
  if (view.model.options.readOnly) {
    const drawPage = (step: StepPart) =>
      view.element("div", "step", {}, drawHeading(step, view), drawBody(step, journey, view));
    for (const step of journey.steps)
      element.append(slot(() => journey.fieldsOf(step).length && step.isShown && step, drawPage).node);
    return element;
  }
  const navigator = new Navigator(journey, view, element);
  const drawStep = (step: StepPart) => {
    const { id, end, class: className } = step.node;
    const previous = journey.route[journey.route.indexOf(step) - 1];
    const back = view.element("button", "back", { type: "button", "data-action": "back" }, view.say("back"));
    back.onclick = () => navigator.back();
    const start = view.element(
      "div",
      "step-start",
      { tabindex: -1 },
      !end && part.node.progress !== false && drawProgress(step, journey, view),
      drawHeading(step, view),
    );
    // What has been sent cannot be gone back to.
    const canGoBack = previous && !journey.submits(previous);
    const page = view.element(
      "div",
      "step",
      { "data-step": id },
      canGoBack && back,
      start,
      drawBody(step, journey, view),
      !end && drawButton(step, journey, view),
    );
    if (className) page.className += ` ${className}`;
    return page;
  };
  view.advance = (submit) => navigator.advance(submit);
  view.onWanted((lineage) => untracked(() => navigator.reveal(lineage)));
  // New data starts a new journey only if the old one had ended.
  watch(
    () =>
      view.model.loads.value &&
      untracked(() => journey.current?.node.end && (part.plan.current.value = journey.steps[0])),
  );
  element.append(slot(() => journey.current, drawStep).node);
  return element;
}
