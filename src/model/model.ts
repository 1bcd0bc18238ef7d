import type { Limits } from "../json/copy.js";
import { limitError } from "../json/copy.js";
import { splitPointer } from "../json/pointer.js";
import type { Json } from "../json/value.js";
import type { Compiler } from "../schema/compile.js";
import { createWording, type Wording } from "../text/wording.js";
import { fillMissing, fillNew } from "./defaults.js";
import type { ModelHooks } from "./extension.js";
import { ask, tell } from "./consult.js";
import { Field } from "./field.js";
import { History } from "./history.js";
import { snapshot } from "./live-value.js";
import type { ModelOptions } from "./options.js";
import { prune } from "./presence.js";
import { review, standingOf } from "./set-aside.js";
import { DISPLAY, effect, flush, Signal, STRUCTURE, untracked } from "./signals.js";
import { write } from "./write.js";

/** Rules that keep undoing each other are cut short after this many rounds, with the value left in the data. */
const MAX_REVIEWS = 8;

/** Down to this depth a new form may fill in any number of fields. Below it, each counts as so many references. */
const SHALLOW = 5;
const REFERENCES_PER_FIELD = 10;

/** The headless form: the tree of fields, and the transactions that change it. */
export class Model {
  history = new History();
  readonly limits: Limits;
  readonly wording: Wording;
  readonly root: Field;
  /** The fields whose errors the summary lists. */
  readonly reported = new Signal<Field[]>([]);
  /** Counts the times that the data was replaced as a whole. */
  readonly loads = new Signal(0);
  /** Objects that lost a member to the data rules in this transaction. */
  readonly emptied = new Set<Field>();
  /** The data as it was loaded, with its defaults. */
  initial: Json | undefined;
  isNew = true;
  /** True while a change is one that the data rules respond to. Loading and undoing are not. */
  isEditing = false;
  lastRank = 0;
  #loaded: Json | undefined;
  #isBusy = false;
  #fieldsMade = 0;
  readonly #toReview = new Set<Field>();
  /** The fields that the data rules leave alone in this transaction. True if that goes for their members too. */
  readonly #protected = new Map<Field | undefined, boolean>();

  constructor(
    readonly compiler: Compiler,
    readonly options: ModelOptions,
    readonly extensions: ModelHooks[],
    locale: string,
    /** Told of each edit, after the page has been updated. */
    readonly onChange: (field: Field) => void,
  ) {
    this.limits = compiler.limits;
    this.wording = createWording(locale, (language) => {
      const sources = [options.messages];
      tell(this, ({ texts }) => sources.push(texts?.[language]));
      tell(this, ({ texts }) => sources.push(texts?.en));
      return sources;
    });
    this.root = new Field(this);
  }

  /** Starts watching a new field for changes that the data rules respond to. */
  adopt(field: Field): void {
    // Required or defaulted objects can refer to each other so that filling them in doubles at every level.
    const isInvented = field.parent?.origin.current !== "given" && field.lineage[SHALLOW];
    if (isInvented && (this.#fieldsMade += REFERENCES_PER_FIELD) > this.limits.references)
      throw limitError("references", this.limits, field.path);
    effect(STRUCTURE, () => {
      const standing = standingOf(field);
      if (field.standing) this.review(field);
      else field.standing = standing;
    });
    tell(this, (hooks) => hooks.adopt?.(field));
  }

  review(field: Field): void {
    this.#toReview.add(field);
  }

  /** Keeps the data rules from taking away what this very transaction put there. */
  protect(field: Field): void {
    if (field.origin.current === "given" && field.hasContent.current) this.#protected.set(field, true);
  }

  /** Replaces the data and forgets all that went before. Without data, it starts a new form. */
  load(data: Json | undefined): void {
    this.transact(false, () => {
      write(this.root, data);
      this.settle();
      this.forEach((field) => {
        field.isTouched.value = field.showsErrors.value = false;
        field.serverFaults.value = undefined;
      });
      this.isEditing = data === undefined || this.options.defaults === "all";
      if (data === undefined) fillNew(this.root);
      else if (this.isEditing) fillMissing(this.root);
      this.isNew = data === undefined;
      this.reported.value = [];
      this.loads.value++;
    });
    this.history = new History();
    this.#loaded = data;
    this.initial = snapshot(this.root);
    this.show();
  }

  /** Makes a change to `field` as one step of history. Changes with the same `run` in a row share a step. */
  edit(field: Field, change: () => void, run?: unknown): void {
    if (this.#isBusy) return change();
    const work = () => {
      for (const above of field.lineage) {
        this.#protected.set(above, false);
        above.serverFaults.value = undefined;
      }
      change();
    };
    this.transact(true, work, run);
    this.show();
    this.onChange(field);
  }

  /** Undoes or redoes a step. */
  travel(isBack: boolean): boolean {
    if (!this.history.travel(isBack)) return false;
    this.settle();
    this.show();
    this.onChange(this.root);
    return true;
  }

  /** Brings the subschemas up to date with the data, and the data with the data rules, until neither changes. */
  settle(): void {
    const rounds = new Map<Field, number>();
    flush(STRUCTURE);
    while (this.#toReview.size || this.emptied.size || ask(this, (hooks) => hooks.catchUp?.(this))) {
      for (const field of this.#toReview) {
        this.#toReview.delete(field);
        const round = (rounds.get(field) ?? 0) + 1;
        if (this.isEditing) rounds.set(field, round);
        const isProtected = this.#protected.has(field) || this.#protected.get(field.parent);
        review(field, !this.isEditing || isProtected || round > MAX_REVIEWS);
        flush(STRUCTURE);
      }
      // Pruning waits, because a member that appears may take the place of one that went.
      for (const field of this.emptied) if (this.emptied.delete(field) && !field.picks.current) prune(field);
      flush(STRUCTURE);
    }
  }

  /** Updates the page. */
  show(): void {
    if (this.#isBusy) return;
    flush(DISPLAY);
    tell(this, (hooks) => hooks.shown?.(this));
  }

  /** Returns to the data that was loaded. */
  reset(): void {
    this.load(this.#loaded);
    this.onChange(this.root);
  }

  /** The field at a pointer, or else the nearest one above it that is on the form. */
  findNearest(path: string): Field {
    return this.find(path) ?? this.findNearest(path.slice(0, path.lastIndexOf("/")));
  }

  /** The field at a pointer, if it is on the form. */
  find(path: string): Field | undefined {
    let field: Field | undefined = this.root;
    for (const key of splitPointer(path)) {
      const kind: string | undefined = field?.shape.kind;
      field =
        kind === "array"
          ? (field!.rowAt(key) ?? field!.items.find((item) => `${item.key.current}` === key))
          : kind === "object"
            ? field!.member(key)
            : undefined;
      if (!field?.shape.isVisible) return;
    }
    return field;
  }

  /** Visits every field that has been made. */
  forEach(visit: (field: Field) => void, field = this.root): void {
    visit(field);
    for (const child of field.made) this.forEach(visit, child);
  }

  /** Runs `work` and all that follows from it as one change. Inside another change, it is part of that one. */
  transact(isEditing: boolean, work: () => void, run?: unknown): void {
    if (this.#isBusy) return work();
    this.#isBusy = true;
    this.isEditing = isEditing;
    this.#fieldsMade = 0;
    this.#protected.clear();
    try {
      untracked(() => this.history.record(() => (work(), this.settle()), run));
    } finally {
      this.#isBusy = this.isEditing = false;
      this.#fieldsMade = 0;
      this.#protected.clear();
      // After a throw, this is what catches up with the data that was put back.
      this.emptied.clear();
      this.settle();
    }
  }
}
