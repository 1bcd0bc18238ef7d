import type { Context } from "../../form/conditions/paths.js";
import type { Feature } from "../../form/extension.js";
import type { Model } from "../../form/model.js";
import type { ValueNode } from "../../form/state/node.js";
import type { XForm } from "../../form/x-form.js";
import { effect, Signal, STRUCTURE, untracked } from "../../reactive/signals.js";
import { memoize } from "../../schema/outline.js";
import { Placeholders } from "./placeholders.js";
import { ResolvedSchemas } from "./resolve.js";
import { TaskQueue } from "./task.js";

/** What dynamic values keep for one form. */
export class DynamicState implements Feature {
  readonly tasks: TaskQueue;
  readonly schemas = new ResolvedSchemas();
  /** The options that each node's function last gave. */
  readonly optionsOf = memoize((_: ValueNode) => new Signal<XForm["options"]>([]));
  readonly #placeholders = new Placeholders();
  /** The last load that is over. */
  #finishedLoad = 0;

  constructor(private readonly model: Model) {
    this.tasks = new TaskQueue(model);
  }

  /** A load that fills in defaults counts as editing for the data rules, but nobody has edited anything. */
  get isSomeoneEditing(): boolean {
    return this.model.isEditing && this.#finishedLoad === untracked(() => this.model.loads);
  }

  adopt(node: ValueNode): void {
    // Members are made on demand, but one with a function has work to do before anybody looks at it.
    if (this.model.options.functions) effect(STRUCTURE, () => void (node.content.isFilled && node.children));
  }

  placeholder(inner: string, context: Context): string | undefined {
    return this.#placeholders.textFor(inner, context);
  }

  catchUp(): boolean {
    return this.tasks.runNext();
  }

  didUpdate(): void {
    this.#finishedLoad = untracked(() => this.model.loads);
  }
}
