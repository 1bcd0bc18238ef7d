import type { Field } from "../../model/field.js";
import type { View } from "../view.js";
import type { Widget } from "../widget.js";
import { answerOf, isNested } from "./answers.js";

/** In a read-only form, the widget that shows a value as text. Groups and lists keep theirs, which hold the texts. */
export function readOnlyWidget(field: Field, view: View): Widget | undefined {
  if (!view.model.options.readOnly) return;
  if (isNested(field, view)) return view.widgets[field.shape.kind === "array" ? "list" : "object"];
  return ({ element }) => {
    // An output can have a label. It is a live region too unless told otherwise.
    const output = element("output", "text", { "aria-live": "off" });
    return { element: output, control: output, update: () => (output.textContent = answerOf(field, view)) };
  };
}
