import type { Json, JsonObject, JsonType } from "../json/value.js";
import type { Option, Text, XForm } from "../model/x-form.js";
import type { Messages } from "../text/wording.js";
import type { AttributeValue } from "./attributes.js";

export type { Option };

/**
 * Draws the control for one field. It owns no data: it shows what the field holds and reports what a person does.
 * The label, hint and error around it are drawn for it.
 */
export interface Widget {
  (field: WidgetField): WidgetView;
  /** The value in words, for a summary or a read-only form, where the plain value would not do. */
  answer?(field: WidgetField): string;
  /** The English texts that it passes to `say`, by key. A locale or `options.messages` can replace each. */
  texts?: Messages;
  /** It draws its children, each in a frame of its own, and its label is the legend above them. */
  isGroup?: boolean;
  /** The field keeps its value, and nothing of it is shown. */
  isHidden?: boolean;
  /** Its items have no frames of their own, so their errors are shown as the field's. */
  showsItemErrors?: boolean;
  /** A blank such as `false`, `[]` or `{}` would be no answer, so none is filled in for a required field. */
  needsAnswer?: boolean;
  /** Its control cannot be emptied, so the frame offers Clear. */
  hasNoEmptyState?: boolean;
  /** Its value is never written out, as in a summary or a read-only form. */
  isSecret?: boolean;
}

/** What a widget drew. */
export interface WidgetView {
  element: HTMLElement;
  /**
   * The one control that the label names. It is given its id, description and invalid state. Without one, the field
   * is drawn as a group with a legend. Ids in its `data-describedby` attribute are added to its description.
   */
  control?: HTMLElement;
  /** Puts the label after the control, as for a checkbox. */
  isLabelAfter?: boolean;
  /**
   * Where the label, hint and error go, for a widget that lays them out itself. One that is left off the page is not
   * shown, and without a `control` the widget names its own group. Needs any extension.
   */
  places?: Record<"label" | "hint" | "error", HTMLElement>;
  /** Called at once, and again whenever anything that it read from a field changes. */
  update?(): void;
  /** Called before focus goes to a child, or into it. Draw the child now if it is not on the page. */
  reveal?(child: WidgetField): void;
  destroy?(): void;
}

/** What a widget needs for work that goes on outside the form. */
export interface WidgetHost {
  /** Calls one of `options.functions`, with `input` and `signal` in its context. */
  call(name: string, input?: unknown, signal?: AbortSignal): unknown;
  /** Calls `listener` when other data is loaded, or the field or the form goes, until the result is called. */
  onStale(listener: () => void): () => void;
}

/** A field, as a widget sees it. Every property is current when it is read. */
export interface WidgetField {
  /** Unique in the page. Add a suffix for further ids. */
  readonly id: string;
  readonly path: string;
  readonly label: string;
  readonly type: JsonType;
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
  /** It is the same object each time that the field is drawn. */
  readonly host: WidgetHost;
  readonly locale: string;
  /** The field's `x-form`. */
  readonly settings: XForm;
  /** The rows of a list, or the members of an object. */
  readonly children: readonly WidgetField[];
  /** Whether the schema has room for another row or entry. */
  readonly canAdd: boolean;
  /** A schema keyword that applies to the field, such as "maxLength". */
  keyword(name: string): Json | undefined;

  /** Sets the value. Undefined clears it. */
  setValue(value: Json | undefined): void;
  /** Reports typed text. It is read as a number where the field is one, and empty text clears the field. */
  setText(text: string): void;
  /**
   * Reports typed text that the widget has read itself. With a `problem`, a message key or a message, the text stays
   * on screen with that error. A key is also the error's keyword, and `details` fill in its message.
   */
  setDraft(text: string, value: Json | undefined, problem?: string, details?: JsonObject): void;
  /**
   * Makes `settled()` and submitting wait for some work. The field is not valid until it is done. Needs the extension
   * `richWidgets` or `dynamicValues`. For work in the `background`, only `settled()` waits.
   */
  waitFor(work: Promise<unknown>, options?: { background?: boolean }): void;
  /** Appends a row to a list, or an entry to a map, and moves focus to it. */
  add(value?: Json): void;
  /** Removes this row or entry. */
  remove(): void;
  /** Moves this row to an index. */
  move(index: number): void;

  /** Draws the children at the end of `parent` and keeps them current. Call it while the widget is being made. */
  drawChildren(parent: HTMLElement, select?: () => readonly WidgetField[]): void;
  /** Asks `select` again. Call it when what `select` gives has changed for a reason of the widget's own. */
  redrawChildren(): void;
  /** Makes an element with the classes of the named parts, in this form's theme. */
  element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    parts?: string,
    attributes?: Record<string, AttributeValue>,
    ...children: (ChildNode | string | false | undefined)[]
  ): HTMLElementTagNameMap[Tag];
  /** A built-in or replaced text, filled in. */
  say(key: string, params?: Record<string, Json | undefined>): string;
  /** A text of `x-form`, in the form's language and with its conditions and placeholders worked out. "" for none. */
  resolveText(text: Text | undefined): string;
  /** Has screen readers say something. */
  announce(text: string): void;
}
