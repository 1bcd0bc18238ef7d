import type { Json } from "../../json/value.js";
import { RecordedStore } from "../../reactive/history.js";
import type { Choice } from "../../schema/schema.js";
import type { Branch } from "../rules/branches.js";
import type { Draft, Held, Origin } from "./content.js";

/** The branch that a choice stays on, whatever the value looks like. */
interface Pick {
  branch: Branch;
  /** False for one that was only guessed, and is held while the value is edited. */
  isExplicit: boolean;
}

/** Content that is out of the data for now. */
export interface SetAside {
  held: Held;
  value: Json | undefined;
  origin: Origin;
  draft: Draft | undefined;
  /** The subschemas, branch or type that it was entered under. */
  owners: readonly unknown[];
  /** Whether its control could not hold it even then, as with a loaded value of the wrong type. */
  isMisfit: boolean;
}

interface Values {
  picks: ReadonlyMap<Choice, Pick> | undefined;
  shelf: readonly SetAside[];
}

/** What a node remembers that is not in the data: the branches that were picked, and what was set aside. */
export class Memory extends RecordedStore<Values> {
  constructor() {
    super({ picks: undefined, shelf: [] });
  }

  /** Whether a branch has been picked or held since the data was loaded. */
  get hasPicked(): boolean {
    return this.current.picks !== undefined;
  }

  get picks(): [Choice, Pick][] {
    return [...(this.current.picks ?? [])];
  }

  /** The branches that a person has picked. */
  get explicitPicks(): [Choice, Branch][] {
    return this.picks.filter(([, { isExplicit }]) => isExplicit).map(([choice, { branch }]) => [choice, branch]);
  }

  pickFor(choice: Choice): Pick | undefined {
    return this.read("picks")?.get(choice);
  }

  /** Without a branch, the choice goes by the value again. */
  pick(choice: Choice, branch: Branch | undefined, isExplicit = false): void {
    const picks = new Map(this.current.picks);
    if (branch) picks.set(choice, { branch, isExplicit });
    else picks.delete(choice);
    this.write("picks", picks);
  }

  /** What is set aside, the latest first. */
  get shelf(): readonly SetAside[] {
    return this.current.shelf;
  }

  setShelf(shelf: readonly SetAside[]): void {
    this.write("shelf", shelf);
  }

  clear(): void {
    this.write("picks", undefined);
    if (this.shelf.length) this.setShelf([]);
  }
}
