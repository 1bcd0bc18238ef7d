import { flush, STRUCTURE } from "../../reactive/signals.js";
import type { Model } from "../model.js";
import type { ValueNode } from "../state/node.js";
import { prune } from "./presence.js";
import { respond } from "./respond.js";
import { reviewRows } from "./set-aside.js";
import { situationOf } from "./situation.js";

/** Rules that keep undoing each other are cut short after this many rounds, with the value left in the data. */
const MAX_ROUNDS = 8;

/** Applies the data rules to each node whose situation may have changed, until none has. */
export class DataRules {
  readonly #toReview = new Set<ValueNode>();
  /** Objects that have lost a member. */
  readonly #emptied = new Set<ValueNode>();
  /** The nodes that this transaction is about. The rules do not take away what it put there. */
  readonly #protected = new Map<ValueNode | undefined, "itself" | "withMembers">();

  constructor(private readonly model: Model) {}

  review(node: ValueNode): void {
    this.#toReview.add(node);
  }

  /** For an effect, which then runs again whenever the node's situation may have changed. */
  watch(node: ValueNode): void {
    situationOf(node);
    if (node.schemas.situation) this.review(node);
  }

  /** Spares a node that is being edited, and those above it. */
  protectEdited(node: ValueNode): void {
    for (const above of node.lineage) this.#protected.set(above, "itself");
  }

  /** Spares an answer that has just been written, with its members. */
  protectAnswer(node: ValueNode): void {
    // Any other load is not responded to, and may be large.
    const mayBeTaken = this.model.isEditing || this.model.options.defaults === "all";
    if (mayBeTaken && node.content.isAnswered) this.#protected.set(node, "withMembers");
  }

  /** Forgets what belonged to one transaction. */
  reset(): void {
    this.#protected.clear();
    this.#emptied.clear();
  }

  /** Brings the subschemas up to date with the data, and the data with the rules, until neither changes. */
  settle(): void {
    const { model } = this;
    const rounds = new Map<ValueNode, number>();
    flush(STRUCTURE);
    while (this.#toReview.size || this.#emptied.size || model.features.some((feature) => feature.catchUp?.())) {
      for (const node of this.#toReview) {
        this.#toReview.delete(node);
        if (model.isEditing) this.#reviewEdited(node, rounds);
        else this.#review(node, false);
        flush(STRUCTURE);
      }
      // Pruning waits, because a member that appears may take the place of one that went.
      for (const node of this.#emptied) {
        this.#emptied.delete(node);
        if (!node.existingMemory?.hasPicked) prune(node);
      }
      flush(STRUCTURE);
    }
  }

  #reviewEdited(node: ValueNode, rounds: Map<ValueNode, number>): void {
    const round = (rounds.get(node) ?? 0) + 1;
    rounds.set(node, round);
    // What is inside something hidden or removed sleeps, and is reviewed when that returns.
    if (!node.isAttached) return;
    const isProtected = this.#protected.has(node) || this.#protected.get(node.parent) === "withMembers";
    this.#review(node, !isProtected && round <= MAX_ROUNDS);
  }

  /** Unless it `mayChangeData`, it only takes note of the new situation. */
  #review(node: ValueNode, mayChangeData: boolean): void {
    const { parent, schemas, content, position } = node;
    const now = situationOf(node);
    const before = schemas.situation ?? now;
    if (node.isSample && mayChangeData) reviewRows(node, before, now);
    if (parent && !node.isRow) {
      const wasFilled = content.isFilled;
      if (mayChangeData) respond(node, before, now);
      // An empty entry that a person has just added stays.
      if (now.applies || content.isFilled || wasFilled) position.setExtra(!now.applies && content.isFilled);
      if (wasFilled && !content.isFilled) this.#emptied.add(parent);
    }
    schemas.situation = now;
  }
}
