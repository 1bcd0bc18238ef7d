import { typeOf, type Json, type JsonType } from "../../json/value.js";
import { RecordedStore } from "../../reactive/history.js";
import type { Fault } from "../../schema/schema.js";
import type { ValueNode } from "./node.js";

/** What a node holds when its value is an object. The members are nodes of their own. */
export const OBJECT = {};

/** What a node holds: a scalar, the rows of a list, `OBJECT`, or nothing. */
export type Held = null | boolean | number | string | readonly ValueNode[] | typeof OBJECT | undefined;

/** Where content came from: a person or the host, a `default`, or the form itself to complete a required value. */
export type Origin = "answer" | "default" | "filler";

/** Text as it was typed, and why it is not in the data if it is not. */
export interface Draft {
  text: string;
  fault?: Fault;
}

interface Values {
  held: Held;
  /** Kept apart from `held`, so that a test for presence does not run again on each keystroke. */
  type: JsonType | undefined;
  assigned: Held;
  draft: Draft | undefined;
  pickedKind: JsonType | undefined;
  origin: Origin;
  isTouched: boolean;
  blank: Json | undefined;
}

/** What an empty row stands for in the data. */
export const emptyRowValue = (pickedKind: JsonType | undefined): Json => (pickedKind === "string" ? "" : null);

/** What one node holds, and how it came by it. */
export class Content extends RecordedStore<Values> {
  constructor(private readonly node: ValueNode) {
    super({
      held: undefined,
      type: undefined,
      assigned: undefined,
      draft: undefined,
      pickedKind: undefined,
      origin: "answer",
      isTouched: false,
      blank: undefined,
    });
  }

  get held(): Held {
    return this.read("held");
  }

  /** The type of what it holds, or undefined when it holds nothing. */
  get type(): JsonType | undefined {
    return this.read("type");
  }

  get isFilled(): boolean {
    return this.type !== undefined;
  }

  get value(): Json | undefined {
    const { held, node } = this;
    if (held === OBJECT) return node.members.asJson;
    if (Array.isArray(held)) return node.items.asJson;
    return held === undefined && node.isRow && node.isPresent ? emptyRowValue(this.pickedKind) : (held as Json);
  }

  /** The last content that did not come from its own control. It decides which widget can show the value. */
  get assigned(): Held {
    return this.read("assigned");
  }

  get draft(): Draft | undefined {
    return this.read("draft");
  }

  /** The type to go on editing it as, whatever it holds. */
  get pickedKind(): JsonType | undefined {
    return this.read("pickedKind");
  }

  get origin(): Origin {
    return this.read("origin");
  }

  /** Whether it holds something that a person or the host put there. */
  get isAnswered(): boolean {
    return this.isFilled && this.origin === "answer";
  }

  /** Whether it has been edited since the data was loaded. */
  get isTouched(): boolean {
    return this.current.isTouched;
  }

  /** The `""`, `null`, `[]` or `{}` that it was loaded with, if any. Emptying it again returns to that. */
  get blank(): Json | undefined {
    return this.current.blank;
  }

  /** Changes what it holds, and leaves its control and any typed text as they are. */
  update(held: Held, origin: Origin = "answer"): void {
    const { node } = this;
    const wasFilled = this.current.held !== undefined;
    this.write("held", held);
    this.write("type", held === undefined ? undefined : typeOf(held as Json));
    this.write("origin", origin);
    if (Array.isArray(held)) held.forEach((row: ValueNode, index) => row.position.setKey(index));
    if (wasFilled !== (held !== undefined) && node.parent && !node.isRow) node.parent.members.noteFilling(node);
  }

  /** Changes what it holds from outside its control, which drops typed text and the picked type. */
  assign(held: Held, origin?: Origin): void {
    this.update(held, origin);
    this.write("assigned", held);
    this.setDraft(undefined);
    this.pickKind(undefined);
  }

  setDraft(draft: Draft | undefined): void {
    this.write("draft", draft);
  }

  pickKind(kind: JsonType | undefined): void {
    this.write("pickedKind", kind);
  }

  /** Keeps an empty value on the control that it shows now. */
  pinKind(): void {
    const { shape } = this.node;
    if (!this.isFilled && !shape.options) this.pickKind(shape.kind);
  }

  setOrigin(origin: Origin): void {
    this.write("origin", origin);
  }

  setBlank(blank: Json | undefined): void {
    this.write("blank", blank);
  }

  setTouched(isTouched: boolean): void {
    this.write("isTouched", isTouched);
  }

  protected override willChange(key: keyof Values): void {
    const { node } = this;
    if (key === "held" || key === "pickedKind") node.model.journal.note(node);
    if (key === "held" && node.existingItems) node.schemas.recheckRows();
  }
}
