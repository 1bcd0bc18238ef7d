import type { WidgetField } from "../../dom/widget.js";
import { showText } from "./show-text.js";

/** A button whose name ends with the field's label, unless `update` is told that the caption is its whole name. */
export function drawButton(field: WidgetField, parts: string, onClick: () => void) {
  const caption = field.element("span", "caption");
  const subject = field.element("span", "unseen");
  const element = field.element("button", parts, { type: "button" }, caption, subject);
  element.onclick = onClick;
  const update = (text: string, isOffered = true, isWholeName = false) => {
    showText(caption, text);
    showText(subject, isWholeName ? "" : ` ${field.label}`);
    element.hidden = !isOffered;
  };
  return { element, update };
}

/** The way back to no value, for a control that has none of its own. `refocus` takes focus from the button as it goes. */
export function drawClear(field: WidgetField, refocus: () => void) {
  const { element, update } = drawButton(field, "link clear", () => {
    field.setValue(undefined);
    refocus();
  });
  const isOffered = () => field.value !== undefined && !field.required && !field.readOnly;
  return { element, update: () => update(field.say("clear"), isOffered()) };
}
