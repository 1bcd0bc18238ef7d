import type { Field } from "../../model/field.js";
import { hasPickers } from "../controls.js";
import { defaultWidget } from "../default-widget.js";
import { watch } from "../dom.js";
import type { View } from "../view.js";

/** Runs `adjust` on a drawn field now, and again whenever its widget or its options may have been drawn anew. */
export function afterWidget(field: Field, view: View, adjust: () => void): void {
  const causes = () => [field.shape.form.widget ?? defaultWidget(field), hasPickers(field), view.handle(field).options];
  adjust();
  // The field's own update may come after this one.
  watch(() => causes() && queueMicrotask(adjust));
}
