// A field's widget, with its label, hint and error arranged around it.
import { guard } from "../reactive/events.js";
import { untracked } from "../reactive/signals.js";
import { setAttribute } from "./attributes.js";
import { atStartOf, describe, drawCaption } from "./caption.js";
import { drawPickers, hasPickers } from "./controls.js";
import { onStop, slot, textNode, watch } from "./drawing.js";
import { drawFold } from "./fold.js";
import type { Framing } from "./frame.js";
import { placesAfter } from "./notes.js";
import type { WidgetView } from "./widget.js";

const isGroup = ({ field }: Framing): boolean => !!field.traits.isGroup;

/** Makes the widget and keeps it up to date. One that throws takes down its own field only. */
export function startWidget(frame: Framing): WidgetView {
  const { field, page } = frame;
  const widget = frame.plan?.widget?.() ?? page.fromHook("widgetFor", field) ?? page.tables.widgets[field.widget]!;
  const drawn = guard(() => widget(page.handle(field))) ?? {
    element: page.element("p", "error", {}, page.say("broken")),
  };
  const { control } = drawn;
  frame.control = control;
  if (drawn.destroy) onStop(() => guard(() => drawn.destroy!()));
  if (drawn.update) watch(() => void guard(() => drawn.update!()));
  if (drawn.reveal)
    page.onWanted((lineage) => {
      const child = lineage[lineage.indexOf(field) - 1];
      if (child) untracked(() => drawn.reveal!(page.handle(child)));
    });
  if (control) {
    const { width } = field.settings;
    control.id = frame.id;
    if (width) control.className += ` ${page.classes(`width-${width}`)}`;
  }
  return drawn;
}

/** Puts the label, hint and error where a widget wants them. */
function fillPlaces(frame: Framing, drawn: WidgetView, places: NonNullable<WidgetView["places"]>): void {
  const { control, isLabelAfter } = drawn;
  const notes = { hint: places.hint.appendChild(new Text()), error: places.error.appendChild(new Text()) };
  const part = control ? (isLabelAfter ? "checkbox-label" : "label") : isGroup(frame) ? "legend" : "question";
  drawCaption(frame, drawn, control ? "label" : "span", part, {
    label: (label) => places.label.append(label),
    notes: () => notes,
  });
}

function drawFieldset(frame: Framing, content: HTMLElement): HTMLElement {
  const isQuestion = !isGroup(frame) || hasPickers(frame.field);
  const element = frame.page.element("fieldset", "group", {}, content);
  drawCaption(frame, { element }, "legend", isQuestion ? "question" : "legend", atStartOf(element));
  return element;
}

/** A widget by itself under its label, or in a fieldset if it has no single control. */
function drawLabelled(frame: Framing): HTMLElement {
  const { page } = frame;
  const drawn = startWidget(frame);
  const { element, control, isLabelAfter, places } = drawn;
  if (places) {
    fillPlaces(frame, drawn, places);
    return element;
  }
  if (!control) return drawFieldset(frame, element);
  if (isLabelAfter) {
    const option = page.element("div", "checkbox-option", {}, element);
    const body = page.element("div", "body checkboxes", {}, option);
    drawCaption(frame, drawn, "label", "checkbox-label", {
      label: (label) => option.appendChild(label),
      notes: () => placesAfter(option, body),
    });
    return body;
  }
  const body = page.element("div", "body", {}, element);
  drawCaption(frame, drawn, "label", "label", atStartOf(body));
  return body;
}

/** An object that is not in the data and may be endless or huge is drawn when it is opened. */
function foldIfBulky(frame: Framing, draw: () => HTMLElement, summary: () => string): HTMLElement {
  const { field, page } = frame;
  const shouldOpen = () => field.value !== undefined || !!field.error;
  if (!isGroup(frame) || frame.plan?.widget || !field.isBulky || shouldOpen()) return draw();
  return drawFold(page, textNode(summary), draw, { holds: (lineage) => lineage.includes(field), shouldOpen });
}

export const drawFramedWidget = (frame: Framing): HTMLElement =>
  foldIfBulky(
    frame,
    () => drawLabelled(frame),
    () => frame.field.label,
  );

/** With a picker, the frame stays and only the widget is swapped, so the picker keeps focus. */
export function drawPickedWidget(frame: Framing): HTMLElement {
  const { field, page } = frame;
  const isPicked = () => field.branches.every(({ selected }) => selected >= 0) || field.value !== undefined;
  const draw = () => {
    const drawn = startWidget(frame);
    if (drawn.control) {
      setAttribute(drawn.control, "aria-labelledby", `${frame.id}-label`);
      watch(() => describe(frame, drawn));
    }
    return drawn.element;
  };
  const widget = slot(
    () => isPicked() && field.widget,
    () => foldIfBulky(frame, draw, () => page.say("open")),
  );
  return drawFieldset(frame, page.element("div", "picked", {}, drawPickers(frame), widget));
}
