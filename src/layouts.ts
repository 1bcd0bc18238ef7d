import { conditions } from "./conditions.js";
import { drawMarkdown, escapeMarkdown } from "./dom/markdown.js";
import { extension } from "./extension.js";
import { layoutHooks } from "./model/layout/hooks.js";
import { planOf } from "./model/layout/plan.js";
import { layoutTexts } from "./text/english-layouts.js";
import { slot } from "./view/dom.js";
import { actionHooks } from "./view/layouts/button.js";
import { drawRemove, markLabel } from "./view/layouts/captions.js";
import { drawFields, drawPlan } from "./view/layouts/parts.js";
import { readOnlySettings, readOnlyWidget } from "./view/layouts/read-only.js";
import { mountSteps } from "./view/layouts/steps.js";

/** `x-form.layout` with steps and summaries, Markdown in hints, and read-only forms as text. */
export const layouts = extension(
  {
    ...layoutHooks,
    ...actionHooks,
    texts: { en: layoutTexts },
    drawText: (text, view) => drawMarkdown(text, view.element.bind(view), true),
    escapeText: escapeMarkdown,
    extendForm: (field, written) => {
      const placed = layoutHooks.extendForm!(field, written);
      const form = { ...written, ...placed };
      const unseen = form.hideLabel &&
        !field.model.options.readOnly && { class: `${form.class ?? ""} fl-label-unseen` };
      return { ...placed, ...unseen, ...readOnlySettings(field, form) };
    },
    drawMembers(field, view) {
      if (!planOf(field) && !view.model.options.readOnly) return;
      const members = () => field.children.filter(({ shape }) => shape.isVisible);
      return slot(
        () => planOf(field) ?? field,
        () =>
          planOf(field) ? drawPlan(planOf(field)!, view) : drawFields(view.element("div", "items"), members, view),
      );
    },
    markLabel,
    drawRemove,
    mounted: mountSteps,
    widgetFor: readOnlyWidget,
  },
  conditions,
);
