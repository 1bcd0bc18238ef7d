import { isEqual, isObject, type Json } from "../json/value.js";
import { best, fit } from "../schema/fit.js";
import { allowedValues, closure, impliedType, propertyKeys, propertySchemas } from "../schema/outline.js";
import { branchesFor, type Choice, type Fault, type Schema } from "../schema/schema.js";
import { choiceFault } from "../schema/walk.js";
import type { Application } from "./application.js";
import { hintSchema, leafNote, leavesOf, tagsOf, type Leaf } from "./leaves.js";
import { Computed, type Stoppable } from "./signals.js";

/** A valid branch beats any amount of resemblance. */
const VALID = 1e12;

const isStructure = (type?: string) => type === "object" || type === "array";

/**
 * A `oneOf` or `anyOf` at one field. Depending on its branches it becomes a picker, follows another field, is the
 * plain control of its one real branch, or is only a constraint to check.
 */
export class Fork implements Stoppable {
  /** The alternatives to offer or follow. Empty when the branches only constrain. */
  readonly leaves: Leaf[];
  /** The property whose value selects the branch. */
  readonly decider: string | undefined;
  readonly selected = new Computed(() => this.#select());
  readonly #passes = new Computed(() => this.#countPasses(this.choice));

  constructor(
    readonly application: Application,
    readonly choice: Choice,
  ) {
    const all = leavesOf(choice);
    const real = all.filter((leaf) => leaf.type !== "null");
    const outer = this.#outerSchemas();
    const isList = all.every((leaf) => leaf.values);
    this.decider = isList ? undefined : findDecider(real, outer, application.anchor);
    const isCheck = isList || (real.length !== 1 && this.decider === undefined && onlyConstrain(real, outer));
    this.leaves = isCheck ? [] : real.length === 1 ? real : all;
    application.own(application.field.rules.forks.add(this));
    if (isCheck) application.apply(summarize(all, isList));
    else application.follow(() => this.selected.value?.parts ?? [], { fork: this, anchor: this.decider });
  }

  get hasPicker(): boolean {
    return this.leaves.length > 1 && this.decider === undefined;
  }

  /** A guessed branch reports nothing while the choice as a whole is satisfied. A picked one speaks for itself. */
  get isExcused(): boolean {
    const isPicked = this.application.field.picks.value?.get(this.choice)?.isExplicit;
    return this.application.isExcused || (!isPicked && !choiceFault(this.choice, this.#passes.value));
  }

  /** What is wrong with the choice itself, beyond the faults of the branch that is shown. */
  get fault(): Fault | undefined {
    const { application, choice } = this;
    const leaf = this.selected.value;
    if (!leaf) return application.isExcused ? undefined : choiceFault(choice, this.#passes.value);
    const value = application.field.value!;
    for (const [level, taken] of leaf.route) {
      // The other branches come first: they tend to fail early, so the value is seldom read in full.
      const isShared =
        level.keyword === "oneOf" && level.branches.some((b) => b !== taken && application.test(b, value));
      const passes = isShared ? this.#countPasses(level) : 0;
      if (passes > 1 && !this.isExcused) return choiceFault(level, passes);
    }
  }

  /** Whether a nested choice was flattened into this one. */
  covers(choice: Choice): boolean {
    return !!this.selected.current?.route.some(([level]) => level === choice);
  }

  /** The leaf that a value was most likely meant for. */
  guess(value: Json, leaves = this.leaves): Leaf | undefined {
    return best(leaves, (leaf) => this.score(leaf, value));
  }

  score(leaf: Leaf, value: Json): number {
    const { parts, schemas } = leaf;
    const isNamed = leaf.route.every(([level, branch]) => branchesFor(level, value).includes(branch));
    const isValid = isNamed && parts.every((part) => this.application.test(part, value));
    // The last part of a leaf that stands for one of several types names that type.
    return (isValid ? VALID : 0) + fit([...schemas, parts.at(-1)!], value);
  }

  stop(): void {
    this.selected.stop();
    this.#passes.stop();
  }

  #countPasses(choice: Choice): number {
    const { field, test } = this.application;
    const { value } = field;
    return value === undefined ? 0 : branchesFor(choice, value).filter((branch) => test(branch, value)).length;
  }

  #select(): Leaf | undefined {
    const { leaves, decider, application } = this;
    if (leaves.length < 2) return leaves[0];
    const picked = application.field.picks.value?.get(this.choice);
    if (picked) return picked.leaf;
    const value = application.field.hasContent.value ? application.field.value : undefined;
    if (decider !== undefined) {
      const tag = isObject(value) ? application.field.member(decider).value : undefined;
      const fitting = leaves.filter((leaf) => valuesAt(leaf.schemas, decider)?.some((one) => isEqual(one, tag)));
      return fitting[1] ? this.guess(value!, fitting) : fitting[0];
    }
    // Showing a branch that has a fixed property would answer the question for the person.
    const isNeutral = (leaf: Leaf) => !tagsOf(leaf)[0] && leaf.values?.length !== 1 && leaf.type !== "null";
    if (value === undefined) return leaves.some((leaf) => tagsOf(leaf)[0]) ? undefined : leaves.find(isNeutral);
    const leaf = this.guess(value)!;
    const isUnanswered = isObject(value) && !Object.keys(value).length && !isNeutral(leaf);
    return isUnanswered && !leaf.parts.every((part) => application.test(part, value)) ? undefined : leaf;
  }

  /** What applies to the field whichever branch is taken. */
  #outerSchemas(): Schema[] {
    const { field } = this.application;
    const schemas: Schema[] = [];
    let next: Application | undefined = this.application;
    for (; next?.field === field; next = next.from) schemas.push(...closure(next.schema));
    return [...schemas, ...field.rules.applied.items.map(({ schema }) => schema)];
  }
}

const valuesAt = (schemas: Schema[], key: string) => allowedValues(propertySchemas(schemas, key));

/** A property that every branch pins down and that has a control of its own outside them. */
function findDecider(leaves: Leaf[], outer: Schema[], anchor: string | undefined): string | undefined {
  if (leaves.length < 2) return;
  return propertyKeys(leaves[0]!.schemas).find((key) => {
    const described = propertySchemas(outer, key);
    const isAsked =
      key === anchor || allowedValues(described) || described.some(({ types }) => `${types}` === "boolean");
    const lists = leaves.map((leaf) => valuesAt(leaf.schemas, key));
    return isAsked && lists.every(Boolean) && lists.some((list) => !isEqual(list, lists[0]));
  });
}

/** Whether every branch would be drawn with the same controls. */
function onlyConstrain(leaves: Leaf[], outer: Schema[]): boolean {
  const types = new Set(leaves.map(({ type }) => (type === "integer" ? "number" : type)).filter(Boolean));
  const hasParts = (schemas: Schema[]) => isStructure(impliedType(schemas));
  const addsNothing = ({ schemas }: Leaf) =>
    schemas.every(({ items, prefix, additional, patterns }) => !(items || prefix[0] || patterns[0] || additional)) &&
    propertyKeys(schemas).every((key) => propertySchemas(outer, key)[0] && !hasParts(propertySchemas(schemas, key)));
  // Titles on scalar branches are the author's way of asking for a picker.
  const isNamed = types.size && !isStructure([...types][0]) && leaves.every((leaf) => leafNote(leaf, "title"));
  const differs = types.size > 1 || (types.size && leaves.some((leaf) => !leaf.type) && !outer.some((s) => s.types));
  return !differs && !isNamed && leaves.every(addsNothing);
}

/** What the form can use of branches that it does not apply: their types, and their values as options or examples. */
function summarize(leaves: Leaf[], isList: boolean): Schema {
  const values = leaves.flatMap((leaf) => leaf.values ?? []);
  const types = leaves.every((leaf) => leaf.type) ? leaves.map((leaf) => leaf.type!) : undefined;
  const enumNames = leaves.flatMap(
    (leaf) => leaf.values?.map((_, __, all) => (!all[1] && leafNote(leaf, "title")) || "") ?? [],
  );
  return isList
    ? hintSchema({ enumNames }, { values })
    : hintSchema(values.length ? { "x-form": { suggestions: values } } : {}, { types });
}
