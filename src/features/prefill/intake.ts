// Puts given values into a form as their fields come to apply, and keeps track of which need not be asked.
import { setValue } from "../../form/edits/set-value.js";
import { findFaulty } from "../../form/errors/faults.js";
import { errorsOf, type FormError } from "../../form/errors/messages.js";
import type { Model } from "../../form/model.js";
import type { Origin } from "../../form/state/content.js";
import { snapshot } from "../../form/state/json-view.js";
import type { ValueNode } from "../../form/state/node.js";
import { isEqual, isString, type Json } from "../../json/value.js";
import { Signal, untracked } from "../../reactive/signals.js";
import { isTree, type Tree } from "./query.js";
import { read, readJson, type AllowsHex } from "./read.js";

/** A given value that was not valid. */
export interface InvalidValue {
  path: string;
  /** As it was given. */
  value: unknown;
  errors: FormError[];
}

interface Entry {
  node: ValueNode;
  given: unknown;
  /** What was put into the data. */
  value?: Json;
}

/** The entries that one update has taken in, with what each node held before. */
type Fresh = Map<Entry, { value: Json | undefined; origin: Origin }>;

const isMissing = ({ keyword }: FormError) => ["required", "dependentRequired", "dependencies"].includes(keyword);

/** Whether the schema, as it applies now, has a place for a member. */
function hasPlace(node: ValueNode): boolean {
  const { parent, shape, key } = node;
  if (!parent || !node.isAttached) return !parent;
  if (shape.applies || shape.isMentioned) return shape.applies;
  const isInBranch = parent.shape.pickers.some(({ branches }) =>
    branches.some(({ schemas }) => schemas.some(({ properties }) => properties.has(key as string))),
  );
  // An entry of a map has a schema without being named by one.
  const { roots, isForbidden } = node.schemas.binding;
  return isInBranch || (roots.length > 0 && !isForbidden);
}

/** The given values of one form. */
export class Intake {
  /** The nodes that hold a valid given value, and the nodes above those. */
  readonly #accepted = new Signal({ nodes: new Set<ValueNode>(), above: new Set<ValueNode>() });
  readonly #waiting = new Set<Entry>();
  readonly #taken = new Set<Entry>();
  readonly #refused = new Map<Entry, InvalidValue>();
  #load = 0;

  constructor(
    private readonly model: Model,
    private readonly given: Tree,
    private readonly allowsHex: AllowsHex,
    private readonly report: (invalid: InvalidValue) => void,
  ) {}

  /** Catches up with a load or an edit. True if that changed anything. */
  update(): boolean {
    const { model } = this;
    const loads = untracked(() => model.loads);
    const isLoad = this.#load !== loads;
    if (isLoad) {
      this.#load = loads;
      this.#taken.clear();
      this.#waiting.clear();
      const isWanted = Object.keys(this.given).length || model.root.shape.types.includes("object");
      if (isWanted) this.#waiting.add({ node: model.root, given: this.given });
    }
    const fresh: Fresh = new Map();
    this.#settle(fresh);
    if (this.#refused.size > 1) this.#retryRefused(fresh);
    const refused = [...this.#refused.values()];
    this.#refused.clear();
    refused.forEach((invalid) => this.report(invalid));
    if (isLoad) model.markClean();
    if (!fresh.size && this.#accepted.current.nodes.size === this.#taken.size) return false;
    const nodes = [...this.#taken].map(({ node }) => node);
    this.#accepted.value = {
      nodes: new Set(nodes),
      above: new Set(nodes.flatMap(({ lineage }) => lineage.slice(1))),
    };
    return true;
  }

  /** Whether there is nothing to ask at a node. */
  isAnswered(node: ValueNode): boolean {
    const { nodes, above } = this.#accepted.value;
    if (nodes.has(node)) return true;
    if (!node.parent || !above.has(node)) return false;
    return node.children.every((child) => !child.shape.isVisible || this.isAnswered(child));
  }

  /** Values are judged only once all are in, since one may decide the rules for another. */
  #settle(fresh: Fresh): void {
    const dropFaulty = () => [...this.#taken].filter((entry) => this.#dropIfFaulty(entry, fresh)).length > 0;
    while (this.#takeWaiting(fresh) || dropFaulty());
  }

  /** A value may have failed only by the rules that another invalid one brought, so each is tried without those. */
  #retryRefused(fresh: Fresh): void {
    for (const entry of [...this.#refused.keys()].filter((one) => fresh.has(one))) {
      this.#refused.delete(entry);
      this.#waiting.add(entry);
      while (this.#takeWaiting(fresh));
      if (!this.#taken.has(entry) || !this.#dropIfFaulty(entry, fresh)) this.#settle(fresh);
    }
    this.#settle(fresh);
  }

  #change(work: () => void): void {
    this.model.transact(work, { isEdit: true, isFollowUp: true });
  }

  /** Takes in each value whose node applies. True if there was one. */
  #takeWaiting(fresh: Fresh): boolean {
    let hasTaken = false;
    for (const entry of this.#waiting) {
      const { node, given } = entry;
      if (!hasPlace(node)) continue;
      this.#waiting.delete(entry);
      hasTaken = true;
      if (this.#split(entry)) continue;
      fresh.set(entry, { value: snapshot(node), origin: node.content.origin });
      const enter = () => this.#change(() => setValue(this.model, node.path, read(given, node, this.allowsHex)));
      enter();
      // The value may have chosen a branch, which only now says how to read it.
      enter();
      node.content.setOrigin("answer");
      entry.value = snapshot(node);
      this.#taken.add(entry);
    }
    return hasTaken;
  }

  /** Has the members of a given object wait one by one, so that a bad one does not spoil the others. */
  #split({ node, given }: Entry): boolean {
    const tree = isString(given) ? readJson(given, node) : given;
    const { kind, options, pickers } = node.shape;
    const isGroup = kind === "object" && !options && (!node.parent || node.schemas.rules.keys.length > 0);
    if (!isTree(tree) || !(isGroup || (!node.parent && pickers.length))) return false;
    if (node.parent && !Object.keys(tree).length) return false;
    if (!node.parent && !node.content.isFilled) this.#change(() => setValue(this.model, "", {}));
    for (const [key, inner] of Object.entries(tree)) this.#waiting.add({ node: node.member(key), given: inner });
    return true;
  }

  /** Has a value that is not valid asked again. One that was accepted earlier stays in its control. */
  #dropIfFaulty(entry: Entry, fresh: Fresh): boolean {
    const { node, given } = entry;
    if (!node.isAttached || !node.shape.isVisible) return false;
    const isChanged = !isEqual(snapshot(node), entry.value);
    const errors = [...findFaulty(node)].flatMap(errorsOf).filter(({ keyword }) => keyword !== "pending");
    if (!isChanged && !errors.length) return false;
    this.#taken.delete(entry);
    // A list whose rows are merely incomplete is kept, and asked for the rest.
    if (isChanged || errors.every((error) => isMissing(error) && error.path !== node.path)) return true;
    const { path } = node;
    const before = fresh.get(entry);
    if (before)
      this.#change(() => {
        setValue(this.model, path, before.value);
        node.content.setOrigin(before.origin);
      });
    else this.model.errors.show(node);
    this.#refused.set(entry, { path, value: given, errors });
    return true;
  }
}
