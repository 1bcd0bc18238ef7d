import { ensure, type Json } from "../../json/value.js";
import { recordChange, RecordedStore } from "../../reactive/history.js";
import { isTracking, Source } from "../../reactive/signals.js";
import { objectView, viewWithoutFillers } from "./json-view.js";
import type { ValueNode } from "./node.js";

const byRank = (a: ValueNode, b: ValueNode) => a.position.rank - b.position.rank;

/** Counters whose only job is to change. */
interface Versions {
  inData: number;
  extras: number;
}

/** The members of one object. Each is made when it is first asked for, so a recursive schema costs only what is used. */
export class Members extends RecordedStore<Versions> {
  readonly #all: ValueNode[] = [];
  readonly #byKey = new Map<string, ValueNode>();
  #sourcesByKey: Map<string, Source> | undefined = undefined;
  #lastRank = 0;
  #view: Json | undefined = undefined;

  constructor(private readonly owner: ValueNode) {
    super({ inData: 0, extras: 0 });
  }

  /** Every member that has been made, with or without content. */
  get all(): readonly ValueNode[] {
    return this.#all;
  }

  /** The members that are in the data, in its order. */
  get inData(): ValueNode[] {
    this.read("inData");
    const isInData = ({ content, position }: ValueNode) =>
      content.current.type !== undefined && position.current.key !== undefined;
    return this.#all.filter(isInData).sort(byRank);
  }

  /** A member for each key that has been described or required so far, in the order to show them. */
  get described(): ValueNode[] {
    return this.owner.schemas.rules.keys.map((key) => this.get(key));
  }

  /** The members that no property describes: map entries, and whatever else was loaded. */
  get extras(): ValueNode[] {
    this.read("extras");
    const isListed = ({ position: { current } }: ValueNode) =>
      // A key that has ever been described keeps its place among the described ones.
      current.isExtra && (current.key === undefined || !this.owner.schemas.rules.hasKey(current.key as string));
    return this.#all.filter(isListed).sort(byRank);
  }

  get asJson(): Json {
    return (this.#view ??= objectView(this));
  }

  get withoutFillers(): Json {
    return viewWithoutFillers(this);
  }

  /** The member with a key, if it has been made. This is enough to read data. */
  find(key: string): ValueNode | undefined {
    if (isTracking()) ensure((this.#sourcesByKey ??= new Map()), key, () => new Source()).track();
    return this.#byKey.get(key);
  }

  /** The member with a key, made if need be. */
  get(key: string): ValueNode {
    if (!this.#byKey.has(key)) this.#make(key);
    return this.find(key)!;
  }

  /** Makes an entry that has no name yet, and so is not in the data. */
  addUnnamed(): ValueNode {
    const entry = this.owner.makeChild();
    this.#all.push(entry);
    return entry.start();
  }

  /** Gives an entry another key, or none, keeping its place. Its old key passes to a new, empty member. */
  rename(entry: ValueNode, key: string | undefined): void {
    const old = entry.position.current.key as string | undefined;
    if (key === old) return;
    if (old !== undefined) {
      const successor = this.owner.makeChild(old);
      this.#all.push(successor);
      this.#replace(old, successor.start());
    }
    if (key !== undefined) this.#replace(key, entry);
    entry.position.setKey(key);
    this.noteOrder();
  }

  nextRank(): number {
    return ++this.#lastRank;
  }

  /** Takes note that a member has been filled or emptied. */
  noteFilling(member: ValueNode): void {
    if (!member.position.rank) member.position.rankLast();
    this.noteOrder();
  }

  /** Takes note that the keys in the data, or their order, have changed. */
  noteOrder(): void {
    this.write("inData", this.current.inData + 1);
  }

  noteExtras(): void {
    this.write("extras", this.current.extras + 1);
  }

  #make(key: string): void {
    const member = this.owner.makeChild(key);
    this.#all.push(member);
    // Its own subschemas may look it up, so it takes its key first.
    this.#byKey.set(key, member);
    try {
      member.start();
    } catch (error) {
      this.#byKey.delete(key);
      this.#all.splice(this.#all.indexOf(member), 1);
      throw error;
    }
    this.#sourcesByKey?.get(key)?.notify();
  }

  #replace(key: string, member: ValueNode): void {
    let other = member;
    const swap = () => {
      const replaced = this.get(key);
      this.#byKey.set(key, other);
      this.#sourcesByKey?.get(key)?.notify();
      // It has not been told of what changed while the key was another's.
      other.schemas.recheck();
      other = replaced;
    };
    swap();
    recordChange({ reverse: swap });
  }
}
