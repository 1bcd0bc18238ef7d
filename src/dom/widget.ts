import type { FieldValue, Option, WidgetTraits } from "../form/api.js";
import type { Json, JsonType } from "../json/value.js";
import type { AttributeValue } from "./attributes.js";

export type { Option };

/**
 * Draws the control for one field. It owns no data: it shows what the field holds and reports what a person does.
 * The label, hint and error around it are drawn for it.
 */
export interface Widget extends WidgetTraits {
  (field: WidgetField): WidgetView;
  /** The value in words, for a summary or a read-only form, where the plain value would not do. */
  answer?(field: WidgetField): string | undefined;
}

/** What a widget drew. */
export interface WidgetView {
  element: HTMLElement;
  /**
   * The one control that the label names. It is given its id, description and invalid state. Without one, the field
   * is drawn as a group with a legend. Ids in its `data-describedby` attribute are added to its description.
   * If it is taken off the page, whichever element then has its id gets the label and focus.
   */
  control?: HTMLElement;
  /** Puts the label after the control, as for a checkbox. */
  isLabelAfter?: boolean;
  /**
   * Where the label, hint and error go, for a widget that lays them out itself. One that is left off the page is not
   * shown, and without a `control` the widget names its own group.
   */
  places?: Record<"label" | "hint" | "error", HTMLElement>;
  /** Called at once, and again whenever anything that it read from a field changes. */
  update?(): void;
  /** Called before focus goes to a child, or into it. Draw the child now if it is not on the page. */
  reveal?(child: WidgetField): void;
  destroy?(): void;
}

/** How a widget wants the frame of a field below it drawn, such as a row or a cell of a table. */
export interface FramePlan {
  /** The element that gets the field's `data-path` and classes. It keeps the classes that it has. */
  wrapper: HTMLElement;
  /** Where in the wrapper the label, error and widget go. By default, straight into it. */
  body?: HTMLElement;
  /** Where in the wrapper the buttons of a row go. By default, after the widget. */
  bar?: HTMLElement;
  /** Leaves out the classes that lay a field out, for a wrapper that has a layout of its own. */
  isBare?: boolean;
  /** While this is false, only the buttons of a row are drawn. */
  hasBody?(): boolean;
  /** Called before focus goes to the field or into it, unless that is only because it moved or a neighbour went. */
  reveal?(): void;
  /** A widget to use in place of the field's own. It is asked again whenever that changes. */
  widget?(): Widget | undefined;
  /** Words that end the label for screen readers, such as the row that a cell is in. */
  subject?(): string;
  /** Called at once, and again whenever anything that it read from a field changes. */
  update?(): void;
}

/** A field, as a widget sees it: its value, and what belongs to the page. */
export interface WidgetField extends FieldValue {
  /** Unique in the page. Add a suffix for further ids. */
  readonly id: string;
  /** The type that the value is edited as. */
  readonly type: JsonType;
  readonly locale: string;
  /** The rows of a list, or the members of an object. */
  readonly children: readonly WidgetField[];
  /** Its name or index. */
  readonly key: string | number | undefined;
  /** Markdown, or "". */
  readonly hint: string;
  /** The value in words, as a summary gives it, or "" if it is empty or secret. Not for use in a widget's `answer`. */
  readonly answer: string;
  /** Whether the error summary lists this field, or one inside it. */
  readonly holdsListedError: boolean;
  /** The traits of its widget. */
  readonly traits: WidgetTraits;
  /** For a list, a stand-in that tells what a new row would be like. It is not in the data, and is not to be edited. */
  readonly sample: WidgetField | undefined;

  /** Appends a row to a list, or an entry to a map, and returns it. Unless `quiet`, it is announced and gets focus. */
  add(value?: Json, options?: { quiet?: boolean }): WidgetField;
  /** Removes this row or entry. */
  remove(): void;
  /** Copies this row or entry, and moves focus to the copy. */
  duplicate(): void;
  /** Moves this row to an index. */
  move(index: number): void;
  /** Makes the edits of `work` one change: one step to undo, and one event. */
  batch(work: () => void): void;
  /** Brings the field into view, and focuses it. */
  focus(): void;
  /** Shows the error of an edited field, as when a person leaves it. */
  leave(): void;

  /**
   * Draws the children at the end of `parent` and keeps them current. Call it while the widget is being made. With
   * `draw`, each one's element is the widget's to make, and `count` is how many are drawn with it. With `newBatch`,
   * hundreds of children are shared among the elements that it makes.
   */
  drawChildren(
    parent: HTMLElement,
    select?: () => readonly WidgetField[],
    draw?: (child: WidgetField, count: number) => HTMLElement,
    newBatch?: () => HTMLElement,
  ): void;
  /** Draws this field into the elements of a plan, and returns its wrapper. Call it in a `draw` of `drawChildren`. */
  drawFrame(plan: FramePlan, count?: number): HTMLElement;
  /** Draws only the label and hint, as for the head of a column. Call it in a `draw` of `drawChildren`. */
  drawHeading(parent: HTMLElement): void;
  /**
   * Adds a row's grip to the element that stands for it, so that it moves by dragging and by Alt with an arrow.
   * `elementOf` gives that element for any row of the list. Call it in a `draw` of `drawChildren`.
   */
  drawGrip(elementOf: (row: WidgetField) => HTMLElement | undefined): void;
  /** A value of the widget's own, such as which row is open. Whatever read it runs again when it is set. */
  state<T>(initial: T): { value: T };
  /** One more `update`, which lasts as long as the widget or the child that is being drawn. */
  watch(update: () => void): void;
  /** Calls `show` after each validation that lists errors, and at once if some are listed. It lasts as `watch` does. */
  onErrorsListed(show: () => void): void;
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
  /** Has screen readers say something. */
  announce(text: string): void;
}
