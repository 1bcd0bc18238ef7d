import type { Widget, WidgetField } from "./widget.js";

/** Extra classes for each part of a form, by the part's name. */
export type Theme = Record<string, string>;

/** The options that matter only on a page. */
export interface PageOptions {
  /** Draws a document of many values as a tree of lines, with an outline and a search. Needs the extension `editor`. */
  editor?: boolean;
  /** Adds a submit button, with this caption if it is a string. */
  submitButton?: boolean | string;
  /** Inside a host `<form>`: the name of a hidden input that carries the data as JSON. */
  name?: string;
  /** Widgets for this form, by name. A built-in name replaces that widget. */
  widgets?: Record<string, Widget>;
  theme?: Theme;
  /** Called for each element and text node as soon as it has been drawn, with the field that it belongs to. */
  decorate?: (node: Node, field: WidgetField | undefined) => void;
  /** Which fields have a mark on their label. Default: "required". */
  mark?: "required" | "optional" | "none";
  /** The level of a step's title. Other headings follow it. Default: 2. */
  headingLevel?: 1 | 2 | 3 | 4;
}
