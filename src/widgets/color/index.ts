import { setAttributes } from "../../dom/attributes.js";
import type { Widget } from "../../dom/widget.js";

/** Where the picker starts while there is no colour. Choosing that very one fires no event, so it is one nobody wants. */
const NO_COLOR = "#7f8081";

/** The browser's colour picker, with the value in words beside it. */
export const color: Widget = (field) => {
  const control = field.element("input", "color", { type: "color" });
  control.oninput = control.onchange = () => {
    if (control.value !== field.text) field.setText(control.value);
  };
  const output = field.element("span", "unit");
  return {
    element: field.element("div", "inline", {}, control, output),
    control,
    update() {
      const { text, readOnly, settings } = field;
      control.value = text || NO_COLOR;
      setAttributes(control, { disabled: readOnly, autocomplete: settings.autocomplete, "data-unset": !text });
      // The native control cannot be empty, so this says whether it is.
      output.textContent = text || field.say("empty");
    },
  };
};

color.hasNoEmptyState = true;
