import { ensure } from "../../json/value.js";
import { Computed, effect, Source, STRUCTURE, untracked, type Stoppable } from "../../reactive/signals.js";
import { childSchemas, isOpen, type Schema } from "../../schema/schema.js";
import { Walk } from "../../schema/walk.js";
import type { ValueNode } from "../state/node.js";
import { SAMPLE } from "../state/position.js";
import type { Application } from "./application.js";
import { Branching } from "./branching.js";
import { namedKeys, outcomeOf } from "./conditional.js";
import { Rules, type Binding } from "./rules.js";

/** Takes an item out of a list, if it is there. */
function remove<T>(items: T[], item: T): void {
  const index = items.indexOf(item);
  if (index >= 0) items.splice(index, 1);
}

/**
 * The rules of a node whose subschemas come and go. They swap a `then` or a branch when the data that decided it
 * changes, and tell only the members that it names.
 */
export class OwnRules extends Rules {
  readonly #branchings: Branching[] = [];
  /** What lasts for as long as each application does. */
  readonly #owned = new Map<Application, Stoppable[]>();
  readonly #keysChanged = new Source();
  #evaluated: Map<Application, Computed<Set<string | number>>> | undefined;
  #roots: readonly Application[] = [];
  /** True while they only catch up with the shared rules that the node had so far. */
  #isCopying = false;

  constructor(private readonly node: ValueNode) {
    super();
  }

  override get branchings(): readonly Branching[] {
    return this.#branchings;
  }

  override get keys(): readonly string[] {
    this.#keysChanged.track();
    return super.keys;
  }

  override hasKey(key: string): boolean {
    this.#keysChanged.track();
    return super.hasKey(key);
  }

  /** Whether what they hand to a child depends on the data. */
  get hasUnevaluated(): boolean {
    return this.openList.some(({ schema }) => schema.unevaluatedProperties ?? schema.unevaluatedItems);
  }

  /** Starts from roots that do not depend on the data, and that the node has had so far. */
  copy(roots: readonly Application[]): this {
    this.#isCopying = true;
    this.setRoots(roots);
    this.#isCopying = false;
    return this;
  }

  setRoots(roots: readonly Application[]): void {
    const before = this.#roots;
    this.#roots = roots;
    this.#swap(before, roots);
  }

  /** Keeps exactly the applications that `select` returns applied, for as long as `outer` is. */
  follow(outer: Application, select: () => Application[]): void {
    let current: Application[] = [];
    this.own(outer, { stop: () => this.#swap(current, []) });
    const update = () => {
      const [before, now] = [current, select()];
      current = now;
      untracked(() => this.#swap(before, now));
    };
    this.own(outer, effect(STRUCTURE, update));
  }

  /** Stops something when an application goes. */
  own<T extends Stoppable>(application: Application, owned: T): T {
    ensure(this.#owned, application, (): Stoppable[] => []).push(owned);
    return owned;
  }

  override bind(child: ValueNode): Binding {
    const { key } = child.position.current;
    return this.makeBinding(child.isRow && !this.isPositional ? SAMPLE : key, child);
  }

  protected override unevaluatedSchema(from: Application, key: string | number, child: ValueNode): Schema | undefined {
    const rest = child.isRow ? from.schema.unevaluatedItems : from.schema.unevaluatedProperties;
    return rest && !this.#evaluates(from, key, child.isPresent) ? rest : undefined;
  }

  /** Whether something inside an application evaluates a key, so that its `unevaluated*` leaves that alone. */
  #evaluates(outer: Application, key: string | number, isPresent: boolean): boolean {
    const { node } = this;
    // The shown branch counts while it is still being filled in, which the walk alone would not grant.
    const claims = (application: Application) => {
      if (!childSchemas(application.schema, key).length || !application.isWithin(outer)) return false;
      if (application === application.outer?.negation) return false;
      // Among branches that can be filled together, one being complete must not take the others' fields away.
      return !application.isExcused || (!isPresent && !!application.ownBranching?.isCombined);
    };
    const mentions = typeof key === "string" ? this.mentionsByKey?.get(key) : undefined;
    if (this.openList.some(claims) || mentions?.some(claims)) return true;
    if (!isPresent) return false;
    const walk = () => new Walk(outer.limits).evaluatedKeys(outer.schema, node.value ?? {}, outer.scope);
    const evaluated = (this.#evaluated ??= new Map());
    if (!evaluated.has(outer)) {
      evaluated.set(outer, this.own(outer, new Computed(walk)));
      this.own(outer, { stop: () => evaluated.delete(outer) });
    }
    return evaluated.get(outer)!.value.has(key);
  }

  protected override followData(application: Application): void {
    const { node } = this;
    for (const rule of application.schema.conditionals)
      this.follow(application, () => outcomeOf(rule, node, application));
    for (const choice of application.schema.choices) {
      if (application.ownBranching?.covers(choice)) continue;
      const branching = this.own(application, new Branching(node, application, choice, this.appliedList));
      this.#branchings.push(branching);
      this.own(application, { stop: () => remove(this.#branchings, branching) });
      node.schemas.noteChange();
      this.follow(application, () => branching.applications);
    }
  }

  protected override mention(key: string, application: Application): void {
    if (this.#isCopying) return super.mention(key, application);
    const { node } = this;
    // A member must exist before it appears, for its appearing to be noticed. Below an absent value there is
    // nothing to notice, and a recursive schema would never end.
    if (node.model.isEditing && node.schemas.situation && node.content.isFilled) node.member(key);
    const isNew = !this.mentionsByKey?.has(key);
    super.mention(key, application);
    if (isNew) this.#keysChanged.notify();
    if (this.mentionCount === 1) node.schemas.noteChange();
    node.members.find(key)?.schemas.recheck();
  }

  protected override didReorder(): void {
    if (!this.#isCopying) this.#keysChanged.notify();
  }

  protected override didChange(application: Application): void {
    const { schemas } = this.node;
    if (application.describesValue) this.known = undefined;
    if (this.#isCopying) return;
    if (application.describesValue || isOpen(application.schema)) schemas.noteChange();
    if (isOpen(application.schema)) schemas.recheckChildren();
  }

  /** The new ones come first, so that a key which both name is never without a mention. */
  #swap(before: readonly Application[], now: readonly Application[]): void {
    const old = new Set(before);
    const kept = new Set(now);
    for (const application of now) if (!old.has(application)) this.add(application);
    for (const application of before) if (!kept.has(application)) this.#remove(application);
  }

  #remove(application: Application): void {
    const { node } = this;
    const owned = this.#owned.get(application) ?? [];
    this.count--;
    this.#owned.delete(application);
    for (const one of owned) one.stop();
    for (const inner of application.alwaysInside) this.#remove(inner);
    if (application.negation) this.#remove(application.negation);
    if (application.describesValue) remove(this.appliedList, application);
    if (isOpen(application.schema)) remove(this.openList, application);
    for (const key of namedKeys(application.schema)) {
      remove(this.mentionsByKey?.get(key) ?? [], application);
      if (--this.mentionCount === 0) node.schemas.noteChange();
      node.members.find(key)?.schemas.recheck();
    }
    if (application.schema.choices.length) node.schemas.noteChange();
    this.didChange(application);
  }
}
