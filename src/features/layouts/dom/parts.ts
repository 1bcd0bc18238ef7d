// Draws an object's layout, part by part.
import { list, slot, textNode, watch, type Drawn } from "../../../dom/drawing.js";
import type { LayoutPage } from "../../../dom/extension.js";
import { drawMarkdown } from "../../../dom/markdown.js";
import type { Page } from "../../../dom/page.js";
import type { Field, LayoutNodeTraits, LayoutPart, Text } from "../../../form/api.js";
import { isWithin } from "../holds-field.js";
import { placeReveals } from "./reveal.js";

/** Any part, whatever its type of node. */
export type AnyPart = LayoutPart<unknown>;

/** A type of node that comes with Formloom. It may also use the page's own means. */
export interface BuiltInNode<Node> extends LayoutNodeTraits {
  draw(part: LayoutPart<Node>, tools: LayoutPage & { page: Page }): HTMLElement;
}

function toolsFor(page: Page): LayoutPage & { page: Page } {
  return {
    page,
    element: page.element,
    say: page.say,
    announce: (text) => page.announce(text),
    newId: () => page.newId(),
    watch,
    drawParts: (parts) => drawParts(parts, page),
  };
}

/** One of a node's plain texts, following the data. */
export const drawWords = (part: AnyPart, text: Text | undefined): ChildNode => textNode(() => part.text(text));

/** Markdown that follows the data. With an `id` it is a note on something, and its headings stay out of the outline. */
export function drawText(part: AnyPart, text: Text | undefined, page: Page, parts: string, id?: string): HTMLElement {
  // Within steps, headings go below the step's own.
  const topLevel = (page.options.headingLevel ?? 2) + (page.context.journey ? 1 : 0);
  const blocks = slot(
    () => part.markdown(text),
    (source) => page.element("div", "", {}, ...drawMarkdown(source, page.element, !!id, topLevel)),
  );
  return page.element("div", parts, { id }, blocks);
}

/** Whether the error summary lists something within a part. */
export function holdsError({ fields }: AnyPart, page: Page): boolean {
  return page.context.summary.some((faulty) => fields.some((field) => isWithin(faulty, field)) && faulty.summaryError);
}

function drawReference(part: LayoutPart, field: Field, page: Page): HTMLElement {
  const wrapper = page.drawField(field, part.parent!.children.length);
  placeReveals(part, wrapper, page, (parts) => drawParts(parts, page));
  return wrapper;
}

function drawNode(part: LayoutPart, page: Page): HTMLElement {
  const type = page.tables.layoutNodes[part.type!]!;
  const element = type.draw(part, toolsFor(page));
  if (part.node.class) element.className += ` ${part.node.class}`;
  return element;
}

/** Draws a part for as long as it is shown. */
export function drawPart(part: LayoutPart, page: Page, wrap = (element: HTMLElement) => element): Drawn {
  const { field, children } = part;
  // What a hidden answer reveals must still be asked.
  const extent = () => (field && children.length && field.traits.isHidden ? "reveals" : "whole");
  return slot(
    () => part.isDrawn && extent(),
    (drawn) => {
      if (drawn === "reveals") return wrap(drawParts(children, page));
      return wrap(field ? drawReference(part, field, page) : drawNode(part, page));
    },
  );
}

/** Draws parts one below another. */
export const drawParts = (parts: readonly LayoutPart[], page: Page): HTMLElement =>
  page.element("div", "items", {}, ...parts.map((part) => drawPart(part, page)));

/** Draws fields at the end of `parent`, with no layout. */
export function appendFields(parent: HTMLElement, fields: () => readonly Field[], page: Page): HTMLElement {
  list(parent, fields, (field, count) => page.drawField(field, count));
  return parent;
}

/** Draws an object's members by its layout. In a read-only form, one without a layout has none to fold away either. */
export function drawLayout(field: Field, page: Page): Drawn | undefined {
  if (!field.layout && !page.context.readOnly) return;
  const draw = () => {
    const { layout } = field;
    if (!layout) return appendFields(page.element("div", "items"), () => field.children, page);
    // With steps, one of those has the members that the layout leaves out.
    return appendFields(
      drawParts(layout.root.children, page),
      () => (layout.journey?.stops.length ? [] : layout.rest),
      page,
    );
  };
  return slot(() => field.layout ?? field, draw);
}
