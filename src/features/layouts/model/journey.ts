import type { Field, Journey, StepPart } from "../../../form/api.js";
import { faultsOf, findFaulty } from "../../../form/errors/faults.js";
import { fieldsOf } from "../../../form/field/field.js";
import type { Model } from "../../../form/model.js";
import type { ValueNode } from "../../../form/state/node.js";
import { Signal } from "../../../reactive/signals.js";
import { holdsField } from "../holds-field.js";
import { groupOf } from "../nodes/checkboxes/group.js";
import { hasSummary, type Route, type Step } from "./route.js";

/** A trip from a summary to change an answer. */
interface Detour {
  from: Step;
  /** The steps and the questions that applied when it began. */
  known: Set<Step | ValueNode>;
}

/** A person's way through the steps of one form. */
export class StepJourney implements Journey {
  /** The step off the route that is in view, over the current one. */
  readonly #aside = new Signal<Step | undefined>(undefined);
  readonly #moves = new Signal(0);
  #detour: Detour | undefined;
  #loads: number | undefined;

  constructor(
    private readonly route: Route,
    private readonly model: Model,
  ) {}

  get stops(): Step[] {
    return this.route.stops;
  }

  get reachable(): Step[] {
    const { stops, current } = this.route;
    const submitsBefore = (step: Step) => stops.slice(0, stops.indexOf(step)).filter((one) => this.submits(one)).length;
    return stops.filter((step) => !step.node.end && submitsBefore(step) === submitsBefore(current!));
  }

  get length(): number {
    return this.route.length;
  }

  get shown(): Step | undefined {
    return this.#aside.value ?? this.route.current;
  }

  get stepForRest(): Step | undefined {
    return this.route.stepForRest;
  }

  get delivery(): Journey["delivery"] {
    return this.model.delivery.state;
  }

  get moves(): number {
    return this.#moves.value;
  }

  /** Its title, or else the label of its first question. */
  titleOf(step: StepPart): string {
    const [first] = step.fields;
    return step.text(step.node.title || (first && groupOf(first)?.node.title)) || (first?.label ?? "");
  }

  fieldsOf(step: StepPart): Field[] {
    return fieldsOf(this.route.nodesOf(step as Step));
  }

  submits(step: StepPart): boolean {
    return this.route.submits(step as Step);
  }

  advance(): boolean {
    const { route, model } = this;
    const step = route.current;
    // A read-only form shows all its steps at once.
    if (!step || model.options.readOnly) return model.delivery.send();
    if (step.node.end || this.#aside.value || model.delivery.isSending) return false;
    model.willValidate();
    if (route.submits(step)) return this.#send(step);
    // Only the server can tell whether its errors still stand, so they must not bar the way back to it.
    model.errors.dropServerFaults(this.#faultyIn(step));
    const faulty = this.#faultyIn(step);
    if (faulty.length) model.report(faulty);
    else this.#moveTo(route.after(step).find((next) => this.#isWorthAStop(next)));
    return false;
  }

  back(): void {
    if (this.model.delivery.isSending) return;
    const { stops, current } = this.route;
    if (this.#aside.value) return this.#moveTo(current);
    const detour = this.#detour;
    const isChanging = detour?.known.has(current!) && stops.includes(detour.from);
    this.#moveTo(isChanging ? detour!.from : stops[stops.indexOf(current!) - 1]);
  }

  open(id: string): boolean {
    const { steps, asides, stops, current } = this.route;
    const step = [...steps, ...asides].find(({ node }) => node.id === id);
    if (!step) return false;
    const isBehind = stops.includes(step) && stops.indexOf(step) <= stops.indexOf(current!);
    if (step.isShown && !this.model.delivery.isSending && (step.node.aside || isBehind)) this.#moveTo(step);
    return true;
  }

  goTo(id: string): boolean {
    const { route } = this;
    const { stops, asides, current } = route;
    const step = [...stops, ...asides].find(({ node, isShown }) => node.id === id && isShown);
    if (!step) return false;
    const isAhead = (one: Step) => stops.indexOf(one) > stops.indexOf(current!);
    const reached = isAhead(step) ? stops.find((one) => one === step || this.#barsTheWay(one))! : step;
    const isMove = reached !== this.shown && (reached === step || isAhead(reached));
    if (isMove && !this.model.delivery.isSending) this.#moveTo(reached);
    return this.shown === step;
  }

  jump(step: StepPart): void {
    if (!this.model.delivery.isSending) this.#moveTo(this.reachable.find((one) => one === step));
  }

  reveal(field: Field): void {
    const { route } = this;
    const { stops, current } = route;
    const step = current && [current, ...stops].find((one) => holdsField(this.fieldsOf(one), field));
    if (step) this.#aside.value = undefined;
    if (!step || step === current) return;
    if (stops.indexOf(step) < stops.indexOf(current) && (route.submits(current) || hasSummary(current)))
      this.#detour = { from: current, known: new Set(stops.flatMap((one) => [one, ...route.nodesOf(one)])) };
    this.#show(step);
    this.model.refresh();
  }

  /** Follows a load, and moves on from a step that has nothing to ask. True if that changed anything. */
  catchUp(): boolean {
    const { route, model } = this;
    const before = route.current;
    if (this.#loads !== model.loads) {
      this.#loads = model.loads;
      this.#detour = undefined;
      // New data starts a new journey only if the old one had ended.
      if (route.current?.node.end) this.#show(route.steps[0]!);
    }
    const { current, stops } = route;
    if (current && !stops.includes(current)) this.#show(route.after(current)[0] ?? stops.at(-1)!);
    return route.current !== before;
  }

  #faultyIn(step: Step): ValueNode[] {
    const found = new Set<ValueNode>();
    for (const node of this.route.nodesOf(step)) findFaulty(node, found);
    return [...found];
  }

  /** Only its own button leads past a step that submits. What is still being checked is left to that button too. */
  #barsTheWay(step: Step): boolean {
    const { stops, current } = this.route;
    if (this.route.submits(step) && stops.indexOf(step) >= stops.indexOf(current!)) return true;
    return this.#faultyIn(step).some((node) => faultsOf(node).some(({ keyword }) => keyword !== "pending"));
  }

  #send(step: Step): boolean {
    return this.model.delivery.send({ onAccepted: () => this.#moveTo(this.route.after(step)[0]), isQuiet: true });
  }

  /** On the way back to a summary, only pages that are incomplete or ask something new are worth a stop. */
  #isWorthAStop(step: Step): boolean {
    const { route } = this;
    const detour = this.#detour;
    if (!detour || step === detour.from || step === route.stops.at(-1) || route.submits(step)) return true;
    return [step, ...route.nodesOf(step)].some((one) => !detour.known.has(one)) || this.#faultyIn(step).length > 0;
  }

  #show(step: Step): void {
    this.#aside.value = step.node.aside ? step : undefined;
    if (step.node.aside) return;
    if (step === this.#detour?.from) this.#detour = undefined;
    this.model.delivery.forgetFailure();
    this.route.open(step);
  }

  /** Shows a step because a person asked for it. */
  #moveTo(step: Step | undefined): void {
    if (!step) return;
    this.#show(step);
    this.#moves.value++;
    this.model.report([]);
  }
}
