import { appendKey } from "../../json/pointer.js";
import type { Json } from "../../json/value.js";
import { isTracking, untracked } from "../../reactive/signals.js";
import type { Field } from "../api.js";
import type { Model } from "../model.js";
import { AppliedSchemas } from "../rules/applied-schemas.js";
import { Shape } from "../rules/shape.js";
import { Content } from "./content.js";
import { Feedback } from "./feedback.js";
import { Items } from "./items.js";
import { Members } from "./members.js";
import { Memory } from "./memory.js";
import { Position, SAMPLE, type Key } from "./position.js";

const NONE: readonly never[] = [];

/**
 * One place in the data. Together the nodes are the only copy of the data. Each kind of state has an owner here, which
 * alone can change it. Those that most values never need are made on first use.
 */
export class ValueNode {
  /** Whether it is an item of a list, and not a member of an object or the root. */
  readonly isRow: boolean;
  readonly position: Position;
  readonly content: Content = new Content(this);
  readonly schemas: AppliedSchemas = new AppliedSchemas(this);
  readonly shape: Shape = new Shape(this);
  #members: Members | undefined = undefined;
  #items: Items | undefined = undefined;
  #memory: Memory | undefined = undefined;
  #feedback: Feedback | undefined = undefined;
  #field: Field | undefined = undefined;

  /** Only the owners above and the model make nodes. Each then calls `start`. */
  constructor(
    readonly model: Model,
    readonly parent?: ValueNode,
    key?: Key,
  ) {
    this.isRow = typeof key === "number";
    this.position = new Position(this, key);
  }

  /** Applies its subschemas, which may look it up in its parent. */
  start(): this {
    untracked(() => this.model.adopt(this));
    return this;
  }

  /** Makes a node below this one, which has not been started. */
  makeChild(key?: Key): ValueNode {
    return new ValueNode(this.model, this, key);
  }

  get members(): Members {
    return (this.#members ??= new Members(this));
  }

  get items(): Items {
    return (this.#items ??= new Items(this));
  }

  get memory(): Memory {
    return (this.#memory ??= new Memory());
  }

  get feedback(): Feedback {
    return (this.#feedback ??= new Feedback());
  }

  /** For reading. Undefined stands for none, and is only given where nobody would have to hear of it changing. */
  get feedbackIfAny(): Feedback | undefined {
    return isTracking() ? this.feedback : this.#feedback;
  }

  /** What the field API shows of it. */
  get field(): Field {
    return (this.#field ??= this.model.makeField(this));
  }

  get key(): Key {
    return this.position.key;
  }

  get path(): string {
    return this.parent ? appendKey(this.parent.path, this.key ?? "") : "";
  }

  /** Whether it only tells what a new row would be like. */
  get isSample(): boolean {
    return this.position.current.key === SAMPLE;
  }

  /** A row is in the data even when it is empty, or the rows after it would change their pointers. */
  get isPresent(): boolean {
    return this.isRow ? this.parent!.rows[this.key as number] === this : this.content.isFilled;
  }

  /** The value, read-only. An object or a list shows what its nodes hold at the time of each read. */
  get value(): Json | undefined {
    return this.content.value;
  }

  get rows(): readonly ValueNode[] {
    const { held } = this.content;
    return Array.isArray(held) ? held : NONE;
  }

  /** The member with a key, made if need be. */
  member(key: string): ValueNode {
    return this.members.get(key);
  }

  /** The members or items that can be on the form, in the order that they are shown. */
  get children(): readonly ValueNode[] {
    const { kind } = this.shape;
    if (kind === "object") return [...this.members.described, ...this.members.extras];
    return kind === "array" ? this.items.all : NONE;
  }

  /** The members that have been made, with or without content. */
  get existingMembers(): readonly ValueNode[] {
    return this.#members?.all ?? NONE;
  }

  /** Every node directly below that has been made and may still be in use, apart from the sample row. */
  get existingChildren(): readonly ValueNode[] {
    const { rows } = this;
    if (!this.#items && !rows.length) return this.existingMembers;
    return [...this.existingMembers, ...rows, ...(this.#items?.unfilled ?? NONE)];
  }

  get existingItems(): Items | undefined {
    return this.#items;
  }

  get existingMemory(): Memory | undefined {
    return this.#memory;
  }

  /** Itself, then each node above it. */
  get lineage(): ValueNode[] {
    const nodes: ValueNode[] = [this];
    for (let above = this.parent; above; above = above.parent) nodes.push(above);
    return nodes;
  }

  /** Whether it is part of the form as it is now, and not inside something hidden, removed or of another type. */
  get isAttached(): boolean {
    const { parent } = this;
    if (!parent) return true;
    const { key } = this.position.current;
    const isHeld = this.isRow
      ? this.isSample || this.isPresent || parent.items.unfilled.includes(this)
      : parent.shape.kind === "object" && (key === undefined || parent.member(key as string) === this);
    return isHeld && parent.shape.isVisible && parent.isAttached;
  }

  /** Visits it and every node that has been made below it. */
  forEach(visit: (node: ValueNode) => void): void {
    visit(this);
    for (const child of this.existingChildren) child.forEach(visit);
  }
}
