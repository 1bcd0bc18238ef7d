// Draws an object's layout, and the simplest kinds of node.
import { drawMarkdown, escapeMarkdown } from "../../dom/markdown.js";
import type { Field } from "../../model/field.js";
import { isAnswered } from "../../model/given/answered.js";
import { inside } from "../../model/paths.js";
import { planOf, type Part, type Plan } from "../../model/layout/plan.js";
import { textOf } from "../../model/texts.js";
import type { ColumnsNode, ContentNode, FoldNode, SectionNode, TabsNode, Text } from "../../model/x-form.js";
import { derive, list, liveText, slot, type Drawn } from "../dom.js";
import { drawField } from "../field.js";
import { drawFold } from "../fold.js";
import type { View } from "../view.js";
import { summary } from "./answers.js";
import { button } from "./button.js";
import { checkboxes } from "./checkboxes.js";
import { withReveals } from "./reveal.js";
import { steps } from "./steps.js";
import { tabs } from "./tabs.js";

/** Draws one type of layout node. */
type Layout = (part: Part<never>, view: View) => HTMLElement;

/** One of a node's plain texts, following the data. */
export const titleOf = (part: Part, text: Text | undefined): Drawn =>
  liveText(() => textOf(text, inside(part.plan.owner)));

/** Markdown that follows the data. */
export function drawText(part: Part, text: Text | undefined, view: View, parts: string, id?: string): HTMLElement {
  const context = inside(part.plan.owner);
  // Within steps, headings go below the step's own.
  const topLevel = (view.options.headingLevel ?? 2) + (planOf(view.model.root)?.journey ? 1 : 0);
  const draw = (source: string) =>
    view.element("div", "", {}, ...drawMarkdown(source, view.element.bind(view), !!id, topLevel));
  return view.element(
    "div",
    parts,
    { id },
    slot(() => textOf(text, context, escapeMarkdown), draw),
  );
}

/** Whether the field that a lineage starts with is one of these, is inside one, or is placed through one. */
export const holdsField = (fields: Field[], lineage: Field[]): boolean =>
  fields.some((field) => lineage.includes(field) || (!!lineage[1] && field.lineage.includes(lineage[0]!)));

/** Whether the error summary lists something within a part. */
export function holdsError(part: Part, view: View): boolean {
  const { fields } = part;
  return view.model.reported.value.some(
    ({ showsErrors, lineage }) => showsErrors.value && fields.some((field) => lineage.includes(field)),
  );
}

const section = (part: Part<SectionNode>, view: View) => {
  const { hint } = part.node;
  // A tab already says its section's title.
  const title = (part.parent?.node as TabsNode).type === "tabs" ? undefined : part.node.title;
  const id = hint && view.newId();
  const legend = title && view.element("legend", "legend section-title", {}, titleOf(part, title));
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
  const hasError = derive(() => holdsError(part, view));
  const element = drawFold(
    view,
    titleOf(part, title),
    () => drawItems(part, view),
    (lineage) => holdsField(part.fields, lineage),
    hasError,
    true,
  );
  if (open) element.toggleAttribute("open", true);
  return element;
};

const content = (part: Part<ContentNode>, view: View) => {
  const { text, look } = part.node;
  return drawText(part, text, view, look ? `content ${look}` : "content");
};

const layoutFor = (type: string): Layout =>
  ({ section, columns, fold, content, checkboxes, tabs, steps, summary, button })[type] ?? section;

/** Draws a part for as long as it is shown. */
export function drawPart(part: Part, view: View, wrap = (element: HTMLElement) => element): Drawn {
  const { field, node } = part;
  const draw = (how: unknown) => {
    if (how === "given") return wrap(drawItems(part, view));
    if (field) return wrap(withReveals(drawField(field, view), part, view));
    const element = layoutFor((node as SectionNode).type)(part as Part<never>, view);
    if (node.class) element.className += ` ${node.class}`;
    return wrap(element);
  };
  // An answer that `ask` was given is not shown, but what it reveals must still be asked.
  return slot(() => part.isDrawn && (field && isAnswered(field) ? "given" : true), draw);
}

/** Draws the parts within a part, one below another. */
export const drawItems = (part: Part, view: View, children = part.children): HTMLElement =>
  view.element("div", "items", {}, ...children.map((child) => drawPart(child, view)));

/** Draws fields at the end of `parent`, with no layout. */
export function drawFields(parent: HTMLElement, fields: () => Field[], view: View): HTMLElement {
  list(parent, fields, (field) => drawField(field, view));
  return parent;
}

/** Draws a layout, and then the members that it leaves out, unless one of its steps has those. */
export const drawPlan = (plan: Plan, view: View): HTMLElement =>
  drawFields(drawItems(plan.root, view), () => (plan.journey?.route[0] ? [] : plan.rest()), view);
