import { hasPickers } from "../../../dom/controls.js";
import { watch } from "../../../dom/drawing.js";
import type { Field } from "../../../form/api.js";

/** Runs `adjust` on a drawn field now, and again whenever its widget or its options may have been drawn anew. */
export function afterWidget(field: Field, adjust: () => void): void {
  adjust();
  watch(() => {
    void [field.widget, hasPickers(field), field.options];
    // The field's own update may come after this one.
    queueMicrotask(adjust);
  });
}
