import type { Widget, WidgetField } from "../../dom/widget.js";
import { drawClear } from "../shared/buttons.js";
import { textProp } from "../shared/props.js";
import { showText } from "../shared/show-text.js";
import { written } from "../shared/values.js";
import { texts } from "./texts.js";

const captionFor = (field: WidgetField, isOn: boolean) =>
  textProp(field, isOn ? "on" : "off") ?? field.say(isOn ? "switchOn" : "switchOff");

function stateOf(field: WidgetField): string {
  const { value } = field;
  if (typeof value === "boolean") return captionFor(field, value);
  if (value !== undefined && value !== null) return written(field, value);
  const standard = field.keyword("default");
  return typeof standard === "boolean"
    ? field.say("default", { value: captionFor(field, standard) })
    : field.say("notSet");
}

/** On or off, with the state in words beside it. */
export const toggle: Widget = (field) => {
  const { element } = field;
  const control = element("input", "switch", { type: "checkbox", role: "switch", value: "true" });
  const state = element("span", "switch-state");
  const clear = drawClear(field, () => control.focus());
  control.onchange = () => field.setValue(control.checked);
  return {
    element: element("span", "switch-box", {}, control, state, clear.element),
    control,
    isLabelAfter: true,
    update() {
      // A switch has no third position, so while it is unset it rests where its default is.
      control.checked = (field.value ?? field.keyword("default")) === true;
      control.disabled = field.readOnly;
      showText(state, stateOf(field));
      clear.update();
    },
  };
};

toggle.answer = stateOf;

toggle.texts = texts;
