// The frame around every widget: its wrapper, and the parts that come and go inside.
import { setAttributes } from "../dom/attributes.js";
import type { WidgetField, WidgetView } from "../dom/widget.js";
import { isLarge } from "../model/defaults.js";
import { faultsOf, messageFor } from "../model/errors.js";
import type { Field } from "../model/field.js";
import { labelOf } from "../model/labels.js";
import { untracked } from "../model/signals.js";
import { barKind, drawBar, drawKey, drawPickers, drawSpecialValues, hasPickers, specialValues } from "./controls.js";
import { defaultWidget } from "./default-widget.js";
import { derive, list, liveText, nodeOf, onStop, slot, watch } from "./dom.js";
import { drawFold } from "./fold.js";
import { describe, drawCaption, type Frame } from "./caption.js";
import { ask, tell } from "../model/consult.js";
import { guard } from "../model/guard.js";
import type { View } from "./view.js";

/** A field that is drawn after this many is taken to be far down the page. */
const NEAR = 32;
/** Only among this many siblings is its layout put off. Until then its height is a guess, which misleads checkers. */
const MANY = 100;

const isFar = ({ parent }: Field, view: View) =>
  parent && parent.born.length + parent.rows.length >= MANY && view.placed.size >= NEAR;

/** The message to show. Once it is fixed, the next one waits until the field is left again. */
export function shownError(field: Field, suffix?: string): string {
  const fault = field.showsErrors.value && faultsOf(field)[0];
  return fault && !ask(field.model, () => fault.keyword === "pending") ? messageFor(field, fault, suffix) : "";
}

/** Makes the widget and keeps it up to date. One that throws takes down its own field only. */
function drawWidget(frame: Frame, name: string): WidgetView {
  const { field, view } = frame;
  let handle: WidgetField = view.handle(field);
  tell(view, (hooks) => (handle = hooks.wrap?.(handle, field) ?? handle));
  const widget = ask(view, (hooks) => hooks.widgetFor?.(field, view)) ?? view.widgets[name]!;
  const drawn = guard(() => widget(handle)) ?? { element: view.element("p", "error", {}, view.say("broken")) };
  const control = (frame.control = drawn.control);
  if (drawn.destroy) onStop(() => guard(() => drawn.destroy!()));
  if (drawn.update) watch(() => guard(() => drawn.update!()));
  if (drawn.reveal)
    view.onWanted((lineage) => {
      const child = lineage[lineage.indexOf(field) - 1];
      if (child) untracked(() => drawn.reveal!(view.handle(child)));
    });
  if (control) {
    const { width } = field.shape.form;
    control.id = frame.id;
    if (width) control.className += ` ${view.classes(`width-${width}`)}`;
  }
  return drawn;
}

/** Puts the label, hint and error where a widget wants them. True if it has places for them. */
function fillPlaces(frame: Frame, drawn: WidgetView): true | undefined {
  const { places, control, isLabelAfter } = drawn;
  if (!places) return;
  const [hint, error] = [places.hint.appendChild(new Text()), places.error.appendChild(new Text())];
  const groupPart = /^(object|list)$/.test(frame.widgetName()) ? "legend" : "question";
  const part = control ? (isLabelAfter ? "checkbox-label" : "label") : groupPart;
  places.label.append(drawCaption(frame, drawn, control ? "label" : "span", part, hint, error));
  return true;
}

/** A widget by itself under its label, or in a fieldset if it has no single control. */
function drawPlain(frame: Frame, name: string): HTMLElement {
  const { view } = frame;
  const drawn = drawWidget(frame, name);
  const { element, control, isLabelAfter } = drawn;
  if (ask(view, () => fillPlaces(frame, drawn))) return element;
  if (!control) return drawGroup(frame, element);
  const notes = new Text();
  const option = isLabelAfter && view.element("div", "checkbox-option", {}, element);
  const body = option
    ? view.element("div", "body checkboxes", {}, option, notes)
    : view.element("div", "body", {}, notes, element);
  const label = drawCaption(frame, drawn, "label", option ? "checkbox-label" : "label", notes);
  if (option) option.append(label);
  else body.prepend(label);
  return body;
}

function drawGroup(frame: Frame, content: HTMLElement): HTMLElement {
  const isQuestion = !/^(object|list)$/.test(frame.widgetName()) || hasPickers(frame.field);
  const notes = new Text();
  const element = frame.view.element("fieldset", "group", {}, notes, content);
  element.prepend(drawCaption(frame, { element }, "legend", isQuestion ? "question" : "legend", notes));
  return element;
}

/** With a picker, the frame stays and only the widget is swapped, so the picker keeps focus. */
function drawPicked(frame: Frame): HTMLElement {
  const { field, view, widgetName } = frame;
  const isPicked = () => field.hasContent.value || field.shape.pickers.every((fork) => fork.selected.value);
  const draw = (name: string) => {
    const drawn = drawWidget(frame, name);
    if (drawn.control) {
      setAttributes(drawn.control, { "aria-labelledby": `${frame.id}-label` });
      watch(() => describe(frame, drawn));
    }
    return drawn.element;
  };
  const widget = slot(
    () => isPicked() && widgetName(),
    (name) => drawFolded(frame, name, () => draw(name), true),
  );
  return drawGroup(frame, view.element("div", "picked", {}, drawPickers(field, view), widget));
}

/** An object that is not in the data and may be endless or huge is drawn when it is opened. */
function drawFolded(frame: Frame, name: string, draw: () => HTMLElement, isInGroup?: boolean): HTMLElement {
  const { field, view } = frame;
  const { parent, model } = field;
  if (name !== "object" || !parent) return draw();
  // Folding the only thing in a form would leave nothing to see.
  const isAlone = !parent.parent && parent.rules.order.length === 1;
  const shouldOpen = () => isAlone || field.hasContent.value || field.showsErrors.value;
  // Deep in a loaded document, even small unused parts add up to a wall of empty fields.
  const isDeep = parent.parent && !model.isNew && field.rules.order.length > 2;
  if (shouldOpen() || !(isDeep || isLarge(field))) return draw();
  const summary = liveText(() => (isInGroup ? view.say("open") : labelOf(field)));
  return drawFold(view, summary, draw, (lineage) => lineage.includes(field), shouldOpen);
}

/** The names of a field's parts. A part is drawn again when its name changes. Most fields have only a widget. */
function listParts({ field, view, widgetName }: Frame): string[] {
  const name = widgetName();
  const bar = barKind(field);
  const special = specialValues(field, name);
  const parts = bar === "entry" ? ["+key"] : [];
  if (name !== "hidden") parts.push(hasPickers(field) && !field.shape.form.widget ? "+picked" : name);
  if (bar) parts.push(`+bar ${bar}`);
  if (special[0]) parts.push(`+values ${special}`);
  if (/object|array/.test(field.shape.kind) && view.undoable.value === field) parts.push("+undo");
  return parts;
}

function drawPart(frame: Frame, part: string): HTMLElement {
  const { field, view } = frame;
  const name = frame.widgetName();
  if (part === name) return drawFolded(frame, name, () => drawPlain(frame, name));
  if (part === "+picked") return drawPicked(frame);
  if (part === "+key") return drawKey(field, view);
  if (part === "+undo")
    return view.button(
      "undo",
      () => "",
      (event) => view.travel(true, event),
      "link",
    );
  return part.startsWith("+bar") ? drawBar(field, view) : drawSpecialValues(field, view, name);
}

/** The items of a checkbox group and its like have no frames of their own, so the list shows their errors. */
function itemError(field: Field, widget: string): string {
  const isFlat =
    widget === "checkboxes" || ask(field.model, () => /checklist|multiselect|tags|file|upload/.test(widget));
  return (isFlat && field.rows.map((row) => shownError(row)).find(Boolean)) || "";
}

/** A field with all that belongs to it, in the wrapper that carries its `data-path`. */
export function drawField(field: Field, view: View): HTMLElement {
  const wrapper = view.element("div");
  const base = isFar(field, view) ? "field far" : "field";
  let chosen: string;
  const widgetName = derive((): string => {
    const fitting = field.shape.form.widget ?? defaultWidget(field);
    // Typed text may bring in another format, which must not take the control from under the caret.
    return field.draft.value && frame.control?.matches(":focus") ? chosen : (chosen = fitting);
  });
  const error = derive(() => shownError(field) || itemError(field, widgetName()));
  const frame: Frame = { field, view, id: view.handle(field).id, wrapper, widgetName, error };
  view.placed.set(field, frame);
  view.fields.set(wrapper, field);
  onStop(() => view.placed.get(field) === frame && view.placed.delete(field));
  watch(() => {
    const { kind, form } = field.shape;
    const bar = barKind(field);
    const classes = view.classes(
      `${base}${/object|array/.test(kind) ? " nested" : ""}${bar ? ` ${bar}` : ""}${error() ? " invalid" : ""}`,
    );
    if (!error() && !ask(view, (hooks) => hooks.holdups?.(field))) field.showsErrors.value = false;
    setAttributes(wrapper, {
      "data-path": field.path,
      class: form.class ? `${classes} ${form.class}` : classes,
      hidden: widgetName() === "hidden",
    });
  });
  list(
    wrapper,
    () => listParts(frame),
    (part) => drawPart(frame, part),
  );
  tell(view, (hooks) => hooks.drawAfter && wrapper.append(nodeOf(hooks.drawAfter(field, view))));
  return wrapper;
}
