// Which steps a form has, given the answers so far.
import type { StepNode } from "../../../form/api.js";
import type { ValueNode } from "../../../form/state/node.js";
import { Computed, Signal } from "../../../reactive/signals.js";
import type { Part } from "./part.js";
import type { Plan } from "./plan.js";

export type Step = Part<StepNode>;

export const hasSummary = (step: Step): boolean => step.shownParts.some(({ type }) => type === "summary");

export class Route {
  /** Those that can be on the route. */
  readonly steps: Step[];
  /** Those that only a link opens. */
  readonly asides: Step[];
  readonly #opened: Signal<Step | undefined>;
  readonly #applying = new Computed(() => this.#follow(this.steps));
  readonly #stops = new Computed(() => this.#findStops());

  constructor(
    private readonly plan: Plan,
    private readonly container: Part,
  ) {
    const all = container.children as Step[];
    this.steps = all.filter(({ node }) => !node.aside);
    this.asides = all.filter(({ node }) => node.aside);
    this.#opened = new Signal(this.steps[0]);
  }

  /** The steps that apply now, up to the first that ends the journey. */
  get applying(): Step[] {
    return this.#applying.value;
  }

  /** Those that a person sees. One whose every answer the host supplied still applies, unseen. */
  get stops(): Step[] {
    return this.#stops.value;
  }

  /** The step that was last opened. If it has left the route, the last one before it that has not. */
  get current(): Step | undefined {
    const upToOpened = this.steps.slice(0, this.steps.indexOf(this.#opened.value!) + 1);
    return upToOpened.filter(({ isShown }) => isShown).at(-1) ?? this.applying[0];
  }

  /** The way to an exit does not ask for the members which no step names. */
  get stepForRest(): Step | undefined {
    return this.applying.find((step) => this.#sends(step)) ?? this.#questionSteps.at(-1);
  }

  get length(): number {
    const { applying, stops } = this;
    const expected = applying.some((step) => this.#sends(step)) ? applying : this.#follow(this.#questionSteps);
    return expected.filter((step) => !step.node.end && (stops.includes(step) || !this.#isPrefilled(step))).length;
  }

  open(step: Step): void {
    this.#opened.value = step;
  }

  /** The stops that come after a step. */
  after(step: Step): Step[] {
    const { applying, stops } = this;
    return applying.slice(applying.indexOf(step) + 1).filter((next) => stops.includes(next));
  }

  /** Whether a step's button submits, which it also does for the steps that are passed over after it. */
  submits(step: Step): boolean {
    const { applying, stops } = this;
    if (!stops.includes(step)) return this.#sends(step);
    const next = stops[stops.indexOf(step) + 1];
    return applying.slice(applying.indexOf(step), next && applying.indexOf(next)).some((one) => this.#sends(one));
  }

  nodesOf(step: Step): ValueNode[] {
    return [...step.targets, ...(step === this.stepForRest ? this.plan.leftOut() : [])];
  }

  get #questionSteps(): Step[] {
    return this.steps.filter(({ node }) => !node.end);
  }

  #sends(step: Step): boolean {
    const { submit, end } = step.node;
    return submit === undefined ? step === this.applying.at(-1) && !end : step.holds(submit);
  }

  #isPrefilled(step: Step): boolean {
    const { model } = this.plan.object;
    if (!model.hasPrefill || step.node.end || hasSummary(step)) return false;
    const nodes = this.nodesOf(step);
    return nodes.some((node) => model.isPrefilled(node)) && nodes.every(({ shape }) => shape.namedWidget?.isHidden);
  }

  #hasContent(step: Step): boolean {
    const { layoutNodes } = this.plan.object.model.definition;
    return step.shownParts.some(({ type = "" }) => layoutNodes[type]?.isContent);
  }

  #findStops(): Step[] {
    const stops: Step[] = [];
    for (const step of this.applying) {
      const last = stops.at(-1);
      // A submit needs a button of its own, and must not pass over a declaration.
      const isNeeded = () => this.#sends(step) && (!last || this.#sends(last) || this.#hasContent(step));
      if (!this.#isPrefilled(step) || isNeeded()) stops.push(step);
    }
    return stops.length ? stops : this.applying.slice(-1);
  }

  /** Follows the conditions and jumps of some steps from the first. */
  #follow(steps: Step[]): Step[] {
    if (!this.container.isShown) return [];
    const route: Step[] = [];
    const isAmong = (id: string) => steps.some(({ node }) => node.id === id);
    let target: string | undefined;
    for (const step of steps) {
      const { id, show = true, next, end } = step.node;
      if (target === id) target = undefined;
      if (target || !step.holds(show)) continue;
      route.push(step);
      if (end) break;
      target = next?.find(({ step: to, when = true }) => isAmong(to) && step.holds(when))?.step;
    }
    return route;
  }
}
