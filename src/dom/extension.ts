// How optional parts join the page.
import type { Field, LayoutNodeTraits, LayoutPart, Tables } from "../form/api.js";
import type { Drawn } from "./drawing.js";
import type { Page } from "./page.js";
import type { Widget, WidgetField } from "./widget.js";

/** What a layout node draws with. */
export interface LayoutPage extends Pick<WidgetField, "element" | "say" | "announce"> {
  /** An id that is unique in the page. */
  newId(): string;
  /** Calls `update` now, and again whenever anything that it read changes, for as long as the node is drawn. */
  watch(update: () => void): void;
  /** An element that holds these parts, one below another, each for as long as it is shown. */
  drawParts(parts: readonly LayoutPart[]): HTMLElement;
}

/** A type of layout node. `Node` is its JSON. */
export interface LayoutNodeType<Node = unknown> extends LayoutNodeTraits {
  draw(part: LayoutPart<Node>, page: LayoutPage): HTMLElement;
}

/** Ways to draw something in place of the standard. For each, the first extension that answers has its way. */
export interface PageHooks {
  /** A widget to use in place of the one that the field has. */
  widgetFor?(field: Field, page: Page): Widget | undefined;
  /** All of a field, with its wrapper. */
  drawField?(field: Field, page: Page): HTMLElement | undefined;
  drawMembers?(field: Field, page: Page): Drawn | undefined;
  /** The button that removes a row or an entry. */
  drawRemove?(field: Field, page: Page): HTMLElement | undefined;
}

/** An optional part of a form: tables that merge by name, where a later entry replaces an earlier one. */
export interface Extension extends Pick<Tables, "formats" | "messages"> {
  widgets?: Record<string, Widget>;
  /** Types of node for `x-form.layout`, which needs the extension `layouts`. */
  layoutNodes?: Record<string, LayoutNodeType>;
}

/** An extension that comes with Formloom. What it has besides is not public. */
export interface BuiltInExtension extends Extension, Pick<Tables, "settings" | "features"> {
  /** The options that do nothing without it. */
  options?: readonly string[];
  /** Called once for each page, so its hooks can share that page's state. */
  page?(page: Page): PageHooks;
}

/** What the extensions of a form give its page. */
export interface PageTables {
  widgets: Record<string, Widget>;
  layoutNodes: Record<string, LayoutNodeType>;
  hooks: readonly ((page: Page) => PageHooks)[];
}
