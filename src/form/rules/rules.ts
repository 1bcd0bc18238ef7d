import { limitError } from "../../json/copy.js";
import { append, ensure } from "../../json/value.js";
import { childSchemas, isOpen, type Schema } from "../../schema/schema.js";
import type { ValueNode } from "../state/node.js";
import { SAMPLE, type Key } from "../state/position.js";
import type { Application } from "./application.js";
import type { Branching } from "./branching.js";
import { Description } from "./description.js";
import { ListMemo } from "./list-memo.js";
import { MemberOrder, orderNumber } from "./member-order.js";
import { forbidsAll } from "./negation.js";

const NONE: readonly never[] = [];

const isSame = (a: readonly Application[], b: readonly Application[]) =>
  a.length === b.length && a.every((one, index) => one === b[index]);

const distinct = <T>(items: readonly T[]): T[] => (items.length > 1 ? [...new Set(items)] : items.slice());

/** What the rules of a parent hand to one member or item. */
export class Binding {
  /** The subschemas of `roots`. */
  readonly owners: readonly Schema[];
  /** The applications that require it. */
  readonly requirers: readonly Application[];
  /** Whether a `properties` names it. */
  readonly isDescribed: boolean;
  readonly isForbidden: boolean;
  /** Whether something names it that would apply without it. */
  readonly isWanted: boolean;
  #rules: Rules | undefined;

  constructor(
    /** Where its own rules start from. */
    readonly roots: readonly Application[],
    /** The applications that describe or require it by name. */
    readonly mentions: readonly Application[] = NONE,
    key = "",
  ) {
    this.owners = roots.map(({ schema }) => schema);
    const requirers = mentions.filter((one) => one.schema.required.has(key) && !one.presupposes(key));
    this.requirers = requirers.length === mentions.length ? mentions : requirers.length ? requirers : NONE;
    this.isDescribed = mentions.some(({ schema }) => schema.properties.has(key));
    this.isForbidden = this.owners.some(forbidsAll);
    this.isWanted = mentions.some((one) => !one.presupposes(key));
  }

  /** What `roots` come to, leaving out whatever depends on the data. */
  get rules(): Rules {
    return (this.#rules ??= Rules.sharedFor(this.roots));
  }

  hasRootsOf(other: Binding): boolean {
    return isSame(this.roots, other.roots);
  }

  equals(other: Binding): boolean {
    return (
      this.hasRootsOf(other) &&
      isSame(this.mentions, other.mentions) &&
      isSame(this.requirers, other.requirers) &&
      this.isDescribed === other.isDescribed &&
      this.isWanted === other.isWanted
    );
  }
}

/**
 * The subschemas that apply to one value, indexed by the keys that they name. Where none of them depends on the data,
 * the rules never change, and every node with the same roots shares them. The other nodes have `OwnRules`.
 */
export class Rules {
  static readonly #shared = new ListMemo<Rules>();

  /** Whether a conditional, a choice or an `unevaluated*` keyword was met. */
  dependsOnData = false;
  protected appliedList: Application[] = [];
  protected readonly openList: Application[] = [];
  protected mentionsByKey: Map<string, Application[]> | undefined;
  /** How many applications there are, to refuse references that multiply. */
  protected count = 0;
  protected mentionCount = 0;
  protected known: Description | undefined;
  readonly #keys: string[] = [];
  /** Only there once a subschema has a `propertyOrder`. */
  #order: MemberOrder | undefined;
  #sortedKeys: string[] | undefined;
  #anchors: Map<string, string> | undefined;
  #bindings: Map<Key, Binding> | undefined;

  static sharedFor(roots: readonly Application[]): Rules {
    return Rules.#shared.get(roots, () => {
      const rules = new Rules();
      for (const root of roots) rules.add(root);
      return rules;
    });
  }

  /** The applications that say something about the value itself. */
  get applied(): readonly Application[] {
    return this.appliedList;
  }

  /** The applications that speak of members or items whatever their key. */
  get open(): readonly Application[] {
    return this.openList;
  }

  get branchings(): readonly Branching[] {
    return NONE;
  }

  get description(): Description {
    return (this.known ??= Description.of(this.appliedList));
  }

  /** Every key that has been described or required so far, in the order to show them. */
  get keys(): readonly string[] {
    return this.#order ? (this.#sortedKeys ??= this.#order.sort(this.#keys, this.#anchors)) : this.#keys;
  }

  /** Whether any key is described or required now. */
  get namesMembers(): boolean {
    return this.mentionCount > 0;
  }

  /** How many positions of a list have a subschema of their own. */
  get tupleLength(): number {
    return this.openList.reduce((most, { schema }) => Math.max(most, schema.prefix.length), 0);
  }

  /** Whether moving a row can change its subschemas. */
  get isPositional(): boolean {
    return this.openList.some(({ schema }) => schema.prefix.length || schema.unevaluatedItems);
  }

  /** Whether a key is among `keys`. */
  hasKey(key: string): boolean {
    return !!this.mentionsByKey?.has(key);
  }

  /** For a conditional property, the key that it was placed after. */
  anchorOf(key: string): string | undefined {
    return this.#anchors?.get(key);
  }

  /** What they hand to a member or an item. */
  bind(child: ValueNode): Binding {
    const { key } = child.position.current;
    if (typeof key === "string" && !this.hasKey(key)) return this.makeBinding(key, child);
    const shared = child.isRow && (key as number) >= this.tupleLength ? SAMPLE : key;
    this.#bindings ??= new Map();
    return this.#bindings.get(shared) ?? ensure(this.#bindings, shared, () => this.makeBinding(shared, child));
  }

  protected makeBinding(key: Key, child: ValueNode): Binding {
    if (key === undefined) return new Binding(this.openList.flatMap(likelyEntry));
    const mentions = (typeof key === "string" && this.mentionsByKey?.get(key)?.slice()) || NONE;
    const roots: Application[] = [];
    for (const from of distinct([...mentions, ...this.openList])) {
      // A branch must not narrow the very member that selects it.
      if (from.ownBranching?.decider === key) continue;
      for (const schema of childSchemas(from.schema, key)) roots.push(from.below(schema));
      const rest = this.unevaluatedSchema(from, key, child);
      if (rest) roots.push(from.below(rest));
    }
    return new Binding(distinct(roots), mentions, `${key}`);
  }

  /** The `unevaluated*` subschema that an application gives to a child, which only the data can tell. */
  protected unevaluatedSchema(_from: Application, _key: string | number, _child: ValueNode): Schema | undefined {
    return undefined;
  }

  /** Applies a subschema, with all that it always brings. */
  protected add(application: Application): void {
    const { schema, limits, depth } = application;
    if (++this.count > limits.references || depth > limits.depth) throw limitError("references", limits, schema.place);
    if (application.describesValue) this.appliedList = append(this.appliedList, application);
    if (isOpen(schema)) this.openList.push(application);
    this.didChange(application);
    const { alwaysInside, negation } = application;
    // What a schema inherits reads best before what it adds.
    for (const inner of alwaysInside) if (!inner.schema.conditionals.length) this.add(inner);
    for (const key of schema.properties.keys()) this.mention(key, application);
    for (const inner of alwaysInside) if (inner.schema.conditionals.length) this.add(inner);
    this.#readOrder(schema);
    const { conditionals, choices, unevaluatedProperties, unevaluatedItems } = schema;
    if (conditionals.length || choices.length || unevaluatedProperties || unevaluatedItems)
      this.followData(application);
    for (const key of schema.required) if (!schema.properties.has(key)) this.mention(key, application);
    if (negation) this.add(negation);
  }

  /** Called when an application has come or gone. */
  protected didChange(_application: Application): void {}

  /** Called when `keys` may have another order. */
  protected didReorder(): void {}

  /** Called for an application whose subschemas depend on the data. */
  protected followData(_application: Application): void {
    this.dependsOnData = true;
  }

  protected mention(key: string, application: Application): void {
    if (!this.mentionsByKey?.has(key)) this.#place(key, application.anchor);
    const byKey = (this.mentionsByKey ??= new Map());
    byKey.set(key, append(byKey.get(key), application));
    this.mentionCount++;
  }

  #readOrder({ source: { propertyOrder }, properties }: Schema): void {
    let order: MemberOrder | undefined;
    if (Array.isArray(propertyOrder)) (order = this.#order ??= new MemberOrder()).names = propertyOrder;
    for (const [key, property] of properties) {
      const number = orderNumber(property);
      if (number !== undefined) (order = this.#order ??= new MemberOrder()).numbers.set(key, number);
    }
    if (!order) return;
    this.#sortedKeys = undefined;
    this.didReorder();
  }

  /** Gives a new key its place: after `anchor` and the keys already placed there, else last. */
  #place(key: string, anchor: string | undefined): void {
    const keys = this.#keys;
    this.#sortedKeys = undefined;
    if (anchor === undefined || !this.mentionsByKey?.has(anchor)) return void keys.push(key);
    const anchors = (this.#anchors ??= new Map<string, string>()).set(key, anchor);
    const follows = (other?: string): boolean =>
      other !== undefined && (other === anchor || follows(anchors.get(other)));
    let index = keys.indexOf(anchor) + 1;
    while (follows(keys[index])) index++;
    keys.splice(index, 0, key);
  }
}

/** What an entry is like before it has a name. */
function likelyEntry(from: Application): Application[] {
  const { additional, patterns, unevaluatedProperties } = from.schema;
  const likely = [additional, ...patterns.map(([, schema]) => schema), unevaluatedProperties];
  const schema = likely.find(
    (candidate) => candidate && !forbidsAll(candidate) && Object.keys(candidate.source).length,
  );
  return schema ? [from.below(schema)] : [];
}
