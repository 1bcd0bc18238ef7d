// Draws an object's layout, and the simplest kinds of node.
import { inside } from "../../model/paths.js";
import { activeReference, type Part, type Plan } from "../../model/layout/plan.js";
import { textOf } from "../../model/texts.js";
import type { ColumnsNode, ContentNode, FoldNode, SectionNode, Text } from "../../model/x-form.js";
import { list, liveText, slot, type Drawn } from "../dom.js";
import { drawField } from "../field.js";
import { drawFold } from "../fold.js";
import { drawMarkdown, escapeMarkdown } from "../markdown.js";
import type { View } from "../view.js";
import { summary } from "./answers.js";
import { withReveals } from "./reveal.js";
import { steps } from "./steps.js";
import { tabs } from "./tabs.js";

/** Draws one type of layout node. */
type Layout = (part: Part<never>, view: View) => HTMLElement;

export const titleOf = (part: Part, text: Text | undefined): Drawn =>
  liveText(() => textOf(text, inside(part.plan.owner)));

/** Markdown that follows the data. */
export function drawText(part: Part, text: Text | undefined, view: View, parts: string, id?: string): HTMLElement {
  const context = inside(part.plan.owner);
  const draw = (source: string) => view.element("div", "", {}, ...drawMarkdown(source, view.element.bind(view), !!id));
  return view.element(
    "div",
    parts,
    { id },
    slot(() => textOf(text, context, escapeMarkdown), draw),
  );
}

/** Whether a wanted field, or one above it, is placed within a part. */
export const holdsField = (part: Part, lineage: unknown[]): boolean =>
  part.fields.some((field) => lineage.includes(field));

const section = (part: Part<SectionNode>, view: View) => {
  const { title, hint } = part.node;
  const id = hint && view.newId();
  const legend = title && view.element("legend", "legend", {}, titleOf(part, title));
  const note = hint && drawText(part, hint, view, "hint", id);
  return view.element(
    title ? "fieldset" : "div",
    title ? "group section" : "section",
    { "aria-describedby": id },
    legend,
    note,
    drawItems(part, view),
  );
};

const columns = (part: Part<ColumnsNode>, view: View) => {
  const drawColumn = (child: Part, index: number) => {
    const span = part.node.spans?.[index];
    return drawPart(child, view, (element) => view.element("div", span ? `span span-${span}` : "column", {}, element));
  };
  return view.element("div", "columns", {}, ...part.children.map(drawColumn));
};

const fold = (part: Part<FoldNode>, view: View) => {
  const { title, open } = part.node;
  return drawFold(
    view,
    titleOf(part, title),
    () => drawItems(part, view),
    (lineage) => holdsField(part, lineage),
    () => !!open,
    true,
  );
};

const content = (part: Part<ContentNode>, view: View) => drawText(part, part.node.text, view, "content");

const layoutFor = (type: string): Layout =>
  ({ section, columns, fold, content, tabs, steps, summary })[type] ?? section;

/** Draws a part for as long as it is shown. */
export function drawPart(part: Part, view: View, wrap = (element: HTMLElement) => element): Drawn {
  const { field, node } = part;
  const draw = () => {
    if (field) return wrap(withReveals(drawField(field, view), part, view));
    const element = layoutFor((node as SectionNode).type)(part as Part<never>, view);
    if (node.class) element.className += ` ${node.class}`;
    return wrap(element);
  };
  // Of two references that are shown at once, one draws the field, which has only one wrapper.
  return slot(() => part.isShown && (!field || (field.shape.isVisible && activeReference(field) === part)), draw);
}

export const drawItems = (part: Part, view: View, children = part.children): HTMLElement =>
  view.element("div", "members", {}, ...children.map((child) => drawPart(child, view)));

/** Draws the members that the layout leaves out. */
export function drawRest(parent: HTMLElement, plan: Plan, view: View): void {
  list(
    parent,
    () => plan.rest(),
    (member) =>
      slot(
        () => member.shape.isVisible,
        () => drawField(member, view),
      ),
  );
}

export function drawPlan(plan: Plan, view: View): HTMLElement {
  const element = drawItems(plan.root, view);
  // Steps put the rest on one of their pages.
  if (!plan.journey) drawRest(element, plan, view);
  return element;
}
