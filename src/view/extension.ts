import type { ModelHooks } from "../model/extension.js";
import type { Field } from "../model/field.js";
import type { Drawn } from "./dom.js";
import type { View } from "./view.js";
import type { Widget, WidgetField } from "./widget.js";

/** Where an optional part of the library joins the model and the page. */
export interface Hooks extends ModelHooks {
  widgets?: Record<string, Widget>;
  /** Turns a hint's text into blocks. */
  drawText?(text: string, view: View): HTMLElement[];
  /** Makes an answer safe to put into such a text. */
  escapeText?(answer: string): string;
  /** Draws an object's members in its own way. */
  drawMembers?(field: Field, view: View): Drawn | undefined;
  /** A widget to use whatever the field names. */
  widgetFor?(field: Field, view: View): Widget | undefined;
  /** Something to draw at the end of each field. */
  drawAfter?(field: Field, view: View): Drawn;
  /** Stands between a field and its widget. */
  wrap?(handle: WidgetField, field: Field): WidgetField;
}
