// The frame around every widget: wrapper, label, hint and error.
import { isString } from "../json/value.js";
import { isLarge } from "../model/defaults.js";
import { faultsOf, messageFor } from "../model/errors.js";
import type { Field } from "../model/field.js";
import { labelOf } from "../model/labels.js";
import { untracked } from "../model/signals.js";
import { barKind, drawBar, drawKey, drawPickers, drawSpecialValues, hasPickers, specialValues } from "./controls.js";
import { derive, list, liveText, nodeOf, onStop, setAttribute, setAttributes, slot, watch, type Drawn } from "./dom.js";
import { drawFold } from "./fold.js";
import { drawHint, hintOf } from "./hint.js";
import { ask, tell } from "../model/consult.js";
import { guard } from "../model/guard.js";
import type { Placed, View } from "./view.js";
import type { WidgetField, WidgetView } from "./widget.js";
import { defaultWidget } from "./widgets/index.js";

/** What the parts of one drawn field share. */
interface Frame {
  field: Field;
  view: View;
  placed: Placed;
  widgetName: () => string;
  hint: () => string;
  error: () => string;
}

/** The message to show. Once it is fixed, the next one waits until the field is left again. */
export function shownError(field: Field, suffix?: string): string {
  const fault = field.showsErrors.value && faultsOf(field)[0];
  return fault && !ask(field.model, () => fault.keyword === "pending") ? messageFor(field, fault, suffix) : "";
}

function describe(element: Element, { field, view, hint, error }: Frame): void {
  const { id } = view.handle(field);
  setAttribute(
    element,
    "aria-describedby",
    [hint() && `${id}-hint`, error() && `${id}-error`, ask(view, () => element.getAttribute("data-describedby"))]
      .join(" ")
      .trim() || undefined,
  );
}

/** Makes the widget and keeps it and its control up to date. One that throws takes down its own field only. */
function drawWidget(frame: Frame, name: string, isInGroup?: boolean): WidgetView {
  const { field, view, placed, error } = frame;
  const handle = view.handle(field);
  let wrapped: WidgetField = handle;
  tell(view, (hooks) => (wrapped = hooks.wrap?.(wrapped, field) ?? wrapped));
  const widget = ask(view, (hooks) => hooks.widgetFor?.(field, view)) ?? view.widgets[name]!;
  const drawn = guard(() => widget(wrapped)) ?? { element: view.element("p", "error", {}, view.say("broken")) };
  const control = (placed.control = drawn.control);
  if (drawn.destroy) onStop(() => guard(() => drawn.destroy!()));
  if (drawn.update) watch(() => guard(() => drawn.update!()));
  if (drawn.reveal)
    view.onWanted((lineage) => {
      const child = lineage[lineage.indexOf(field) - 1];
      if (child) untracked(() => drawn.reveal!(view.handle(child)));
    });
  if (control) {
    const { width } = field.shape.form;
    control.id = handle.id;
    if (width) control.className += ` ${view.classes(`width-${width}`)}`;
    const invalid = view.classes(`${control.localName}-invalid`).split(" ");
    watch(() => {
      describe(control, frame);
      for (const name of invalid) control.classList.toggle(name, !!error());
      setAttributes(control, {
        "aria-invalid": !!error() && "true",
        "aria-required":
          !drawn.isLabelAfter &&
          handle.required &&
          !/color|range|file|output/.test((control as HTMLInputElement).type) &&
          "true",
        "aria-labelledby": isInGroup && `${handle.id}-label`,
        // Checkers take a label that is not seen for no label at all.
        "aria-label": !!barKind(field) && handle.label,
      });
    });
  }
  return drawn;
}

function drawLabel<Tag extends "label" | "legend" | "span">({ field, view }: Frame, tag: Tag, part: string = tag) {
  const { id } = view.handle(field);
  const { shape, parent, isRow } = field;
  const isQuestion = () => parent && !isRow && !/boolean|object/.test(shape.kind) && !view.model.options.readOnly;
  const label = view.element(
    tag,
    "",
    { id: `${id}-label`, for: tag === "label" && id },
    liveText(() => ask(view, (hooks) => (isQuestion() ? hooks.markLabel?.(field, view) : undefined)) ?? labelOf(field)),
  );
  const badge = () => view.element("span", "badge", {}, view.say("deprecated"));
  if (shape.keyword("deprecated") === true) label.append(" ", badge());
  watch(() => {
    // A plain row is named by its list, an entry by its key, and an untitled form by its page.
    const isPlainRow = isRow && barKind(field) && !/object|array/.test(shape.kind);
    const isUnseen =
      isPlainRow ||
      barKind(field) === "entry" ||
      (!parent && tag !== "label" && !shape.ownKeyword("title") && !shape.form.label);
    const isMarked =
      !ask(view, () => (view.options.mark ?? "required") !== "required") && isQuestion() && shape.isRequired;
    setAttribute(
      label,
      "class",
      view.classes(isUnseen ? "unseen" : `${parent || tag === "label" ? part : "title"}${isMarked ? " required" : ""}`),
    );
  });
  return label;
}

function drawNotes({ field, view, hint, error }: Frame): Drawn[] {
  const { id } = view.handle(field);
  const drawError = () =>
    view.element(
      "p",
      "error",
      { id: `${id}-error` },
      view.unseen(() => `${view.say("error")} `),
      liveText(error),
    );
  return [slot(hint, (text) => drawHint(text, `${id}-hint`, view)), slot(() => !!error(), drawError)];
}

/** Puts the label, hint and error where a widget wants them. True if it has places for them. */
function fillPlaces(frame: Frame, { places, control, isLabelAfter }: WidgetView): true | undefined {
  if (!places) return;
  const [hint, error] = drawNotes(frame);
  const groupPart = /^(object|list)$/.test(frame.widgetName()) ? "legend" : "question";
  places.label.append(
    control
      ? drawLabel(frame, "label", isLabelAfter ? "checkbox-label" : "label")
      : drawLabel(frame, "span", groupPart),
  );
  places.hint.append(nodeOf(hint!));
  places.error.append(nodeOf(error!));
  return true;
}

/** A widget by itself under its label, or in a fieldset if it has no single control. */
function drawPlain(frame: Frame, name: string): HTMLElement {
  const { view } = frame;
  const drawn = drawWidget(frame, name);
  if (ask(view, () => fillPlaces(frame, drawn))) return drawn.element;
  const { element, control, isLabelAfter } = drawn;
  if (!control) return drawGroup(frame, element);
  if (!isLabelAfter) return view.element("div", "body", {}, drawLabel(frame, "label"), ...drawNotes(frame), element);
  const option = view.element("div", "checkbox-option", {}, element, drawLabel(frame, "label", "checkbox-label"));
  return view.element("div", "body checkboxes", {}, option, ...drawNotes(frame));
}

function drawGroup(frame: Frame, ...content: Drawn[]): HTMLElement {
  const isQuestion = !/^(object|list)$/.test(frame.widgetName()) || hasPickers(frame.field);
  const legend = drawLabel(frame, "legend", isQuestion ? "question" : "legend");
  const group = frame.view.element("fieldset", "group", {}, legend, ...drawNotes(frame), ...content);
  watch(() => describe(group, frame));
  return group;
}

/** With a picker, the frame stays and only the widget is swapped, so the picker keeps focus. */
function drawPicked(frame: Frame): HTMLElement {
  const { field, view, widgetName } = frame;
  const isPicked = () => field.hasContent.value || field.shape.pickers.every((fork) => fork.selected.value);
  const widget = slot(
    () => isPicked() && widgetName(),
    (name) => drawFolded(frame, name, () => drawWidget(frame, name, true).element, true),
  );
  return drawGroup(frame, view.element("div", "picked", {}, drawPickers(field, view), widget));
}

/** An object that is not in the data and may be endless or huge is drawn when it is opened. */
function drawFolded(frame: Frame, name: string, draw: () => HTMLElement, isInGroup?: boolean): HTMLElement {
  const { field, view } = frame;
  // Folding the only thing in a form would leave nothing to see.
  const isAlone = field.parent === field.model.root && field.parent.rules.order.length === 1;
  const isClosed = () => !isAlone && !field.hasContent.value && !field.showsErrors.value;
  // Deep in a loaded document, even small unused parts add up to a wall of empty fields.
  const isDeep = field.parent?.parent && !field.model.isNew && field.rules.order.length > 2;
  if (name !== "object" || !field.parent || !isClosed() || !(isDeep || isLarge(field))) return draw();
  const summary = liveText(() => (isInGroup ? view.say("open") : labelOf(field)));
  return drawFold(
    view,
    summary,
    draw,
    (lineage) => lineage.includes(field),
    () => !isClosed(),
  );
}

function drawPart(frame: Frame, part: string): HTMLElement {
  const { field, view } = frame;
  const name = frame.widgetName();
  if (part === "widget") return drawFolded(frame, name, () => drawPlain(frame, name));
  if (part === "picked") return drawPicked(frame);
  if (part === "values") return drawSpecialValues(field, view, name);
  if (part === "undo")
    return view.button(
      "undo",
      () => "",
      (event) => view.travel(true, event),
      "link",
    );
  return (part === "key" ? drawKey : drawBar)(field, view);
}

export function drawField(field: Field, view: View): HTMLElement {
  const wrapper = view.element("div");
  const placed: Placed = { wrapper };
  let chosen: string;
  const widgetName = derive(() => {
    const fitting = field.shape.form.widget ?? defaultWidget(field);
    // Typed text may bring in another format, which must not take the control from under the caret.
    return field.draft.value && placed.control?.matches(":focus") ? chosen : (chosen = fitting);
  });
  // The items of a checkbox group and its like have no frames of their own.
  const isFlat = () =>
    widgetName() === "checkboxes" || ask(view, () => /checklist|multiselect|tags|file|upload/.test(widgetName()));
  const itemError = () => (isFlat() && field.rows.map((row) => shownError(row)).find(Boolean)) || "";
  const error = derive(() => shownError(field) || itemError());
  const bar = derive(() => barKind(field));
  const frame: Frame = {
    field,
    view,
    placed,
    widgetName,
    error,
    // Each row or entry would repeat the same words.
    hint: derive(() => (bar() && bar() !== "stray" ? "" : hintOf(field, view))),
  };
  view.placed.set(field, placed);
  view.fields.set(wrapper, field);
  onStop(() => view.placed.get(field) === placed && view.placed.delete(field));
  watch(() => {
    if (!error() && !ask(view, (hooks) => hooks.holdups?.(field))) untracked(() => (field.showsErrors.value = false));
    const kind = /object|array/.test(field.shape.kind) ? " nested" : "";
    const classes = view.classes(`field${kind}${bar() ? ` ${bar()}` : ""}${error() ? " invalid" : ""}`);
    setAttributes(wrapper, {
      "data-path": field.path,
      class: `${classes} ${field.shape.form.class ?? ""}`.trim(),
      hidden: widgetName() === "hidden",
    });
  });
  // One list for all the parts, since most fields have only a body. Each name says when its part is drawn again.
  const parts = () => {
    const name = widgetName();
    const special = specialValues(field, name);
    return [
      bar() === "entry" && "key",
      name !== "hidden" && (hasPickers(field) && !field.shape.form.widget ? "picked" : `widget ${name}`),
      bar() && `bar ${bar()}`,
      special[0] && `values ${special}`,
      /object|array/.test(field.shape.kind) && view.undoable.value === field && "undo",
    ].filter(isString);
  };
  list(wrapper, parts, (part) => drawPart(frame, part.split(" ")[0]!));
  tell(view, (hooks) => hooks.drawAfter && wrapper.append(nodeOf(hooks.drawAfter(field, view))));
  return wrapper;
}
