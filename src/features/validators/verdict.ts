// Lets another validator judge the whole data, and puts what it finds at the fields.
import { schemaFaults } from "../../form/errors/faults.js";
import type { Feature } from "../../form/extension.js";
import type { Model } from "../../form/model.js";
import { findNearest } from "../../form/state/find.js";
import { snapshot } from "../../form/state/json-view.js";
import type { ValueNode } from "../../form/state/node.js";
import { splitPointer } from "../../json/pointer.js";
import type { Json } from "../../json/value.js";
import { guard } from "../../reactive/events.js";
import { Computed, Signal, untracked } from "../../reactive/signals.js";
import type { Fault } from "../../schema/schema.js";
import { tryValue } from "./trial.js";

/** A fault, and the pointer to where it is. */
export interface Issue extends Fault {
  path: string;
  /** For a choice that no branch fits: what the branches found that Formloom could not have. */
  branchIssues?: Issue[];
  /** Set if it may only sum up what is wrong with the value's members, as a failed union does. */
  isSummary?: boolean;
  /** Set if it may come from a test that was allowed to fail. It then counts only where the form agrees. */
  isDoubtful?: boolean;
}

/** What another validator found, by the node that shows it. */
export interface Findings {
  nodes: ValueNode[];
  at(node: ValueNode): Issue[];
  /** Whether any issue was left out, because it is about something that the person is not asked for. */
  hasWaived: boolean;
}

/** Another validator. */
export interface Judge {
  /** It does not know the schema, so its silence does not make a value valid. */
  onlyAdds?: boolean;
  /** Gets a copy of the data that it may change. */
  examine(data: Json): Issue[] | Promise<Issue[]>;
  /** The faults of a node, from those so far and what it found. */
  merge(node: ValueNode, faults: Fault[], findings: Findings): Fault[];
}

const PENDING: Fault = { keyword: "pending", params: {} };
const FAILED: Issue = { path: "", keyword: "failed", params: {} };

/** Whether the schema itself finds something wrong at or below a node. */
export const hasFaultWithin = (node: ValueNode): boolean =>
  node.shape.isVisible &&
  (schemaFaults(node).length > 0 || (node.content.isFilled && node.children.some(hasFaultWithin)));

const isHidden = ({ shape }: ValueNode) => !shape.isVisible && !shape.holds(shape.settings.show ?? true);

const isLeftToServer = ({ value, shape }: ValueNode) => value === undefined && !shape.isAsked;

/** Branches that are shown together require nothing, though each alone may. */
const isInCombined = ({ schemas }: ValueNode) =>
  schemas.binding.mentions.some(({ ownBranching }) => ownBranching?.isCombined);

/** Whether a required value that the person is not asked for is missing below a node. */
const lacksUnasked = (node: ValueNode): boolean =>
  node.content.isFilled &&
  node.children.some((child) =>
    child.value === undefined
      ? (child.shape.isRequired || isInCombined(child)) && (isHidden(child) || isLeftToServer(child))
      : lacksUnasked(child),
  );

/** Whether an issue is about what the form does not ask for. `node` is the nearest to it that is on the form. */
function isWaived({ path, isSummary }: Issue, node: ValueNode): boolean {
  if (node.parent && isLeftToServer(node)) return true;
  const key = splitPointer(path.slice(node.path.length))[0];
  if (key !== undefined) return node.shape.kind === "object" && isHidden(node.member(key));
  return !!isSummary && lacksUnasked(node) && !hasFaultWithin(node);
}

/** Puts each issue at the node that shows it. */
export function place(model: Model, issues: Issue[]): Findings {
  const placed = new Map<ValueNode, Issue[]>();
  let hasWaived = false;
  for (const issue of issues) {
    const node = findNearest(model.root, issue.path);
    if (isWaived(issue, node)) hasWaived = true;
    else placed.set(node, [...(placed.get(node) ?? []), issue]);
  }
  return { nodes: [...placed.keys()], at: (node) => placed.get(node) ?? [], hasWaived };
}

function fail(error: unknown): Issue[] {
  console.error(error);
  return [FAILED];
}

/** What one other validator finds in one form, kept current as the data changes. */
export class Verdict implements Feature {
  /** The latest answer that had to be waited for, and the question that it belongs to. */
  readonly #late = new Signal<{ question?: unknown; issues: Issue[] }>({ issues: [] });
  /** Changes when the same data has to be examined again. */
  readonly #round = new Signal(0);
  readonly #question = new Computed(() => {
    void this.#round.value;
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    const data = snapshot(this.model.root);
    return data === undefined ? [] : untracked(() => this.#examine(data));
  });
  readonly #placed = new Computed(() => {
    const question = this.#question.value;
    return place(this.model, Array.isArray(question) ? question : this.#late.value.issues);
  });
  /** Ends the wait for the answer that was last asked for. */
  #stopWaiting: (() => void) | undefined;

  constructor(
    private readonly model: Model,
    private readonly validator: Judge,
  ) {
    model.events.on("report", () => this.#retry());
  }

  /** Asks now, so that `settled` and a submit know that there is something to wait for. */
  didUpdate(): void {
    this.#question.refresh();
  }

  /** A rule may read more than the data, such as an app's state. A slow one is not asked again, or no submit would pass. */
  willValidate(): void {
    if (Array.isArray(this.#question.current)) this.#round.value = this.#round.current + 1;
  }

  judge(node: ValueNode, faults: Fault[]): Fault[] {
    const question = this.#question.value;
    const isPending = !Array.isArray(question) && this.#late.value.question !== question;
    // An error on the page stays until the new answer is in, or it would flicker with each key.
    const isKnown = !isPending || !!node.feedbackIfAny?.showsErrors;
    const merged = isKnown ? this.validator.merge(node, faults, this.#placed.value) : faults;
    return isPending && !node.parent ? [...merged, PENDING] : merged;
  }

  accepts(node: ValueNode, value: Json): boolean | undefined {
    if (this.validator.onlyAdds) return;
    const isSlow = !Array.isArray(this.#question.value);
    return isSlow ? undefined : guard(() => tryValue(node, value, (data) => this.validator.examine(data)));
  }

  #examine(data: Json): Issue[] | Promise<Issue[]> {
    try {
      const answer = this.validator.examine(data);
      if (!Array.isArray(answer)) this.#waitFor(answer, answer);
      return answer;
    } catch (error) {
      return fail(error);
    }
  }

  /** An answer that is no longer wanted holds nothing up, and may fail or never come. */
  #waitFor(answer: Promise<Issue[]>, question: unknown): void {
    const waiting = new Promise<void>((resolve) => {
      this.#stopWaiting = resolve;
      const take = (read: () => Issue[]) => {
        if (this.#stopWaiting !== resolve) return;
        this.#stopWaiting = undefined;
        guard(() => this.#receive(question, read()));
        resolve();
      };
      answer.then(
        (issues) => take(() => issues),
        (error) => take(() => fail(error)),
      );
    });
    this.model.work.add(waiting);
  }

  /** A failure may have been the network's, so a person must be able to try again without changing an answer. */
  #retry(): void {
    const { question, issues } = this.#late.current;
    if (this.#stopWaiting || issues[0] !== FAILED || question !== this.#question.current) return;
    const ask = async () => this.validator.examine(snapshot(this.model.root)!);
    this.#waitFor(ask(), question);
  }

  #receive(question: unknown, issues: Issue[]): void {
    this.#late.value = { question, issues };
    // A node that was left before the answer came had no error to show then.
    for (const node of this.#placed.value.nodes)
      if (node.parent && node.content.isTouched && !this.model.history.isTypingIn(node)) this.model.errors.show(node);
    this.model.refresh();
  }
}
