// Lets another validator judge the whole data, and puts what it finds at the fields.
import type { Json } from "../../json/value.js";
import { memoize } from "../../schema/outline.js";
import type { Fault } from "../../schema/schema.js";
import { waitFor } from "../dynamic/waiting.js";
import { valueFaults } from "../errors.js";
import type { ModelHooks } from "../extension.js";
import type { Field } from "../field.js";
import { snapshot } from "../live-value.js";
import type { Model } from "../model.js";
import { Computed, Signal, untracked } from "../signals.js";

/** A fault, and the pointer to where it is. */
export interface Issue extends Fault {
  path: string;
  /** For a choice that no branch fits: what the branches found that Formloom could not have. */
  branchIssues?: Issue[];
}

/** Another validator. */
export interface Judge {
  /** Gets a copy of the data that it may change. */
  examine(data: Json): Issue[] | Promise<Issue[]>;
  /** The faults of a field, from those so far and the issues at any field. */
  merge(field: Field, faults: Fault[], issuesAt: (field: Field) => Issue[]): Fault[];
}

const PENDING: Fault = { keyword: "pending", params: {} };
const FAILED: Issue = { path: "", keyword: "failed", params: {} };

/** Whether the schema itself finds something wrong at or below a field. */
export const hasFaultWithin = (field: Field): boolean =>
  field.shape.isVisible && (!!valueFaults(field)[0] || (field.hasContent.value && field.children.some(hasFaultWithin)));

/** Issues by the field that shows them. */
export function place(model: Model, issues: Issue[]): Map<Field, Issue[]> {
  const placed = new Map<Field, Issue[]>();
  for (const issue of issues) {
    const field = model.findNearest(issue.path);
    placed.set(field, [...(placed.get(field) ?? []), issue]);
  }
  return placed;
}

function fail(error: unknown): Issue[] {
  console.error(error);
  return [FAILED];
}

/** One judge's view of one form, kept current as the data changes. */
class Hearing {
  /** The latest answer that had to be waited for, and the question that it belongs to. */
  readonly #late = new Signal<{ question?: unknown; issues: Issue[] }>({ issues: [] });
  readonly #question = new Computed(() => {
    const data = snapshot(this.model.root);
    return data === undefined ? [] : untracked(() => this.#examine(data));
  });
  readonly #placed = new Computed(() => {
    const question = this.#question.value;
    return place(this.model, Array.isArray(question) ? question : this.#late.value.issues);
  });

  constructor(
    private readonly model: Model,
    private readonly judge: Judge,
  ) {}

  /** Asks now, so that `settled` and a submit know that there is something to wait for. */
  start(): void {
    this.#question.refresh();
  }

  review(field: Field, faults: Fault[]): Fault[] {
    const question = this.#question.value;
    const isPending = !Array.isArray(question) && this.#late.value.question !== question;
    // An error on the page stays until the new answer is in, or it would flicker with each key.
    const isKnown = !isPending || field.showsErrors.value;
    const merged = isKnown ? this.judge.merge(field, faults, (at) => this.#placed.value.get(at) ?? []) : faults;
    return isPending && !field.parent ? [...merged, PENDING] : merged;
  }

  #examine(data: Json): Issue[] | Promise<Issue[]> {
    try {
      const answer = this.judge.examine(data);
      if (Array.isArray(answer)) return answer;
      const question: Promise<Issue[]> = answer.catch(fail);
      waitFor(
        this.model,
        question.then((issues) => this.#question.current === question && this.#receive(question, issues)),
      );
      return question;
    } catch (error) {
      return fail(error);
    }
  }

  #receive(question: unknown, issues: Issue[]): void {
    this.#late.value = { question, issues };
    // A field that was left before the answer came had no error to show then.
    for (const field of this.#placed.value.keys())
      if (field.parent && field.isTouched.current && this.model.history.run !== field) field.showsErrors.value = true;
    this.model.show();
  }
}

/** The hooks that have each judge, in turn, amend what the schema finds. */
export function verdictHooks(judges: Judge[]): ModelHooks {
  const hearingsOf = memoize((model: Model) => judges.map((judge) => new Hearing(model, judge)));
  return {
    shown: (model) => hearingsOf(model).forEach((hearing) => hearing.start()),
    verdict: (field) =>
      hearingsOf(field.model).reduce((faults, hearing) => hearing.review(field, faults), valueFaults(field)),
  };
}
