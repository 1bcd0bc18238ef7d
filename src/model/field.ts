import { appendKey } from "../json/pointer.js";
import { ensure, typeOf, type Json, type JsonType } from "../json/value.js";
import type { Choice, Fault } from "../schema/schema.js";
import type { Leaf } from "./leaves.js";
import { State } from "./history.js";
import { liveValue } from "./live-value.js";
import type { Model } from "./model.js";
import { Rules } from "./rules.js";
import type { SetAside, Standing } from "./set-aside.js";
import { Shape } from "./shape.js";
import { Signal, untracked } from "./signals.js";

/** The content of a field that holds an object. Its members are fields of their own. */
export const OBJECT = {};

const NOTHING: never[] = [];

/** What a field holds: a scalar, the rows of a list, `OBJECT`, or nothing. */
export type Content = null | boolean | number | string | Field[] | typeof OBJECT | undefined;

/** Where content came from: a person or the host, a `default`, or the form itself to complete a required value. */
export type Origin = "given" | "default" | "implied";

/** Text as it was typed, and why it is not in the data if it is not. */
export interface Draft {
  text: string;
  fault?: Fault;
}

/** The key of a map entry while it is being typed. */
interface KeyDraft extends Draft {
  /** The key to fall back on while the text cannot be one. */
  before: string | undefined;
}

/**
 * One place in the data, and all the state that belongs to it. Together the fields are the only copy of the data.
 * Members are made when first asked for, so a recursive schema costs only as much as is used.
 */
export class Field {
  readonly content = new State<Content>(undefined);
  /** Kept apart from `content` so that a test for presence does not run again on each keystroke. */
  readonly hasContent = new State(false);
  /** The last content that was not typed. It decides which control can show the field. */
  readonly given = new State<Content>(undefined);
  readonly draft = new State<Draft | undefined>(undefined);
  /** A name, an index, or undefined for the root and for a map entry that has no name yet. */
  readonly key: State<string | number | undefined>;
  readonly isRow: boolean;
  readonly keyDraft = new State<KeyDraft | undefined>(undefined);
  readonly picks = new State<ReadonlyMap<Choice, { leaf: Leaf; isExplicit?: boolean }> | undefined>(undefined);
  readonly pickedType = new State<JsonType | undefined>(undefined);
  /** Whether it is on the form although no property that applies describes it. */
  readonly isExtra = new State(false);
  readonly showsErrors = new Signal(false);
  readonly serverFaults = new Signal<Fault[] | undefined>(undefined);
  /** Changes when a member comes, goes or is renamed. */
  readonly membership = new State({});
  /** Changes when the extra members do. */
  readonly roster = new State({});
  /** Every member that was ever made, with or without content. */
  readonly born: Field[] = [];
  /** The fields that stand for unfilled positions of a tuple, by index. */
  readonly spares = new State<Field[]>([]);
  readonly shape: Shape = new Shape(this);
  readonly rules: Rules = new Rules(this);
  readonly origin = new State<Origin>("given");
  /** Orders the keys of the parent as they were loaded or first filled. */
  readonly rank = new State(0);
  readonly isTouched = new State(false);
  readonly shelf = new State<readonly SetAside[]>(NOTHING);
  standing?: Standing;
  #slots?: Map<string, State<Field | undefined>>;
  #template?: Field;
  #liveObject?: Json;
  #liveList?: Json;

  constructor(
    readonly model: Model,
    readonly parent?: Field,
    key?: string | number,
  ) {
    this.key = new State(key);
    this.isRow = typeof key === "number";
    if (!this.isRow) parent?.born.push(this);
    // Its own rules may look it up, so it takes its slot first.
    if (typeof key === "string") parent!.slot(key).current ??= this;
    untracked(() => this.rules.start());
    if (typeof key === "string") parent!.slot(key).touch();
  }

  get path(): string {
    return this.parent ? appendKey(this.parent.path, this.key.value ?? "") : "";
  }

  /** A row is in the data even when it is empty, or the rows after it would change their pointers. */
  get isPresent(): boolean {
    return this.isRow ? this.parent!.rows[this.key.value as number] === this : this.hasContent.value;
  }

  /** The type of what it holds, or undefined when it holds nothing. */
  get contentType(): JsonType | undefined {
    const content = this.content.value;
    return content === undefined ? content : typeOf(content as Json);
  }

  /** The value, live and read-only. */
  get value(): Json | undefined {
    const content = this.content.value;
    if (content === OBJECT) return (this.#liveObject ??= liveValue(this, false));
    if (Array.isArray(content)) return (this.#liveList ??= liveValue(this, true));
    if (content !== undefined || !this.isRow || !this.isPresent) return content as Json | undefined;
    return this.pickedType.value === "string" ? "" : null;
  }

  get rows(): Field[] {
    const content = this.content.value;
    return Array.isArray(content) ? content : [];
  }

  /** How many positions of a list have a subschema of their own. */
  get tupleLength(): number {
    return Math.max(0, ...this.rules.open.items.map(({ schema }) => schema.prefix.length));
  }

  /** The rows, followed by the positions of a tuple that are not filled yet. */
  get items(): Field[] {
    const { tupleLength } = this;
    const spares = this.spares.current;
    const items = [...this.rows];
    for (let index = 0; index < tupleLength; index++) {
      spares[index] ??= new Field(this.model, this, index);
      items[index] ??= spares[index]!;
    }
    return items;
  }

  rowAt(index: string): Field | undefined {
    return /^(0|[1-9]\d*)$/.test(index) ? this.rows[Number(index)] : undefined;
  }

  /** Stands for an item that is not there yet: it tells what a new row would be like. */
  get template(): Field {
    return (this.#template ??= new Field(this.model, this, Infinity));
  }

  /** Holds the member with a given key. Renaming an entry moves its field to another slot. */
  slot(key: string): State<Field | undefined> {
    return ensure((this.#slots ??= new Map()), key, () => new State<Field | undefined>(undefined));
  }

  /** The member with a given key, made if need be. To read data, `slot` is enough and makes nothing. */
  member(key: string): Field {
    const slot = this.slot(key);
    if (!slot.current) new Field(this.model, this, key);
    return slot.value!;
  }

  /** The members or items that can be on the form, in the order that they are shown. */
  get children(): Field[] {
    const { kind } = this.shape;
    if (kind !== "object") return kind === "array" ? this.items : [];
    return [...this.rules.order.map((key) => this.member(key)), ...this.extras];
  }

  /** Every field directly below that has been made and may still be in use. */
  get made(): Field[] {
    return [...this.born, ...this.rows, ...this.spares.current];
  }

  /** The members that are in the data, in its order. */
  get members(): Field[] {
    return this.#sorted(this.membership, (member) => member.hasContent.current && member.key.current !== undefined);
  }

  /** The members that no property describes: map entries, and whatever else was loaded. */
  get extras(): Field[] {
    const extras = this.#sorted(this.roster, (member) => member.isExtra.current);
    // A key that has ever been described keeps its place among the described ones.
    return extras.filter(({ key }) => key.current === undefined || !this.rules.mentions(key.current as string).value);
  }

  #sorted(version: Signal<object>, isWanted: (member: Field) => boolean): Field[] {
    return version.value && this.born.filter(isWanted).sort((a, b) => a.rank.current - b.rank.current);
  }

  /** Itself, then each field above it. */
  get lineage(): Field[] {
    const fields: Field[] = [this];
    for (let above = this.parent; above; above = above.parent) fields.push(above);
    return fields;
  }
}
