// Which steps a form has, given the answers so far.
import { holds } from "../conditions/evaluate.js";
import { findFaulty } from "../errors.js";
import type { Field } from "../field.js";
import { intakes, isAnswered } from "../given/answered.js";
import { labelOf } from "../labels.js";
import { inside } from "../paths.js";
import { groupOf } from "./checkboxes.js";
import type { Part, Plan } from "./plan.js";
import { Computed } from "../signals.js";
import { textOf } from "../texts.js";
import type { StepNode, StepsNode } from "../x-form.js";

export type StepPart = Part<StepNode>;

const hasType = (part: Part, type: string) => (part.node as StepsNode).type === type;
const descendants = (part: Part): Part[] => [part, ...part.children.flatMap(descendants)];

const isMoreThanQuestions = (step: StepPart) =>
  step.shownParts.some((part) => ["content", "summary", "button"].some((type) => hasType(part, type)));

/** The steps of a form, and the way through them. */
export class Journey {
  /** Those that can be on the route. */
  readonly steps: StepPart[];
  /** Those that only a link opens. */
  readonly asides: StepPart[];
  readonly #route = new Computed(() => this.#findRoute(this.steps));
  readonly #stops = new Computed(() => this.#findStops());

  constructor(
    readonly plan: Plan,
    private readonly container: Part,
  ) {
    const all = container.children as StepPart[];
    this.steps = all.filter(({ node }) => !node.aside);
    this.asides = all.filter(({ node }) => node.aside);
    for (const step of this.steps) step.gate = () => this.route.includes(step);
    plan.current.current = this.steps[0];
  }

  /** The steps that apply now, up to the first that ends the journey. */
  get route(): StepPart[] {
    return this.#route.value;
  }

  /** The steps of the route that a person sees. One that `ask` was given every answer of still applies, unseen. */
  get stops(): StepPart[] {
    return this.#stops.value;
  }

  /** The step in view. If it has left the route, the last one before it that has not. */
  get current(): StepPart | undefined {
    const index = this.steps.indexOf(this.plan.current.value as StepPart);
    return (
      this.steps
        .slice(0, index + 1)
        .filter(({ isShown }) => isShown)
        .pop() ?? this.route[0]
    );
  }

  /** The step that shows the members which no step names. The way to an exit does not ask for them. */
  get stepForRest(): StepPart | undefined {
    return this.route.find((step) => this.#sends(step)) ?? this.#questionSteps.pop();
  }

  /** How many steps to expect. An answer that leads to an exit does not give that away by shortening the count. */
  get length(): number {
    const { route, stops } = this;
    const expected = route.some((step) => this.#sends(step)) ? route : this.#findRoute(this.#questionSteps);
    return expected.filter((step) => !step.node.end && (stops.includes(step) || !this.#isGiven(step))).length;
  }

  get #questionSteps(): StepPart[] {
    return this.steps.filter(({ node }) => !node.end);
  }

  /** Whether a step's button submits, which it also does for the steps that are passed over after it. */
  submits(step: StepPart): boolean {
    const { route, stops } = this;
    const next = stops[stops.indexOf(step) + 1];
    const covered = stops.includes(step) ? route.slice(route.indexOf(step), next && route.indexOf(next)) : [step];
    return covered.some((one) => this.#sends(one));
  }

  #sends(step: StepPart): boolean {
    const { submit, end } = step.node;
    return submit === undefined ? step === this.route.at(-1) && !end : holds(submit, inside(this.plan.owner));
  }

  fieldsOf(step: StepPart): Field[] {
    return [...step.fields, ...(step === this.stepForRest ? this.plan.rest() : [])];
  }

  faultyIn(step: StepPart): Field[] {
    return [...this.fieldsOf(step).reduce((found, field) => findFaulty(field, found), new Set<Field>())];
  }

  /** Its title, or else the label of its first question. */
  titleOf(step: StepPart): string {
    const [first] = step.fields;
    const title = step.node.title || (first && groupOf(first)?.node.title);
    return textOf(title, inside(this.plan.owner)) || (first ? labelOf(first) : "");
  }

  #isGiven(step: StepPart): boolean {
    if (!intakes.has(this.plan.owner.model) || step.node.end) return false;
    const fields = this.fieldsOf(step);
    const isUnseen = fields.some(isAnswered) && fields.every(({ shape }) => shape.form.widget === "hidden");
    return isUnseen && !step.shownParts.some((part) => hasType(part, "summary"));
  }

  #findStops(): StepPart[] {
    const stops: StepPart[] = [];
    for (const step of this.route) {
      const last = stops.at(-1);
      // A submit needs a button of its own, and must not pass over a declaration.
      const isNeeded = () => this.#sends(step) && (!last || this.#sends(last) || isMoreThanQuestions(step));
      if (!this.#isGiven(step) || isNeeded()) stops.push(step);
    }
    return stops[0] ? stops : this.route.slice(-1);
  }

  #findRoute(steps: StepPart[]): StepPart[] {
    if (!this.container.isShown) return [];
    const context = inside(this.plan.owner);
    const route: StepPart[] = [];
    let target: string | undefined;
    for (const step of steps) {
      const { id, show = true, next, end } = step.node;
      if (target === id) target = undefined;
      if (target || !holds(show, context)) continue;
      route.push(step);
      if (end) break;
      target = next?.find(
        ({ step: to, when = true }) => steps.some(({ node }) => node.id === to) && holds(when, context),
      )?.step;
    }
    return route;
  }
}

/** The steps of a layout, if it has any. */
export function findJourney(plan: Plan): Journey | undefined {
  const container = descendants(plan.root).find((part) => hasType(part, "steps"));
  return container && new Journey(plan, container);
}
