import { isThenable } from "../../json/promises.js";
import type { Field } from "../../model/field.js";
import type { Journey, StepPart } from "../../model/layout/journey.js";
import { Signal } from "../../model/signals.js";
import type { Outcome, View } from "../view.js";
import { holdsField } from "./parts.js";

/** Whether the data was submitted, or a promise of that if a listener is async or threw. */
function summarize(outcome: Outcome): boolean | Promise<unknown> {
  if (!outcome || outcome.every((result) => result && !isThenable(result[0]))) return !!outcome;
  return Promise.all(outcome.map((result) => (result ? result[0] : Promise.reject())));
}

/** A trip from a summary to change an answer. */
interface Detour {
  from: StepPart;
  /** The steps and the questions that applied when it began. */
  known: Set<StepPart | Field>;
}

const hasSummary = (step: StepPart) => step.shownParts.some(({ node }) => "type" in node && node.type === "summary");

/** Moves between the steps of one drawn form. */
export class Navigator {
  /** How an async submit listener is getting on. */
  readonly delivery = new Signal<"sending" | "failed" | undefined>(undefined);
  /** The step off the route that is in view, over the current one. */
  readonly aside = new Signal<StepPart | undefined>(undefined);
  #detour?: Detour;
  /** The submit that is being waited for. */
  #awaited?: Promise<unknown>;

  constructor(
    private readonly journey: Journey,
    private readonly view: View,
    /** Called when a person has moved to another page, and it is drawn. */
    private readonly onArrive: () => void,
  ) {}

  back(): void {
    if (this.#awaited) return;
    const { stops, current } = this.journey;
    if (this.aside.value) return this.#go(current);
    const detour = this.#detour;
    const isChanging = detour?.known.has(current!) && stops.includes(detour.from);
    this.#go(isChanging ? detour!.from : stops[stops.indexOf(current!) - 1]);
  }

  /** Opens the step that a link names, unless it lies ahead on the route. False if the link names no step. */
  follow(href: string): boolean {
    const { steps, asides, stops, current } = this.journey;
    const step = [...steps, ...asides].find(({ node }) => href === `#${encodeURIComponent(node.id)}`);
    if (!step?.isShown || this.#awaited) return !!step;
    if (step.node.aside) {
      this.aside.value = step;
      this.view.report([]);
      this.onArrive();
    } else if (stops.includes(step) && stops.indexOf(step) <= stops.indexOf(current!)) this.#go(step);
    return true;
  }

  /** Opens the step that holds a wanted field. */
  reveal(lineage: Field[]): void {
    const { journey } = this;
    const { stops, current } = journey;
    const step = current && [current, ...stops].find((one) => holdsField(journey.fieldsOf(one), lineage));
    if (step) this.aside.value = undefined;
    if (!step || step === current) return;
    if (stops.indexOf(step) < stops.indexOf(current) && (journey.submits(current) || hasSummary(current)))
      this.#detour = { from: current, known: new Set(stops.flatMap((one) => [one, ...journey.fieldsOf(one)])) };
    this.#open(step);
  }

  /** Continue: validates the page and moves on, or submits from the last one. True if the data was submitted. */
  advance(submit: () => Outcome): boolean {
    const { journey, view } = this;
    const step = journey.current;
    if (!step) return !!submit();
    if (step.node.end || this.aside.value || this.#awaited) return false;
    if (journey.submits(step)) return this.#send(step, submit);
    // Only the server can tell whether its errors still stand, so they must not bar the way back to it.
    for (const field of journey.faultyIn(step)) field.serverFaults.value = undefined;
    const faulty = journey.faultyIn(step);
    if (faulty[0]) view.report(faulty);
    else this.#go(this.#after(step).find((next) => this.#isStop(next)));
    return false;
  }

  /** Forgets what belonged to the data before. New data starts a new journey only if the old one had ended. */
  forget(): void {
    this.#detour = this.#awaited = this.delivery.value = undefined;
    if (this.journey.current?.node.end) this.#open(this.journey.steps[0]!);
  }

  /** Moves on from a step that has nothing to ask, as the first may be. */
  passOverGiven(): void {
    const { current, stops } = this.journey;
    if (current && !stops.includes(current)) this.#open(this.#after(current)[0] ?? stops.at(-1)!);
  }

  #send(step: StepPart, submit: () => Outcome): boolean {
    const { model } = this.view;
    const outcome = summarize(submit());
    const confirm = () => {
      // The listener may have come back with the server's errors.
      if (!model.reported.current[0]) this.#go(this.#after(step)[0]);
    };
    if (outcome instanceof Promise) {
      const finish = (state?: "failed") => {
        if (this.#awaited !== outcome) return;
        this.#awaited = undefined;
        this.delivery.value = model.reported.current[0] ? undefined : state;
        if (!state) confirm();
        model.show();
      };
      this.#awaited = outcome;
      this.delivery.value = "sending";
      model.show();
      outcome.then(
        () => finish(),
        () => finish("failed"),
      );
    } else if (outcome) confirm();
    return !!outcome;
  }

  #after(step: StepPart): StepPart[] {
    const { route, stops } = this.journey;
    return route.slice(route.indexOf(step) + 1).filter((next) => stops.includes(next));
  }

  /** On the way back to a summary, only pages that are incomplete or ask something new are worth a stop. */
  #isStop(step: StepPart): boolean {
    const { journey } = this;
    const detour = this.#detour;
    if (!detour || step === detour.from || step === journey.stops.at(-1) || journey.submits(step)) return true;
    return [step, ...journey.fieldsOf(step)].some((one) => !detour.known.has(one)) || !!journey.faultyIn(step)[0];
  }

  #open(step: StepPart): void {
    this.aside.value = undefined;
    if (step === this.#detour?.from) this.#detour = undefined;
    if (!this.#awaited) this.delivery.value = undefined;
    this.journey.plan.current.value = step;
  }

  #go(step: StepPart | undefined): void {
    if (!step) return;
    this.#open(step);
    this.view.report([]);
    this.onArrive();
  }
}
