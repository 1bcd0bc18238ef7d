import { limitError } from "../json/copy.js";
import type { Json } from "../json/value.js";
import { Events } from "../reactive/events.js";
import { History, type StepOptions } from "../reactive/history.js";
import { DISPLAY, flush, Signal, untracked } from "../reactive/signals.js";
import { memoize } from "../schema/outline.js";
import type { Wording } from "../text/wording.js";
import type { ContextEvents, Field, FormContext } from "./api.js";
import { DataRules } from "./data-rules/data-rules.js";
import { fillMissing, fillNew } from "./data-rules/defaults.js";
import { situationOf } from "./data-rules/situation.js";
import type { Definition } from "./definition.js";
import { ErrorDisplay } from "./errors/error-display.js";
import { findFaulty } from "./errors/faults.js";
import type { Arrangement, Feature, StartFeature } from "./extension.js";
import { contextOf } from "./field/context.js";
import { NodeField } from "./field/field.js";
import type { HostListeners } from "./listeners.js";
import type { ModelOptions } from "./options.js";
import type { Description } from "./rules/description.js";
import { listOptions } from "./rules/option-list.js";
import { Journal, replacement } from "./state/journal.js";
import { snapshot } from "./state/json-view.js";
import { ValueNode } from "./state/node.js";
import { keepWorkInHand } from "./state/work-in-hand.js";
import { writeJson } from "./state/write.js";
import { Delivery } from "./work/delivery.js";
import { PendingWork } from "./work/pending.js";

/** Down to this depth a new form may fill in any number of values. Below it, each counts as so many references. */
const SHALLOW = 5;
const REFERENCES_PER_NODE = 10;

/** The data of a model, and what it is compared with. */
export interface Standing {
  data: Json | undefined;
  loaded: Json | undefined;
  clean: Json | undefined;
  isNew: boolean;
}

/** The headless form: the tree of nodes, and the transactions that change it. */
export class Model {
  readonly history = new History();
  readonly journal = new Journal();
  readonly dataRules: DataRules = new DataRules(this);
  readonly errors = new ErrorDisplay();
  readonly work = new PendingWork();
  delivery: Delivery = new Delivery(this);
  /** For a renderer. The host's listeners outlast the model. */
  readonly events = new Events<ContextEvents>("change", "report", "update", "clean", "replace");
  readonly options: ModelOptions;
  readonly wording: Wording;
  readonly features: readonly Feature[];
  /** Whether the host may have supplied answers. */
  readonly hasPrefill: boolean;
  readonly root: ValueNode;
  readonly context: FormContext;
  /** The options that a description gives, in this model's language. */
  readonly optionsOf = memoize((description: Description) => listOptions(description, this.wording));
  readonly #loads = new Signal(0);
  #loaded: Json | undefined;
  #isNew = true;
  /** Whether the host has been told of an edit since the last load or submit. */
  #mayBeEchoed = false;
  #clean: Json | undefined;
  #transaction: "edit" | "other" | undefined;
  /** True inside a batch, while none of its edits is under way. */
  #isBetweenEdits = false;
  #referencesSpent = 0;
  #isReplaced = false;

  constructor(
    readonly definition: Definition,
    features: readonly StartFeature[],
    public listeners: HostListeners,
    locale: string,
  ) {
    this.options = definition.options;
    this.wording = definition.wordingFor(locale);
    this.features = features.map((start) => start(this));
    this.hasPrefill = this.features.some((feature) => feature.isPrefilled);
    this.root = new ValueNode(this);
    this.root.start();
    this.context = contextOf(this);
  }

  /** Counts the times that the data was replaced as a whole. */
  get loads(): number {
    return this.#loads.value;
  }

  /** Whether it was started without data. */
  get isNew(): boolean {
    return this.#isNew;
  }

  /** True while a change is one that the data rules respond to. Loading and undoing are not. */
  get isEditing(): boolean {
    return this.#transaction === "edit";
  }

  /** The data as the host gave it. */
  get loadedData(): Json | undefined {
    return this.#loaded;
  }

  /** The data that does not count as dirty: what was loaded, with what the form added by itself. */
  get cleanData(): Json | undefined {
    return this.#clean;
  }

  markClean(): void {
    this.#clean = snapshot(this.root);
  }

  /** Takes data as what the host now has. Whatever differs from it stays dirty. */
  markSaved(saved: Json | undefined): void {
    this.#loaded = this.#clean = saved;
    this.events.emit("clean", (listener) => listener());
  }

  /** The object in which a feature keeps its state. */
  feature<T extends Feature>(type: abstract new (model: Model) => T): T {
    return this.features.find((feature) => feature instanceof type) as T;
  }

  arrangementOf(node: ValueNode): Arrangement | undefined {
    for (const feature of this.features) {
      const arrangement = feature.arrange?.(node);
      if (arrangement) return arrangement;
    }
  }

  /** Whether values that the host supplied leave nothing to ask at a node. */
  isPrefilled(node: ValueNode): boolean {
    return this.features.some((feature) => feature.isPrefilled?.(node));
  }

  makeField(node: ValueNode): Field {
    return new NodeField(node);
  }

  /** Starts a new node. */
  adopt(node: ValueNode): void {
    const { limits } = this.definition;
    // Required or defaulted objects can refer to each other so that filling them in doubles at every level.
    if (node.parent?.content.origin !== "answer" && node.lineage.length > SHALLOW) {
      this.#referencesSpent += REFERENCES_PER_NODE;
      if (this.#referencesSpent > limits.references) throw limitError("references", limits, node.path);
    }
    node.schemas.refresh();
    node.schemas.situation = situationOf(node);
    for (const feature of this.features) feature.adopt?.(node);
  }

  /** Takes data from the host. Where that leaves a value as it is, it leaves what a person has in hand there too. */
  setData(data: Json | undefined): void {
    // A host that feeds each change back has nothing new to say, so nothing is forgotten.
    if (this.#mayBeEchoed && JSON.stringify(data) === JSON.stringify(snapshot(this.root))) {
      this.#loaded = data;
      this.markClean();
    } else {
      this.load(data, data === undefined ? [] : untracked(() => keepWorkInHand(this.root, data)));
    }
  }

  /** Replaces the data and forgets all that went before, but for what is `kept`. Without data, it starts a new form. */
  load(data: Json | undefined, kept: readonly (() => void)[] = []): void {
    const { root, dataRules } = this;
    const replace = () => {
      writeJson(root, data);
      dataRules.settle();
      for (const putBack of kept) putBack();
      dataRules.settle();
      root.forEach(({ content }) => content.setTouched(!!content.draft));
      if (data === undefined || this.options.defaults === "all") this.#transaction = "edit";
      if (data === undefined) fillNew(root);
      else if (this.isEditing) fillMissing(root);
      this.errors.clear();
      this.#isNew = data === undefined;
      this.#loads.value++;
    };
    this.journal.whileIgnoring(() => {
      this.transact(replace, { isUnrecorded: this.#loads.current === 0 });
      this.#loaded = data;
      this.#mayBeEchoed = false;
      this.history.clear();
      this.markClean();
      this.refresh();
    });
  }

  /** Starts a new model where another left off. `putBack` adds what the data does not say. No default is filled in. */
  resume({ data, loaded, clean, isNew }: Standing, putBack: () => void): void {
    const work = () => {
      writeJson(this.root, data);
      this.dataRules.settle();
      putBack();
      this.#isNew = isNew;
      this.#loads.value++;
    };
    this.journal.whileIgnoring(() => this.transact(work, { isUnrecorded: true }));
    this.#loaded = loaded;
    this.#clean = clean;
    this.history.clear();
    this.refresh();
  }

  /** Takes over the host's listeners from the model before it, whose fields then tell them of no more edits. */
  succeed(before: Model): void {
    this.listeners = before.listeners;
    before.#isReplaced = true;
  }

  /** Goes on with the same exchange with the host: a submit that is under way, and data that may be fed back. */
  continueFrom(before: Model): void {
    this.#mayBeEchoed = before.#mayBeEchoed;
    this.delivery = before.delivery;
    this.delivery.moveTo(this);
  }

  /** Returns to the data that was loaded. */
  reset(): void {
    const wasFilled = this.root.content.isFilled;
    this.load(this.#loaded);
    this.announce(this.root, () => replacement(wasFilled, snapshot(this.root)));
  }

  /** Makes a change to a node as one step of history, and tells of it. Inside another change, it is part of that one. */
  edit(node: ValueNode, change: () => void, typingIn?: object): void {
    if (this.#transaction && !this.#isBetweenEdits) return change();
    const work = () => {
      this.dataRules.protectEdited(node);
      this.errors.dropServerFaults(node.lineage);
      change();
    };
    if (this.#isBetweenEdits) return this.#editInBatch(work);
    this.transact(work, { isEdit: true, typingIn });
    this.refresh();
    this.announce(node);
  }

  /** Makes several edits one step of history. The data rules respond to each before the next is made. */
  batch(work: () => void): void {
    this.edit(this.root, () => {
      this.#isBetweenEdits = true;
      try {
        work();
      } finally {
        this.#isBetweenEdits = false;
      }
    });
  }

  undo(): boolean {
    return this.history.undo() && this.#catchUpWithHistory();
  }

  redo(): boolean {
    return this.history.redo() && this.#catchUpWithHistory();
  }

  /** Runs `work` and all that follows from it as one change. The data rules respond only if it `isEdit`. */
  transact(work: () => void, { isEdit, ...step }: StepOptions & { isEdit?: boolean }): void {
    if (this.#transaction) return work();
    const { dataRules } = this;
    const workAndSettle = () => {
      work();
      dataRules.settle();
    };
    this.#transaction = isEdit ? "edit" : "other";
    this.#referencesSpent = 0;
    try {
      untracked(() => this.history.record(workAndSettle, step));
    } finally {
      this.#transaction = undefined;
      this.#referencesSpent = 0;
      dataRules.reset();
      // After a throw, this is what catches up with the data that was put back.
      untracked(() => dataRules.settle());
    }
  }

  /** Brings whatever shows the form up to date, unless a change is still under way. */
  refresh(): void {
    if (this.#transaction) return;
    flush(DISPLAY);
    for (const feature of this.features) feature.didUpdate?.();
    this.events.emit("update", (listener) => listener());
  }

  /** Tells the listeners of an edit at a node. */
  announce(node: ValueNode, makePatch = () => this.journal.patch()): void {
    if (this.#isReplaced) return;
    this.#mayBeEchoed = this.listeners.areToldOfEdits;
    this.events.emit("change", (listener) => listener());
    this.listeners.tellOfEdit(this, node.path, makePatch);
  }

  /** Shows the errors of these nodes, with a summary of them. */
  report(faulty: readonly ValueNode[]): void {
    this.errors.report(faulty);
    this.refresh();
    this.events.emit("report", (listener) => listener());
  }

  /** Call it before looking for the errors that decide whether a person may go on. */
  willValidate(): void {
    for (const feature of this.features) feature.willValidate?.();
  }

  /** Reports every error. True if there is none. */
  validate(): boolean {
    this.willValidate();
    const faulty = [...findFaulty(this.root)];
    this.report(faulty);
    return faulty.length === 0;
  }

  /** Once the data has been submitted, the same data coming in is a new start and no echo of an edit. */
  noteSubmit(): void {
    this.#mayBeEchoed = false;
  }

  #editInBatch(work: () => void): void {
    this.#isBetweenEdits = false;
    work();
    this.dataRules.settle();
    this.dataRules.reset();
    this.#isBetweenEdits = true;
  }

  #catchUpWithHistory(): true {
    untracked(() => this.dataRules.settle());
    this.refresh();
    this.announce(this.root);
    return true;
  }
}
