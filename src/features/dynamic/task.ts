import type { Model } from "../../form/model.js";
import { snapshot } from "../../form/state/json-view.js";
import type { ValueNode } from "../../form/state/node.js";
import { FormloomError } from "../../json/error.js";
import { isThenable, untilAborted } from "../../json/promises.js";
import { isEqual } from "../../json/value.js";
import { Computed, untracked, type Queue, type Stoppable } from "../../reactive/signals.js";

/** What a task does with its node. */
export interface Work {
  /** Asks for the answer, which may be a promise. It is asked again when anything that it read changes. */
  ask(signal: AbortSignal): unknown;
  /** Uses the answer, inside a transaction. `isEdit` is false where loaded data must stay as it is. */
  use(answer: unknown, isEdit: boolean): void;
  /** Whether a failure keeps the form from being valid. */
  isVital(): boolean;
  /** Whether to ask at all. Default: while the node is on the form and stands for a place in the data. */
  isWanted?(): boolean;
}

/** False inside the sample row of a list, and inside an entry that has no name yet. */
export const hasPath = ({ lineage }: ValueNode): boolean =>
  lineage.every((node) => !node.parent || (node.isRow ? !node.isSample : node.key !== undefined));

/** Tasks that keep setting each other off are a cycle. */
const MAX_RUNS = 100;

/** The late answers that led to a change, the last one first. */
interface Trail {
  task: Task;
  before: Trail | undefined;
}

/** The tasks of one form. They wait until the data rules are done, so that the host never sees half-settled data. */
export class TaskQueue {
  readonly waiting: Queue = new Set();
  /** The trail of the change that is under way. */
  trail: Trail | undefined;
  /** How often each task has run since the form was last at rest. */
  readonly #runs = new Map<Task, number>();
  /** Copied again only when it has changed, so that many answers which change no data do not each cost all of it. */
  readonly #data = new Computed(() => snapshot(this.model.root));

  constructor(private readonly model: Model) {}

  /** Runs the next waiting task. True if there was one. */
  runNext(): boolean {
    const [next] = this.waiting;
    if (next) {
      this.waiting.delete(next);
      next.refresh();
    } else {
      this.#runs.clear();
    }
    return !!next;
  }

  /** Counts a run of a task. True if it has had too many. */
  isSpinning(task: Task): boolean {
    const runs = (this.#runs.get(task) ?? 0) + 1;
    this.#runs.set(task, runs);
    if (runs > MAX_RUNS) this.#runs.clear();
    return runs > MAX_RUNS;
  }

  /** Whether a task's own late answers keep leading back to it. */
  isChasingItself(task: Task): boolean {
    let rounds = 0;
    for (let step = this.trail; step; step = step.before) if (step.task === task) rounds++;
    return rounds > MAX_RUNS;
  }

  /** Makes a change that follows from an earlier one, such as taking in a late answer. It also runs waiting tasks. */
  followUp(isEdit: boolean, work = () => {}): void {
    const { model } = this;
    const data = () => untracked(() => this.#data.value);
    const before = data();
    model.transact(work, { isEdit, isFollowUp: true });
    const isChanged = !isEqual(before, data());
    // What a new form works out by itself does not make it dirty.
    if (isChanged && isEqual(before, model.cleanData)) model.markClean();
    model.refresh();
    if (isChanged) model.announce(model.root);
  }
}

/** A question to the host that is kept answered as the data changes. An answer to an older question is dropped. */
export class Task implements Stoppable {
  readonly #effect: Computed<void>;
  readonly #isActive = new Computed(() => {
    const { node, work } = this;
    return node.isAttached && (work.isWanted?.() ?? (node.shape.isVisible && hasPath(node)));
  });
  #controller: AbortController | undefined;
  /** What tells of its present state. */
  #signs: Stoppable[] = [];
  /** While an edit is behind the question that has not been answered yet: the load that it was made in. */
  #editedIn: number | undefined;

  constructor(
    private readonly node: ValueNode,
    private readonly work: Work,
    private readonly queue: TaskQueue,
  ) {
    const { model } = node;
    this.#effect = new Computed(() => this.#run(), queue.waiting);
    queue.waiting.add(this.#effect);
    // A node that is made for the page, outside any change, has no transaction to start its task.
    const startIfWaiting = () => {
      if (queue.waiting.size && !model.work.isAbandoned) queue.followUp(false);
    };
    model.work.add(Promise.resolve().then(startIfWaiting));
  }

  /** An edit gives no right to change data that was loaded after it. */
  get #isEdit(): boolean {
    return this.#editedIn === this.#loads;
  }

  get #loads(): number {
    return untracked(() => this.node.model.loads);
  }

  retry(): void {
    this.#effect.invalidate();
    this.queue.followUp(this.#isEdit);
  }

  stop(): void {
    this.queue.waiting.delete(this.#effect);
    this.#effect.stop();
    this.#isActive.stop();
    this.#withdraw();
  }

  #withdraw(): void {
    this.#controller?.abort();
    this.#show(undefined);
  }

  #show(state: "pending" | "failed" | undefined): void {
    for (const sign of this.#signs.splice(0)) sign.stop();
    if (!state) return;
    untracked(() => {
      // A node that its last answer hid can neither show the state nor hold up the form.
      const { feedback } = this.node.lineage.find((node) => node.shape.isVisible && hasPath(node))!;
      this.#signs.push(feedback.addNotice({ state, retry: () => this.retry() }));
      if (state === "pending" || this.work.isVital())
        this.#signs.push(feedback.addAsyncFault({ keyword: state, params: {} }));
    });
  }

  #run(): void {
    const { node, work, queue } = this;
    const { isEditing } = node.model;
    this.#withdraw();
    if (!this.#isActive.value) return;
    const cycle = () => new FormloomError("computed values form a cycle", node.path);
    if (queue.isSpinning(this)) throw cycle();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    if (isEditing) this.#editedIn = this.#loads;
    try {
      // Promises that answer at once would go round for ever without letting the page draw.
      if (queue.isChasingItself(this)) throw cycle();
      const answer = work.ask(signal);
      if (isThenable(answer)) this.#await(answer, signal);
      else this.#use(answer, isEditing);
    } catch (error) {
      this.#fail(error);
    }
  }

  #await(answer: PromiseLike<unknown>, signal: AbortSignal): void {
    const { node, queue } = this;
    const { model } = node;
    const held = () => untracked(() => snapshot(node));
    const edited = model.isEditing && { value: held() };
    const trail: Trail = { task: this, before: queue.trail };
    const finish = (step: (isEdit: boolean) => void) => {
      if (signal.aborted) return;
      // A host that loads each change back has left the question and the node as the edit made them.
      const isEdit = this.#isEdit || (edited && isEqual(edited.value, held()));
      queue.trail = trail;
      try {
        queue.followUp(isEdit, () => step(isEdit));
      } finally {
        queue.trail = undefined;
      }
    };
    const succeed = (value: unknown, isEdit: boolean) => {
      this.#show(undefined);
      this.#use(value, isEdit);
    };
    // Failed and not merely over, or a value that was never checked would pass as valid.
    const giveUp = () => {
      this.#controller!.abort();
      this.#show("failed");
    };
    this.#show("pending");
    this.#signs.push({ stop: model.work.onAbandon(giveUp) });
    const answered = Promise.resolve(answer)
      .then((value) => finish((isEdit) => succeed(value, isEdit)))
      .catch((error: unknown) => finish(() => this.#fail(error)));
    model.work.add(untilAborted(answered, signal));
  }

  #use(answer: unknown, isEdit: boolean): void {
    untracked(() => this.work.use(answer, isEdit));
    this.#editedIn = undefined;
  }

  #fail(error: unknown): void {
    console.error(error);
    this.#show("failed");
  }
}
