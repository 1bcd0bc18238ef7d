import { conditions } from "./conditions.js";
import { extension } from "./extension.js";
import { labelOf } from "./model/labels.js";
import { layoutHooks } from "./model/layout/hooks.js";
import { planOf } from "./model/layout/plan.js";
import { layoutTexts } from "./text/english-layouts.js";
import { slot } from "./view/dom.js";
import { actionHooks } from "./view/layouts/button.js";
import { drawFields, drawPlan } from "./view/layouts/parts.js";
import { readOnlySettings, readOnlyWidget } from "./view/layouts/read-only.js";
import { drawMarkdown, escapeMarkdown } from "./view/markdown.js";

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
      return { ...placed, ...readOnlySettings(field, { ...written, ...placed }) };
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
    markLabel: (field, view) =>
      view.options.mark === "optional" && !field.shape.isRequired
        ? view.say("optional", { label: labelOf(field) })
        : undefined,
    widgetFor: readOnlyWidget,
  },
  conditions,
);
