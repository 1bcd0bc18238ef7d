import { RecordedStore } from "../../reactive/history.js";
import type { Draft } from "./content.js";
import type { ValueNode } from "./node.js";

/** A name, an index, or undefined for the root and for a map entry that has no name yet. */
export type Key = string | number | undefined;

/** The index of the sample row. */
export const SAMPLE = Infinity;

/** The key of a map entry while it is being typed. */
export interface KeyDraft extends Draft {
  /** The key to fall back on while the text cannot be one. */
  before: string | undefined;
}

interface Values {
  key: Key;
  keyDraft: KeyDraft | undefined;
  rank: number;
  isExtra: boolean;
}

/** Where a node is in its parent. */
export class Position extends RecordedStore<Values> {
  constructor(
    private readonly node: ValueNode,
    key: Key,
  ) {
    super({ key, keyDraft: undefined, rank: 0, isExtra: false });
  }

  get key(): Key {
    return this.read("key");
  }

  get keyDraft(): KeyDraft | undefined {
    return this.read("keyDraft");
  }

  /** Orders the members of the parent as they were loaded or first filled. Zero until then. */
  get rank(): number {
    return this.current.rank;
  }

  /** Whether it is on the form although no property that applies describes it. */
  get isExtra(): boolean {
    return this.read("isExtra");
  }

  setKey(key: Key): void {
    this.write("key", key);
  }

  setKeyDraft(draft: KeyDraft | undefined): void {
    this.write("keyDraft", draft);
  }

  /** Puts it after its siblings in the data. */
  rankLast(): void {
    this.write("rank", this.node.parent!.members.nextRank());
  }

  setExtra(isExtra: boolean): void {
    if (this.current.isExtra === isExtra) return;
    this.write("isExtra", isExtra);
    this.node.parent!.members.noteExtras();
  }

  protected override willChange(key: keyof Values): void {
    const { node } = this;
    if (key !== "key") return;
    if (!node.isRow) node.model.journal.note(node);
    if (!node.isRow || node.parent!.schemas.rules.isPositional) node.schemas.recheck();
  }
}
