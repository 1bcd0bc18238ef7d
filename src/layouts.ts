import { extension } from "./extension.js";
import { layoutHooks } from "./model/layout/hooks.js";
import { planOf } from "./model/layout/plan.js";
import { layoutTexts } from "./text/english-layouts.js";
import { slot } from "./view/dom.js";
import { drawPlan } from "./view/layouts/parts.js";
import { readOnlyWidget } from "./view/layouts/read-only.js";
import { drawMarkdown, escapeMarkdown } from "./view/markdown.js";

/** `x-form.layout` with steps and summaries, Markdown in hints, and read-only forms as text. */
export const layouts = extension("layouts", {
  ...layoutHooks,
  texts: { en: layoutTexts },
  drawText: (text, view) => drawMarkdown(text, view.element.bind(view), true),
  escapeText: escapeMarkdown,
  drawMembers: (field, view) =>
    planOf(field) &&
    slot(
      () => planOf(field),
      (plan) => drawPlan(plan, view),
    ),
  widgetFor: readOnlyWidget,
});
