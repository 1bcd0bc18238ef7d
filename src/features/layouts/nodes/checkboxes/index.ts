import { setAttribute, setAttributes } from "../../../../dom/attributes.js";
import { drawError } from "../../../../dom/notes.js";
import { derive, onStop, slot, textNode, watch } from "../../../../dom/drawing.js";
import { drawMarkdown } from "../../../../dom/markdown.js";
import type { Page } from "../../../../dom/page.js";
import type { CheckboxesNode, Field, LayoutPart } from "../../../../form/api.js";
import { drawAnswers } from "../../dom/answers.js";
import { drawPart, drawParts, drawText, drawWords, type BuiltInNode } from "../../dom/parts.js";
import { drawTitle, loneQuestion } from "../step/heading.js";
import { boxesOf, isTicked } from "./group.js";

function drawBox(part: LayoutPart, field: Field, page: Page): HTMLElement {
  const { element } = page;
  const { id } = page.handle(field);
  const control = element("input", "checkbox", { type: "checkbox", id });
  control.onchange = () => field.setValue(control.checked ? (field.options?.[0]?.value ?? true) : undefined);
  const hint = slot(
    () => field.hint,
    (text) => element("div", "hint checkbox-hint", { id: `${id}-hint` }, ...drawMarkdown(text, element, true)),
  );
  const words = textNode(() => field.label);
  const option = element(
    "div",
    "checkbox-option",
    {},
    control,
    element("label", "checkbox-label", { for: id }, words),
    hint,
  );
  const panel = part.children.length
    ? element("div", "reveal", { id: page.newId() }, drawParts(part.children, page))
    : undefined;
  const placed = { wrapper: element("div", "checkbox-item", {}, option, panel), control };
  page.place(field, placed);
  onStop(() => page.unplace(field, placed));
  watch(() => {
    control.checked = isTicked(field);
    setAttributes(control, {
      disabled: field.readOnly,
      "aria-describedby": !!field.hint && `${id}-hint`,
      "aria-controls": panel?.id,
    });
    setAttribute(placed.wrapper, "data-path", field.path);
    if (panel) panel.hidden = !part.children.some((child) => child.isDrawn);
  });
  return placed.wrapper;
}

function drawItem(part: LayoutPart, page: Page) {
  const { field } = part;
  if (!field) return drawPart(part, page);
  return slot(
    () => part.isDrawn,
    () => drawBox(part, field, page),
  );
}

/** One question whose checkboxes are each a member of their own. Its legend has the first of their errors. */
export const checkboxes: BuiltInNode<CheckboxesNode> = {
  settings: ["items", "title", "hint", "summaryLabel", "required", "messages"],

  draw(part, { page }) {
    if (page.context.readOnly) return drawAnswers(() => part.fields, page);
    const { element } = page;
    const { title, hint } = part.node;
    const [hintId, errorId] = [page.newId(), page.newId()];
    const error = derive(() => boxesOf(part).find((field) => field.error)?.error);
    const { journey } = part.layout;
    const words = drawWords(part, title);
    const isHeading = journey?.shown && loneQuestion(journey.shown, journey) === part;
    const group = element(
      title ? "fieldset" : "div",
      "group",
      {},
      title && element("legend", "question", {}, isHeading ? drawTitle(page, words) : words),
      hint && drawText(part, hint, page, "hint", hintId),
      slot(
        () => error.value,
        (text) => drawError(text, errorId, page),
      ),
      element("div", "checkboxes", {}, ...part.children.map((child) => drawItem(child, page))),
    );
    const wrapper = element("div", "field", {}, group);
    watch(() => {
      for (const name of page.classes("invalid").split(" ")) wrapper.classList.toggle(name, !!error.value);
      setAttribute(
        group,
        "aria-describedby",
        [hint && hintId, error.value && errorId].filter(Boolean).join(" ") || undefined,
      );
    });
    return wrapper;
  },
};
