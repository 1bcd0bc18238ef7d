// One question whose checkboxes are each a member of their own.
import { setAttribute, setAttributes } from "../../dom/attributes.js";
import { drawMarkdown } from "../../dom/markdown.js";
import type { Field } from "../../model/field.js";
import { labelOf } from "../../model/labels.js";
import { boxesOf, isTicked, type CheckboxesPart } from "../../model/layout/checkboxes.js";
import type { Part } from "../../model/layout/plan.js";
import { untracked } from "../../model/signals.js";
import { drawError } from "../caption.js";
import { derive, liveText, onStop, slot, watch } from "../dom.js";
import { shownError } from "../field.js";
import { hintOf } from "../hint.js";
import type { View } from "../view.js";
import { drawAnswers } from "./answers.js";
import { drawItems, drawPart, drawText, titleOf } from "./parts.js";
import { drawTitle, loneQuestion } from "./step-heading.js";

function drawBox(part: Part, field: Field, view: View): HTMLElement {
  const handle = view.handle(field);
  const { id } = handle;
  const control = view.element("input", "checkbox", { type: "checkbox", id });
  control.onchange = () => handle.setValue(control.checked ? (field.shape.options?.[0]?.value ?? true) : undefined);
  const hint = derive(() => hintOf(field, view));
  const drawHint = (text: string) =>
    view.element(
      "div",
      "hint checkbox-hint",
      { id: `${id}-hint` },
      ...drawMarkdown(text, view.element.bind(view), true),
    );
  const label = view.element(
    "label",
    "checkbox-label",
    { for: id },
    liveText(() => labelOf(field)),
  );
  const option = view.element("div", "checkbox-option", {}, control, label, slot(hint, drawHint));
  const panel = part.children[0] && view.element("div", "reveal", { id: view.newId() }, drawItems(part, view));
  const placed = { wrapper: view.element("div", "checkbox-item", {}, option, panel), control };
  view.placed.set(field, placed);
  view.fields.set(placed.wrapper, field);
  onStop(() => view.placed.get(field) === placed && view.placed.delete(field));
  watch(() => {
    control.checked = isTicked(field);
    const disabled = field.shape.isReadOnly;
    setAttributes(control, { disabled, "aria-describedby": !!hint() && `${id}-hint`, "aria-controls": panel?.id });
    setAttribute(placed.wrapper, "data-path", field.path);
    if (panel) panel.hidden = !part.children.some((child) => child.isDrawn);
    if (!shownError(field)) untracked(() => (field.showsErrors.value = false));
  });
  return placed.wrapper;
}

/** Draws the checkboxes under one legend, which also has the first of their errors. */
export function checkboxes(part: CheckboxesPart, view: View): HTMLElement {
  if (view.model.options.readOnly) return drawAnswers(() => part.fields, view);
  const { title, hint } = part.node;
  const [hintId, errorId] = [view.newId(), view.newId()];
  const error = derive(
    () =>
      boxesOf(part)
        .map((field) => shownError(field))
        .find(Boolean) ?? "",
  );
  const { journey } = part.plan;
  const words = titleOf(part, title);
  const isHeading = journey?.current && loneQuestion(journey.current, journey) === part;
  const legend = title && view.element("legend", "question", {}, isHeading ? drawTitle(view, words) : words);
  const boxes = part.children.map((child) => {
    const { field } = child;
    return field
      ? slot(
          () => child.isDrawn,
          () => drawBox(child, field, view),
        )
      : drawPart(child, view);
  });
  const group = view.element(
    title ? "fieldset" : "div",
    "group",
    {},
    legend,
    hint && drawText(part, hint, view, "hint", hintId),
    slot(error, (text) => drawError(text, errorId, view)),
    view.element("div", "checkboxes", {}, ...boxes),
  );
  const wrapper = view.element("div", "field", {}, group);
  const invalid = view.classes("invalid").split(" ");
  watch(() => {
    for (const name of invalid) wrapper.classList.toggle(name, !!error());
    setAttribute(group, "aria-describedby", [hint && hintId, error() && errorId].join(" ").trim() || undefined);
  });
  return wrapper;
}
