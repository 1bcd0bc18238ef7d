import type { Stoppable } from "../../reactive/signals.js";
import { Store } from "../../reactive/store.js";
import type { Fault } from "../../schema/schema.js";

/** Says that an answer is awaited, or that none came. */
export interface Notice {
  state: "pending" | "failed";
  retry(): void;
}

interface Values {
  /** Where its error is on show: beside it, or in the summary too. */
  shownIn: "field" | "summary" | undefined;
  serverFaults: readonly Fault[];
  asyncFaults: readonly Fault[];
  notices: readonly Notice[];
}

const NONE: readonly never[] = [];

/** What the form tells a person about one node, apart from what the schema finds. Undo leaves it alone. */
export class Feedback extends Store<Values> {
  constructor() {
    super({ shownIn: undefined, serverFaults: NONE, asyncFaults: NONE, notices: NONE });
  }

  get showsErrors(): boolean {
    return this.read("shownIn") !== undefined;
  }

  get isInSummary(): boolean {
    return this.read("shownIn") === "summary";
  }

  get serverFaults(): readonly Fault[] {
    return this.read("serverFaults");
  }

  /** Faults from work that is done outside the schema: an upload under way, or the answer of an async check. */
  get asyncFaults(): readonly Fault[] {
    return this.read("asyncFaults");
  }

  get notices(): readonly Notice[] {
    return this.read("notices");
  }

  /** For `ErrorDisplay`, which decides when. */
  showIn(place: Values["shownIn"]): void {
    this.write("shownIn", place);
  }

  setServerFaults(faults: readonly Fault[] = NONE): void {
    this.write("serverFaults", faults);
  }

  /** Adds a fault until the result is stopped. */
  addAsyncFault(fault: Fault): Stoppable {
    this.write("asyncFaults", [...this.current.asyncFaults, fault]);
    return { stop: () => this.write("asyncFaults", without(this.current.asyncFaults, fault)) };
  }

  /** Adds a notice until the result is stopped. */
  addNotice(notice: Notice): Stoppable {
    this.write("notices", [...this.current.notices, notice]);
    return { stop: () => this.write("notices", without(this.current.notices, notice)) };
  }
}

const without = <T>(items: readonly T[], item: T): T[] => items.filter((other) => other !== item);
