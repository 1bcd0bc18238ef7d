import { FormloomError } from "../../json/error.js";
import { isThenable, untilAborted } from "../../json/promises.js";
import { isEqual } from "../../json/value.js";
import { memoize } from "../../schema/outline.js";
import { AFTERMATH } from "../history.js";
import { snapshot } from "../live-value.js";
import type { Model } from "../model.js";
import type { Field } from "../field.js";
import { isAbandoned, onAbandon } from "./abandon.js";
import { holdupsOf, waitFor } from "./waiting.js";
import { isLive } from "../set-aside.js";
import { Bag, Computed, Signal, untracked, type Queue, type Stoppable } from "../signals.js";

/** What a task does with its field. */
export interface Work<T> {
  /** Asks for the answer. It is asked again when anything that it read changes. */
  ask(signal: AbortSignal): T | PromiseLike<T>;
  /** Uses the answer, inside a transaction. `isEdit` is false where loaded data must stay as it is. */
  use(answer: T, isEdit: boolean): void;
  /** Whether a failure keeps the form from being valid. */
  isVital(): boolean;
  /** Whether to ask at all. Default: while the field is on the form and stands for a place in the data. */
  isWanted?(): boolean;
}

/** False inside the template of a list, and inside an entry that has no name yet. */
export const hasPath = ({ lineage }: Field): boolean =>
  lineage.every(
    ({ parent, key }) =>
      !parent || (key.current !== Infinity && (typeof key.current === "number" || key.value !== undefined)),
  );

/** The tasks that are waiting or have failed, at the field that shows this. */
export const noticesOf = memoize((_: Field) => new Bag<{ state: "pending" | "failed"; task: Task }>());

/** Tasks wait here until the data rules are done, so that the host never sees data that is half settled. */
const queueOf = memoize((_: Model): Queue => new Set());

/** How often each task has run since the form was last at rest. */
const runsOf = memoize((_: Model) => new Map<Task, number>());

/** Tasks that keep setting each other off are a cycle. */
const MAX_RUNS = 100;

/** The late answers that led to the change under way, the last one first. */
interface Trail {
  task: Task;
  before?: Trail;
}

let trail: Trail | undefined;

/** How often a task's own late answers have led back to it. */
function countRounds(task: Task): number {
  let rounds = 0;
  for (let step = trail; step; step = step.before) if (step.task === task) rounds++;
  return rounds;
}

/** Runs the next waiting task. True if there was one. */
export function runNextTask(model: Model): true | undefined {
  const queue = queueOf(model);
  const [next] = queue;
  if (!next) return void runsOf(model).clear();
  queue.delete(next);
  next.refresh();
  return true;
}

/** Copied again only when it has changed, so that many answers which change no data do not each cost all of it. */
const dataOf = memoize((model: Model) => new Computed(() => snapshot(model.root)));

/** Makes a change that follows from an earlier one, such as taking in a late answer. */
function amend(model: Model, work: () => void, isEdit: boolean): void {
  const data = () => untracked(() => dataOf(model).value);
  const before = data();
  model.transact(isEdit, work, AFTERMATH);
  const after = data();
  const isChanged = !isEqual(before, after);
  // What a new form works out by itself does not make it dirty.
  if (isChanged && isEqual(before, model.initial)) model.initial = after;
  model.show();
  if (isChanged) model.onChange(model.root);
}

/** A question to the host that is kept answered as the data changes. An answer to an older question is dropped. */
export class Task<T = unknown> implements Stoppable {
  readonly #attempts = new Signal(1);
  readonly #effect: Computed<void>;
  readonly #isActive = new Computed(
    () => isLive(this.field) && (this.work.isWanted?.() ?? (this.field.shape.isVisible && hasPath(this.field))),
  );
  #controller?: AbortController;
  #signs: Stoppable[] = [];
  /** While an edit is behind the question that has not been answered yet: the load that it was made in. */
  #editedIn?: number;

  constructor(
    private readonly field: Field,
    private readonly work: Work<T>,
  ) {
    const queue = queueOf(field.model);
    queue.add((this.#effect = new Computed(() => this.#run(), queue)));
    // A field that is made for the page, outside any change, has no transaction to start its task.
    waitFor(
      field.model,
      Promise.resolve().then(() => queue.size && !isAbandoned(field.model) && amend(field.model, () => {}, false)),
    );
  }

  /** An edit gives no right to change data that was loaded after it. */
  get #isEdit(): boolean {
    return this.#editedIn === this.field.model.loads.current;
  }

  retry(): void {
    this.#attempts.value++;
    amend(this.field.model, () => {}, this.#isEdit);
  }

  stop(): void {
    queueOf(this.field.model).delete(this.#effect);
    this.#effect.stop();
    this.#isActive.stop();
    this.#controller?.abort();
    this.#enter(undefined);
  }

  #enter(state: "pending" | "failed" | undefined): void {
    for (const sign of this.#signs.splice(0)) sign.stop();
    if (!state) return;
    untracked(() => {
      // A field that its last answer hid can neither show the state nor hold up the form.
      const shown = this.field.lineage.find((field) => field.shape.isVisible && hasPath(field))!;
      this.#signs.push(noticesOf(shown).add({ state, task: this }));
      if (state === "pending" || this.work.isVital())
        this.#signs.push(holdupsOf(shown).add({ keyword: state, params: {} }));
    });
  }

  #run(): void {
    const { field, work } = this;
    const { model } = field;
    this.#controller?.abort();
    this.#enter(undefined);
    if (!this.#attempts.value || !this.#isActive.value) return;
    const runs = runsOf(model);
    if (runs.set(this, (runs.get(this) ?? 0) + 1).get(this)! > MAX_RUNS) {
      runs.clear();
      throw new FormloomError("computed values form a cycle", field.path);
    }
    const { signal } = (this.#controller = new AbortController());
    if (model.isEditing) this.#editedIn = model.loads.current;
    try {
      // Promises that answer at once would go round for ever without letting the page draw.
      if (countRounds(this) > MAX_RUNS) throw new FormloomError("computed values form a cycle", field.path);
      const answer = work.ask(signal);
      if (isThenable(answer)) this.#await(answer, signal);
      else this.#use(answer, model.isEditing);
    } catch (error) {
      this.#fail(error);
    }
  }

  #await(answer: PromiseLike<T>, signal: AbortSignal): void {
    const { field } = this;
    const { model } = field;
    const held = () => untracked(() => snapshot(field));
    const edited = model.isEditing && { value: held() };
    const led: Trail = { task: this, before: trail };
    const finish = (step: (isEdit: boolean) => void) => {
      if (signal.aborted) return;
      // A host that loads each change back has left the question and the field as the edit made them.
      const isEdit = this.#isEdit || (edited && isEqual(edited.value, held()));
      trail = led;
      try {
        amend(model, () => step(isEdit), isEdit);
      } finally {
        trail = undefined;
      }
    };
    this.#enter("pending");
    // Failed and not merely over, or a value that was never checked would pass as valid.
    const giveUp = () => (this.#controller!.abort(), this.#enter("failed"));
    this.#signs.push({ stop: onAbandon(model, giveUp) });
    const answered = Promise.resolve(answer)
      .then((value) => finish((isEdit) => (this.#enter(undefined), this.#use(value, isEdit))))
      .catch((error: unknown) => finish(() => this.#fail(error)));
    waitFor(model, untilAborted(answered, signal));
  }

  #use(answer: T, isEdit: boolean): void {
    untracked(() => this.work.use(answer, isEdit));
    this.#editedIn = undefined;
  }

  #fail(error: unknown): void {
    console.error(error);
    this.#enter("failed");
  }
}
