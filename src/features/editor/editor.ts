import { onStop, watch } from "../../dom/drawing.js";
import { lineageOf } from "../../dom/lineage.js";
import type { Page } from "../../dom/page.js";
import type { Field } from "../../form/api.js";
import { ensure } from "../../json/value.js";
import { Signal, untracked } from "../../reactive/signals.js";
import { findChanges, type Change, type Changes } from "./changes.js";
import { JsonDraft } from "./json-draft.js";
import { planOpening } from "./opening.js";
import { MOST_RESULTS, search } from "./search.js";
import { childrenOf, isSet } from "./tree.js";
import { View } from "./view.js";

export const FILTERS = ["all", "set", "changed", "invalid"] as const;
export type Filter = (typeof FILTERS)[number];

/** Milliseconds without an edit before the whole document is looked over. */
const PAUSE = 120;
/** A summary with more errors than this unfolds only the first. Its links lead to the rest. */
const MOST_ERRORS_UNFOLDED = 30;

/** What has changed and what is wrong, in the whole document. */
interface Marks {
  changes: Changes;
  faulty: readonly Field[];
  /** The faulty fields, and those above them. */
  invalid: Set<Field>;
}

/** What one editor knows beyond its form: the search, the filter, the folds and the marks. */
export class Editor {
  readonly query = new Signal("");
  readonly filter = new Signal<Filter>("all");
  /** Marks take a look at everything, so they wait for a pause, and a keystroke costs only what it changes. */
  readonly marks = new Signal<Marks>({ changes: new Map(), faulty: [], invalid: new Set() });
  readonly #found = new Signal<View | undefined>(undefined);
  readonly #whole = new View((field) => this.#opensAtFirst(field));
  readonly #drafts = new Map<Field, JsonDraft>();
  #plan = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasUnshownErrors = false;

  constructor(readonly page: Page) {}

  get view(): View {
    return this.#found.value ?? this.#whole;
  }

  /** Follows the form, for as long as the region that is being drawn lasts. */
  start(): void {
    const { page } = this;
    const { context } = page;
    watch(() => {
      void context.loads;
      untracked(() => this.#takeLoad());
    });
    page.onWanted((lineage, isVisit) => {
      const view = untracked(() => this.view);
      view.reveal(lineage);
      if (isVisit) view.setOpen(lineage[0]!, true);
    });
    watch(() => {
      const listed = context.summary.slice(0, MOST_ERRORS_UNFOLDED);
      untracked(() => listed.forEach((field) => this.view.reveal(lineageOf(field))));
    });
    for (const type of ["change", "report", "clean"] as const) onStop(context.on(type, () => this.markSoon()));
    onStop(() => clearTimeout(this.#timer));
  }

  /** How a field differs from what was loaded, if it does. */
  changeOf(field: Field): Change | undefined {
    return field.key === undefined && field.parent ? undefined : this.marks.value.changes.get(field.path);
  }

  draftOf(field: Field): JsonDraft {
    return ensure(this.#drafts, field, () => new JsonDraft(field));
  }

  hasDraft(field: Field): boolean {
    return this.#drafts.get(field)?.text.current !== undefined;
  }

  /** Brings the marks up to date now, if they are waiting to be. */
  mark(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const { context } = this.page;
    const faulty = context.findFaulty();
    const changes = findChanges(context.cleanData, context.getData());
    this.marks.value = { changes, faulty, invalid: new Set(faulty.flatMap(lineageOf)) };
    if (this.#hasUnshownErrors && faulty.length) context.showErrors();
    this.#hasUnshownErrors = false;
    context.refresh();
  }

  /** Results are found once, and not after each edit, so that no field goes while it is being mended. */
  find(query: string, filter: Filter): void {
    const { context } = this.page;
    this.mark();
    if (filter === "invalid") context.showErrors();
    this.query.value = query;
    this.filter.value = filter;
    const results = this.#resultsFor(query.trim(), filter);
    this.#found.value = results && View.ofResults(results.slice(0, MOST_RESULTS));
    context.refresh();
  }

  #resultsFor(query: string, filter: Filter): readonly Field[] | undefined {
    const { root } = this.page.context;
    const { faulty, invalid } = this.marks.current;
    const isInChange = (field: Field) =>
      !!this.changeOf(field) || lineageOf(field).some((one) => this.#isReplaced(one));
    const mayHold = { all: () => true, set: isSet, changed: isInChange, invalid: (field: Field) => invalid.has(field) };
    if (query) return search(root, query, mayHold[filter]);
    if (filter === "changed") return this.#changedFields(root);
    return filter === "invalid" ? faulty : undefined;
  }

  #isReplaced(field: Field): boolean {
    const change = this.changeOf(field);
    return !!change?.isOwn && change.lostItems === undefined;
  }

  /** The deepest fields that show each change. A removed entry has none, so its map stands for it. */
  #changedFields(field: Field): Field[] {
    const change = this.changeOf(field);
    if (!change) return [];
    const inside = childrenOf(field).flatMap((child) => this.#changedFields(child));
    return change.isOwn || !inside.length ? [field, ...inside] : inside;
  }

  /** In a new document, what has to be answered is unfolded. */
  #opensAtFirst(field: Field): boolean {
    return this.#plan.has(field.path) || (this.page.context.isNew && field.required && isSet(field));
  }

  #takeLoad(): void {
    const { context } = this.page;
    for (const draft of this.#drafts.values()) draft.discard();
    this.#plan = planOpening(context.cleanData);
    const focused = this.page.root.querySelector(":focus");
    const field = focused && this.page.fieldAt(focused);
    if (field) this.#whole.reveal(lineageOf(field));
    this.#whole.reconsider();
    // As in a text editor, what is wrong with a loaded document shows unasked. Nothing is wrong with a blank one yet.
    this.#hasUnshownErrors = !context.isNew;
    this.markSoon();
    if (this.#found.current && !field) this.find(this.query.current, this.filter.current);
  }

  markSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.mark(), PAUSE);
  }
}
