import type { Widget } from "../../dom/widget.js";
import { bindText } from "../shared/text-control.js";

/** A text input, because `type="number"` hides what it cannot read and changes on scrolling. */
export const number: Widget = (field) =>
  bindText(field, field.element("input", "input number", { type: "text" }), () => {
    // Some phone keypads have no minus key.
    const isUnsigned = Number(field.keyword("minimum") ?? field.keyword("exclusiveMinimum")) >= 0;
    return { inputmode: !isUnsigned ? "text" : field.type === "integer" ? "numeric" : "decimal" };
  });

number.readsNumbers = true;
number.answer = (field) => (field.settings.props?.asTyped ? field.text : undefined);
