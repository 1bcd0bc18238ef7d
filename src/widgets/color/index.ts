import type { Widget } from "../../dom/widget.js";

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
      control.value = field.text || "#000000";
      control.disabled = field.readOnly;
      // The native control cannot be empty, so this says whether it is.
      output.textContent = field.text || field.say("empty");
    },
  };
};

color.hasNoEmptyState = true;
