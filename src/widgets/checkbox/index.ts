import type { Widget } from "../../dom/widget.js";

/** Yes or no, as one box to tick. */
export const checkbox: Widget = (field) => {
  const control = field.element("input", "checkbox", { type: "checkbox", value: "true" });
  control.onchange = () => field.setValue(control.checked);
  return {
    element: control,
    control,
    isLabelAfter: true,
    update() {
      control.checked = field.value === true;
      // Unticked would read as "off", where an unset value means "on".
      control.indeterminate = field.value === undefined && field.keyword("default") === true;
      control.disabled = field.readOnly;
    },
  };
};

checkbox.hasNoEmptyState = true;
