// A read-only form is text: it has no controls, and nothing that is only there to help with entering.
import type { Widget } from "../../dom/widget.js";
import type { Field } from "../../model/field.js";
import type { XForm } from "../../model/x-form.js";
import type { View } from "../view.js";
import { answerOf, hasParts, isNested } from "./answers.js";

/** Naming a widget keeps the frame from drawing pickers, and has it draw again when a value gains or loses parts. */
export function readOnlySettings(field: Field, { widget, mask }: XForm): XForm | undefined {
  if (!field.model.options.readOnly) return;
  if (mask || (widget && !/^(object|list)$/.test(widget))) return { hint: "" };
  return { hint: "", widget: !hasParts(field) ? "answer" : field.shape.kind === "array" ? "list" : "object" };
}

/** In a read-only form, the widget that shows a value as text. Groups and lists keep theirs, which hold the texts. */
export function readOnlyWidget(field: Field, view: View): Widget | undefined {
  if (!view.model.options.readOnly) return;
  if (isNested(field, view)) return view.widgets[field.shape.kind === "array" ? "list" : "object"];
  return ({ element }) => {
    // An output can have a label. It is a live region too unless told otherwise.
    const output = element("output", "text", { "aria-live": "off" });
    const update = () => {
      output.textContent = answerOf(field, view);
      output.toggleAttribute("data-empty", !field.hasContent.value);
    };
    return { element: output, control: output, update };
  };
}
