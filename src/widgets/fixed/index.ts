import type { Widget } from "../../dom/widget.js";
import { toText } from "../../json/value.js";

/** Shows a value that cannot be changed. */
export const fixed: Widget = (field) => {
  const control = field.element("input", "input", { type: "text", readonly: true });
  return {
    element: control,
    control,
    update() {
      control.value = toText(field.value);
    },
  };
};

fixed.hasNoEmptyState = true;
