// The field API: all that a renderer can know and do. It needs no page.
import type { Json, JsonObject, JsonType } from "../json/value.js";
import type { WidgetTraits } from "./extension.js";
import type { Journey, Layout, LayoutPart } from "./layout-api.js";
import type { Option, Text, XForm } from "./x-form.js";

export type { LayoutNodeTraits, Tables, WidgetTraits } from "./extension.js";
export type * from "./layout-api.js";
export type * from "./x-form.js";

/** What a field is to its parent. */
export type FieldRole =
  | "root"
  /** A property of an object. */
  | "member"
  /** A property that does not apply now, and is shown because it was loaded with a value. */
  | "stray"
  /** A member of a map, whose key is a person's to give. */
  | "entry"
  /** An item of a list. */
  | "row"
  /** An item of a tuple. */
  | "position";

/** The picker for a `oneOf` or an `anyOf`. */
export interface BranchPicker {
  readonly labels: readonly string[];
  /** The index of the branch that is shown, or -1. */
  readonly selected: number;
  /** Shows a branch, and sets aside what that does not take. With -1 it sets aside the whole value. */
  pick(index: number): void;
}

/** A value that a field's control cannot express, and that a person may need. `action` is the key of its caption. */
export interface SpecialValue {
  action: "clear" | "useEmpty" | "useNull";
  value: Json | undefined;
}

/** What a widget needs for work that goes on outside the form. */
export interface WidgetHost {
  /** Calls one of `options.functions`, with `input` and `signal` in its context. */
  call(name: string, input?: unknown, signal?: AbortSignal): unknown;
  /** Calls `listener` when other data is loaded, or the field or the form goes, until the result is called. */
  onStale(listener: () => void): () => void;
}

/** What a control needs of a field. Every property is current when it is read. */
export interface FieldValue {
  readonly path: string;
  readonly label: string;
  /** Read-only. Undefined while the field is empty. */
  readonly value: Json | undefined;
  /** What a text box shows: the text as typed, else the value written out. */
  readonly text: string;
  /** The values to choose from. For a list, those of its items. */
  readonly options: readonly Option[] | undefined;
  readonly placeholder: string | undefined;
  readonly required: boolean;
  /** True whenever the value must not be changed, and so also while the field is disabled. */
  readonly readOnly: boolean;
  readonly disabled: boolean;
  /** The error message that is on show, or "". */
  readonly error: string;
  /** The field's `x-form`. */
  readonly settings: XForm;
  /** For a row, words from its content that tell it from the others, such as its name. Otherwise "". */
  readonly rowTitle: string;
  /** Whether the schema has room for another row or entry. */
  readonly canAdd: boolean;
  /** The same object for as long as the field lasts. */
  readonly host: WidgetHost;
  /** A schema keyword that applies to the field, such as "maxLength". */
  keyword(name: string): Json | undefined;
  /**
   * Whether the schema would take a value here, so that a control can choose among spellings. The host's own checks
   * and refinements are left out, since they judge what a value means.
   */
  accepts(value: Json): boolean;
  /** One of the texts in `settings`, in the form's language and with its placeholders filled in. */
  resolveText(text: Text | undefined): string;

  /** Sets the value. Undefined clears it. */
  setValue(value: Json | undefined): void;
  /**
   * Reports typed text. It is read as a number where the field is one, and empty text clears the field. Spaces around
   * an address or another formatted text stay on screen, and out of the data.
   */
  setText(text: string): void;
  /**
   * Reports typed text that the control has read itself. With a `problem`, a message key or a message, the text stays
   * on screen with that error. A key is also the error's keyword, and `details` fill in its message.
   */
  setDraft(text: string, value: Json | undefined, problem?: string, details?: JsonObject): void;
  /**
   * Makes `settled()` and submitting wait for some work. The field is not valid until it is done. For work in the
   * `background`, only `settled()` waits.
   */
  waitFor(work: Promise<unknown>, options?: { background?: boolean }): void;
}

/** One place in the data, as a person sees and edits it. It stays the same object when its row moves or its key changes. */
export interface Field extends FieldValue {
  readonly context: FormContext;
  readonly parent: Field | undefined;
  readonly role: FieldRole;
  /** Its name or index. The root has none, and nor has an entry that is yet to be named. */
  readonly key: string | number | undefined;
  /** The type that it is edited as. */
  readonly kind: JsonType;
  /** The name of the widget that suits it, unless its settings name one. */
  readonly widget: string;
  /** That widget's traits. */
  readonly traits: WidgetTraits;
  /** The label that the author wrote, or "". */
  readonly title: string;
  /** Markdown, or "". */
  readonly hint: string;
  /** Its second help text, as Markdown, or "". */
  readonly help: string;
  /** The value in words, as a summary gives it. */
  readonly answer: string;
  /** Whether it is on the form now. */
  readonly visible: boolean;
  /** Whether it holds something that was loaded or entered, and not only a default. */
  readonly isAnswered: boolean;
  /** Whether its value must never be written out, because it is a password or is `writeOnly`. */
  readonly isSecret: boolean;
  /** Whether it is an object that may be huge or endless, and so is best drawn on request while it is empty. */
  readonly isBulky: boolean;

  /** The items of a list, or the members of an object that are on the form. */
  readonly children: readonly Field[];
  /** The properties of an object, in order. One that stops applying keeps its place, and is no longer `visible`. */
  readonly members: readonly Field[];
  /** The entries of a map. */
  readonly entries: readonly Field[];
  /** For a list, a stand-in that tells what a new row would be like. It is not in the data, and is not to be edited. */
  readonly sample: Field | undefined;
  /** Whether the schema would take one more key, even one that it does not describe and `canAdd` does not offer. */
  readonly allowsEntries: boolean;
  /** For a property that a condition brings, the sibling that decides it. */
  readonly follows: Field | undefined;
  /** How an object's members are arranged, if it has a layout. */
  readonly layout: Layout | undefined;
  /** The part of a layout that puts it on the page. */
  readonly placement: LayoutPart | undefined;

  readonly branches: readonly BranchPicker[];
  /** The types to pick from. Empty if there is nothing to pick. */
  readonly kinds: readonly JsonType[];
  /** Edits it as another type. What it held is set aside. */
  pickKind(kind: JsonType): void;
  readonly specialValues: readonly SpecialValue[];

  /** Appends a row to a list or an entry to a map, and returns it. */
  add(value?: Json): Field;
  /** False for a row of a list with `keepMinimum` that has none to spare. */
  readonly canRemove: boolean;
  /** Removes this row, entry or stray member. */
  remove(): void;
  /** Whether this is a row or an entry, and there is room for a copy of it. */
  readonly canDuplicate: boolean;
  /** Puts a copy after this row, or adds an unnamed copy of this entry, and returns it. */
  duplicate(): Field;
  canMove(index: number): boolean;
  /** Moves this row to an index. */
  move(index: number): void;
  /** An entry's key as it was typed. */
  readonly keyText: string;
  /** The keys that an entry can be given, if the schema lists them. */
  readonly keyOptions: readonly string[] | undefined;
  /** Renames an entry. While the text cannot be its key, it keeps the one that it had. */
  setKey(text: string): void;
  /** Ends the typing of a key. */
  commitKey(): void;

  /** Says that a person has left the field, or only its key. That is when an edited field's error shows. */
  leave(only?: "key"): void;
  /** Shows an error about something that was entered and is not in the data. It stands until the result is called. */
  refuse(message: string): () => void;
  /** Whether `error` is about an entry's key. */
  readonly hasKeyError: boolean;
  /** What the error summary says of it, or "" if it is not listed or has been mended. */
  readonly summaryError: string;
  /** How the host's functions for it are getting on. Undefined if it has none that could take time. */
  readonly progress: "idle" | "pending" | "failed" | undefined;
  /** Asks again for whatever has failed. */
  retry(): void;

  /** Calls `listener` after each change to what the field itself shows. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
}

export interface ContextEvents {
  /** After each edit. */
  change(): void;
  /** After the summary has been made anew, which is when it should get focus. */
  report(): void;
  /** Each time that watchers have been brought up to date. */
  update(): void;
  /** After `markClean` has changed `cleanData`. */
  clean(): void;
  /** After `render`, `setSchema` or `setState` has given the form new fields and a new context in place of these. */
  replace(): void;
}

/** What a renderer needs of the form as a whole. */
export interface FormContext {
  readonly root: Field;
  readonly locale: string;
  /** The option `readOnly`. */
  readonly readOnly: boolean;
  /** Whether the form was started without data. */
  readonly isNew: boolean;
  /** Counts the times that data was loaded. */
  readonly loads: number;
  /** The fields that the last validation found errors at. Empty once all of them are mended. */
  readonly summary: readonly Field[];
  /** The way through the form's steps, if it has any. */
  readonly journey: Journey | undefined;
  /** Whether there is work that a submit has to wait for. */
  readonly isWaiting: boolean;
  /** Resolves once there is none. */
  ready(): Promise<void>;
  /** How an async submit listener is getting on. While it is "sending", `submit` does nothing. */
  readonly delivery: "sending" | "failed" | undefined;
  /** A built-in or replaced text, filled in. */
  say(key: string, params?: Record<string, Json | undefined>): string;
  getData(): Json | undefined;
  /** The data that counts as unchanged: what was loaded, with what the form added by itself. Read-only. */
  readonly cleanData: Json | undefined;
  /** The fields that have an error, shown or not. This looks at the whole form. */
  findFaulty(): Field[];
  /** Shows every error at its field, without a summary. */
  showErrors(): void;
  /** Makes the edits of `work` one change: one step to undo, and one event. If it throws, none of them stays. */
  batch(work: () => void): void;
  /** Does what a submit button does: validates, and moves on a step or fires `submit`. True if it fired. */
  submit(): boolean;
  /** Fires the form's `action` event. */
  act(name: string): void;
  reset(): void;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  undo(): boolean;
  redo(): boolean;
  /** Calls `update` now, and again whenever anything that it read from the form changes, until the result is called. */
  watch(update: () => void): () => void;
  /** Runs the watchers that are due. The form does so after each change of its own. */
  refresh(): void;
  on<Type extends keyof ContextEvents>(type: Type, listener: ContextEvents[Type]): () => void;
}
