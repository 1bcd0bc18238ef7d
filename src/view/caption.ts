// The words around a widget, and the attributes that tie them to it.
import { setAttribute, setAttributes } from "../dom/attributes.js";
import type { WidgetView } from "../dom/widget.js";
import { ask } from "../model/consult.js";
import type { Field } from "../model/field.js";
import { labelOf } from "../model/labels.js";
import { barKind } from "./controls.js";
import { watch } from "./dom.js";
import { drawHint, hintOf } from "./hint.js";
import type { Placed, View } from "./view.js";

/** What the parts of one drawn field share. */
export interface Frame extends Placed {
  field: Field;
  view: View;
  id: string;
  widgetName: () => string;
  error: () => string;
  /** Whether it has ever shown an error. */
  hasErred?: boolean;
}

function shownHint({ field, view }: Frame): string {
  // Each row or entry would repeat the same words.
  return (barKind(field) ?? "stray") === "stray" ? hintOf(field, view) : "";
}

/** Gives a control, or the group that stands for one, its description and its state. */
export function describe(frame: Frame, { element, control, isLabelAfter }: WidgetView, hint = shownHint(frame)): void {
  const { field, view, id } = frame;
  const error = frame.error();
  const own = ask(view, () => (control ?? element).getAttribute("data-describedby"));
  const ids = [hint && `${id}-hint`, error && `${id}-error`, own];
  setAttribute(control ?? element, "aria-describedby", ids.join(" ").trim() || undefined);
  if (!control) return;
  // Even asking for `classList` makes an object, which most controls never need.
  if ((frame.hasErred ||= !!error))
    for (const name of view.classes(`${control.localName}-invalid`).split(" ")) control.classList.toggle(name, !!error);
  setAttributes(control, {
    "aria-invalid": !!error && "true",
    "aria-required":
      !isLabelAfter &&
      field.shape.isRequired &&
      !/color|range|file|output/.test((control as HTMLInputElement).type) &&
      "true",
    // Checkers take a label that is not seen for no label at all.
    "aria-label": !!barKind(field) && labelOf(field),
  });
}

function updateLabel({ field, view }: Frame, label: HTMLElement, words: Text, part: string): void {
  const { shape, parent, isRow } = field;
  const bar = barKind(field);
  const isQuestion = parent && !isRow && !/boolean|object/.test(shape.kind) && !view.model.options.readOnly;
  const text = ask(view, (hooks) => (isQuestion ? hooks.markLabel?.(field, view) : undefined)) ?? labelOf(field);
  if (words.data !== text) words.data = text;
  const isTitle = !parent && label.localName !== "label";
  // An untitled form is named by its page, an entry by its key, and a plain row by its list.
  const isUnseen = isTitle
    ? !shape.ownKeyword("title") && !shape.form.label
    : bar === "entry" || (bar === "row" && !/object|array/.test(shape.kind));
  const isMarked = !ask(view, () => (view.options.mark ?? "required") !== "required") && isQuestion && shape.isRequired;
  const parts = isUnseen ? "unseen" : isTitle ? "title" : isMarked ? `${part} required` : part;
  setAttribute(label, "class", view.classes(parts));
}

/**
 * Returns the label for what was drawn, and keeps the hint before `hintPlace` and the error after `errorPlace`. All
 * of it is one effect, since a form may have thousands of fields and these seldom change.
 */
export function drawCaption(
  frame: Frame,
  drawn: WidgetView,
  tag: "label" | "legend" | "span",
  part: string,
  hintPlace: Text,
  errorPlace = hintPlace,
): HTMLElement {
  const { field, view, id } = frame;
  const words = new Text();
  const label = view.element(tag, "", { id: `${id}-label`, for: tag === "label" && id }, words);
  if (field.shape.keyword("deprecated") === true)
    label.append(" ", view.element("span", "badge", {}, view.say("deprecated")));
  let hint: string | undefined, error: string | undefined;
  let hintNode: HTMLElement | undefined, errorNode: HTMLElement | undefined;
  watch(() => {
    updateLabel(frame, label, words, part);
    if (hint !== (hint = shownHint(frame))) {
      hintNode?.remove();
      if (hint) hintPlace.before((hintNode = drawHint(hint, `${id}-hint`, view)));
    }
    if (error !== (error = frame.error())) {
      errorNode?.remove();
      if (error) errorPlace.after((errorNode = drawError(error, `${id}-error`, view)));
    }
    // A widget that places its own label names its own group.
    if (tag !== "span") describe(frame, drawn, hint);
  });
  return label;
}

/** The paragraph that shows an error. */
export const drawError = (text: string, id: string, view: View): HTMLElement =>
  view.element("p", "error", { id }, view.element("span", "unseen", {}, `${view.say("error")} `), text);
