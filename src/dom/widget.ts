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

/** A field, as a widget sees it: its value, and what belongs to the page. */
export interface WidgetField extends FieldValue {
  /** Unique in the page. Add a suffix for further ids. */
  readonly id: string;
  /** The type that the value is edited as. */
  readonly type: JsonType;
  readonly locale: string;
  /** The rows of a list, or the members of an object. */
  readonly children: readonly WidgetField[];

  /** Appends a row to a list, or an entry to a map, and moves focus to it. */
  add(value?: Json): void;
  /** Removes this row or entry. */
  remove(): void;
  /** Copies this row or entry, and moves focus to the copy. */
  duplicate(): void;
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
  /** Has screen readers say something. */
  announce(text: string): void;
}
