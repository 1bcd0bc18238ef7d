import type { Widget, WidgetField } from "../dom/widget.js";
import type { Json } from "../json/value.js";
import type { ModelHooks } from "../model/extension.js";
import type { Field } from "../model/field.js";
import type { Drawn } from "./dom.js";
import type { View } from "./view.js";

/** A form's listeners, by event. */
export interface Listeners {
  change: Set<unknown>;
  action?: Set<(name: string, data: Json | undefined) => void>;
}

/** Where an optional part of the library joins the model and the page. */
export interface Hooks extends ModelHooks {
  widgets?: Record<string, Widget>;
  /** Turns a hint's text into blocks. */
  drawText?(text: string, view: View): HTMLElement[];
  /** Makes an answer safe to put into such a text. */
  escapeText?(answer: string): string;
  /** Draws an object's members in its own way. */
  drawMembers?(field: Field, view: View): Drawn | undefined;
  /** The label of a question, with a mark in words. */
  markLabel?(field: Field, view: View): string | undefined;
  /** A widget to use whatever the field names. */
  widgetFor?(field: Field, view: View): Widget | undefined;
  /** Takes the place of the button that removes a row or an entry. */
  drawRemove?(field: Field, view: View): HTMLElement | undefined;
  /** Something to draw at the end of each field. */
  drawAfter?(field: Field, view: View): Drawn;
  /** Called with the element of the whole form, before it is put on the page. */
  mounted?(root: HTMLElement, view: View): void;
  /** True if a submit has to wait, and will be repeated. */
  postpone?(view: View, event: SubmitEvent): true | undefined;
  /** Adds events that a new form can be asked for. */
  addEvents?(listeners: Listeners): void;
  /** Says whom a page that is about to be drawn reports to. */
  connect?(view: View, listeners: Listeners): void;
  /** Called once valid data has been submitted, with the button that did it. */
  submitted?(view: View, submitter: HTMLElement | null): void;
  /** Stands between a field and its widget. */
  wrap?(handle: WidgetField, field: Field): WidgetField;
}
