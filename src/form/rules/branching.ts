import { ensure, getOwn, isEqual, isObject, type Json, type JsonObject } from "../../json/value.js";
import { Computed, type Stoppable } from "../../reactive/signals.js";
import { best, fit } from "../../schema/fit.js";
import { closure, propertyKeys } from "../../schema/outline.js";
import { branchesFor, isOpen, type Choice, type Fault, type Schema } from "../../schema/schema.js";
import { choiceFault } from "../../schema/walk.js";
import type { ValueNode } from "../state/node.js";
import type { Application } from "./application.js";
import { tagsOf, type Branch } from "./branches.js";
import { readChoice, requiredKeys, valuesAt } from "./choice-reading.js";
import { namedKeys } from "./conditional.js";

/** A valid branch beats any amount of resemblance. */
const VALID = 1e12;

const keysOf = ({ schemas }: Branch) => schemas.flatMap(namedKeys);

const hasTags = (branch: Branch) => tagsOf(branch).length > 0;

/** Whether a branch can be shown without answering a question for the person. */
const isNeutral = (branch: Branch) => !hasTags(branch) && branch.values?.length !== 1 && branch.type !== "null";

/** A `oneOf` or `anyOf` at one node, and the branch that it is on. */
export class Branching implements Stoppable {
  /** The alternatives to offer or follow. Empty when the branches only constrain. */
  readonly branches: Branch[];
  /** A further one with the members of them all, if they can be filled together. */
  readonly combined: Branch | undefined;
  /** The property whose value selects the branch. */
  readonly decider: string | undefined;
  /** What applies in place of branches that only constrain. */
  readonly #summary: Schema | undefined;
  readonly #isOnlyParts: boolean;
  readonly #selected = new Computed(() => this.#select());
  readonly #passes = new Computed(() => this.#countPasses(this.choice));
  readonly #applications = new Map<Schema, Application>();

  /** `applied` is what applies to the node so far. */
  constructor(
    readonly node: ValueNode,
    readonly application: Application,
    readonly choice: Choice,
    applied: readonly Application[],
  ) {
    const outer: Schema[] = [];
    for (let next: Application | undefined = application; next; next = next.outer) outer.push(...closure(next.schema));
    const reading = readChoice(choice, [...outer, ...applied.map(({ schema }) => schema)], application.anchor);
    this.branches = reading.branches;
    this.decider = reading.decider;
    this.#summary = reading.summary;
    this.combined = reading.combined;
    this.#isOnlyParts = !!reading.isOnlyParts;
  }

  get selected(): Branch | undefined {
    return this.#selected.value;
  }

  /** What it applies to its node now. */
  get applications(): Application[] {
    const { application } = this;
    if (this.#summary) return [application.inside(this.#summary)];
    const apply = (schema: Schema) => application.inside(schema, { branching: this, anchor: this.decider });
    return this.selected?.subschemas.map((schema) => ensure(this.#applications, schema, apply)) ?? [];
  }

  /** Whether the members of all its branches are shown together. */
  get isCombined(): boolean {
    return !!this.combined && this.selected === this.combined;
  }

  /** The members whose errors, while they have any, say all that there is to say about the choice. */
  get explainedBy(): string[] {
    if (this.decider !== undefined) return [this.decider];
    return this.isCombined ? propertyKeys(this.combined!.schemas) : [];
  }

  /** Whether, among branches that are shown together, the one that a person has begun requires a member. */
  awaits(key: string): boolean {
    const { node } = this;
    const { value } = node;
    if (!this.isCombined || !isObject(value) || this.isExcused) return false;
    const offered = propertyKeys(this.combined!.schemas);
    const isBegun = (branch: Branch) =>
      keysOf(branch).some((one) => offered.includes(one) && Object.hasOwn(value, one));
    const begun = this.branches.filter(isBegun);
    // A picked combination is never excused, but one complete branch is still enough.
    if (!begun.length || begun.some((branch) => this.accepts(branch, value))) return false;
    return requiredKeys(this.guess(value, begun)!).includes(key);
  }

  /** Whether the branches differ in the values that they allow for a member. */
  isTelling(key: string): boolean {
    const lists = this.branches.map(({ schemas }) => valuesAt(schemas, key)).filter(Boolean);
    return lists.some((list) => !isEqual(list, lists[0]));
  }

  /** The members that picking a branch sets. A box that must be ticked is left to the person, unless it is the pick. */
  tagsToSet(branch: Branch): [key: string, value: Json][] {
    return branch === this.combined
      ? []
      : tagsOf(branch).filter(([key, value]) => value !== true || this.isTelling(key));
  }

  /** Whether a person has begun on the branch that is shown, or is now doing so by editing a member. */
  isBegun(editedKey: unknown): boolean {
    const { node, selected } = this;
    if (!selected || node.shape.kind !== "object" || selected.schemas.some(isOpen)) return true;
    return keysOf(selected).some((key) => {
      const content = node.members.find(key)?.content;
      return key === editedKey || !!content?.isAnswered || !!content?.draft?.fault;
    });
  }

  get hasPicker(): boolean {
    return this.branches.length > 1 && this.decider === undefined && !this.#isOnlyParts;
  }

  /** A guessed branch reports nothing while the choice as a whole is satisfied. A picked one speaks for itself. */
  get isExcused(): boolean {
    const isPicked = this.node.memory.pickFor(this.choice)?.isExplicit;
    return this.application.isExcused || (!isPicked && !choiceFault(this.choice, this.#passes.value));
  }

  /** What is wrong with the choice itself, beyond the faults of the branch that is shown. */
  get fault(): Fault | undefined {
    const { application, choice, selected } = this;
    if (!selected || this.isCombined) {
      const fault = application.isExcused ? undefined : choiceFault(choice, this.#passes.value);
      return fault && this.isCombined ? this.#combinedFault(fault) : fault;
    }
    const value = this.node.value!;
    for (const [level, taken] of selected.route) {
      // The other branches come first: they tend to fail early, so the value is seldom read in full.
      const isShared =
        level.keyword === "oneOf" && level.branches.some((other) => other !== taken && application.test(other, value));
      const passes = isShared ? this.#countPasses(level) : 0;
      if (passes > 1 && !this.isExcused) return choiceFault(level, passes);
    }
  }

  /** Whether a nested choice was flattened into this one. */
  covers(choice: Choice): boolean {
    return !!this.#selected.current?.route.some(([level]) => level === choice);
  }

  accepts(branch: Branch, value: Json): boolean {
    return branch.subschemas.every((schema) => this.application.test(schema, value));
  }

  /** The branch that a value was most likely meant for. */
  guess(value: Json, branches = this.branches): Branch | undefined {
    return best(branches, (branch) => this.#score(branch, value));
  }

  stop(): void {
    this.#selected.stop();
    this.#passes.stop();
  }

  /** The fault of branches that are shown together. It names the members that would complete each, if each lacks some. */
  #combinedFault(fault: Fault): Fault | undefined {
    const { node } = this;
    if (!isObject(node.value)) return fault;
    const alternatives = this.branches.filter(({ type }) => type !== "null").map(requiredKeys);
    const lacking = alternatives.map((keys) =>
      keys.map((key) => node.member(key)).filter(({ isPresent }) => !isPresent),
    );
    const isUnasked = ({ shape }: ValueNode) => !shape.applies || !shape.isAsked;
    // A branch is as complete as a person can make it.
    if (lacking.some((members) => members.length && members.every(isUnasked))) return undefined;
    return lacking.every((members) => members.length) ? { ...fault, params: { ...fault.params, alternatives } } : fault;
  }

  #score(branch: Branch, value: Json): number {
    const { route, subschemas, schemas } = branch;
    const isNamed = route.every(([level, taken]) => branchesFor(level, value).includes(taken));
    // The last subschema of a branch that stands for one of several types names that type.
    return (
      (isNamed ? (this.accepts(branch, value) ? VALID : 0) : -VALID) + fit([...schemas, subschemas.at(-1)!], value)
    );
  }

  #countPasses(choice: Choice): number {
    const { value } = this.node;
    if (value === undefined) return 0;
    return branchesFor(choice, value).filter((branch) => this.application.test(branch, value)).length;
  }

  #select(): Branch | undefined {
    const { branches, decider, node } = this;
    if (branches.length < 2) return branches[0];
    if (this.#isOnlyParts) return this.combined;
    const picked = node.memory.pickFor(this.choice);
    if (picked) return picked.branch;
    const value = node.content.isFilled ? node.value : undefined;
    if (decider !== undefined) {
      const tag = isObject(value) ? node.member(decider).value : undefined;
      const fitting = branches.filter(({ schemas }) => valuesAt(schemas, decider)?.some((one) => isEqual(one, tag)));
      return fitting.length > 1 ? this.guess(value!, fitting) : fitting[0];
    }
    const { combined } = this;
    // The rows of a list are as a rule each of one kind, so they start on one branch.
    if (combined && !node.isRow && (value === undefined || isObject(value))) return combined;
    if (value === undefined) return branches.some(hasTags) ? undefined : branches.find(isNeutral);
    // What the form filled in for one branch is no sign that the person means that branch.
    const meant = isObject(value) ? node.members.withoutFillers : value;
    const branch = this.guess(meant)!;
    const isLeftOut = (key: string) => getOwn(meant, key) !== undefined && !propertyKeys(branch.schemas).includes(key);
    if (combined && propertyKeys(combined.schemas).some(isLeftOut)) return combined;
    const isUnanswered = isObject(meant) && !isNeutral(branch) && !this.#pointsTo(branch, meant);
    return isUnanswered && !this.accepts(branch, meant) ? undefined : branch;
  }

  /** Whether an object has a member that speaks for one branch more than for the others. */
  #pointsTo(branch: Branch, value: JsonObject): boolean {
    if (!hasTags(branch)) return Object.keys(value).length > 0;
    const isShared = (key: string) => this.branches.every((other) => keysOf(other).includes(key));
    return keysOf(branch).some((key) => Object.hasOwn(value, key) && (this.isTelling(key) || !isShared(key)));
  }
}
