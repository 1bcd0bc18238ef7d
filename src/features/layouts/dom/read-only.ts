// A read-only form is text: it has no controls, and nothing that is only there to help with entering.
import type { Page } from "../../../dom/page.js";
import type { Widget } from "../../../dom/widget.js";
import type { Field } from "../../../form/api.js";
import { answerOf, isNested } from "./answer-text.js";

const asText =
  (read: () => string): Widget =>
  (field) => {
    // An output can have a label. It is a live region too unless told otherwise.
    const output = field.element("output", "text", { "aria-live": "off" });
    const update = () => {
      output.textContent = read();
      output.toggleAttribute("data-empty", field.value === undefined);
    };
    return { element: output, control: output, update };
  };

/** What a read-only form names for a value that has no widget of its own. */
export const answer: Widget = (field) => asText(() => field.text)(field);

/** In a read-only form, the widget that shows a value as text. Groups and lists keep theirs, which hold the texts. */
export function readOnlyWidget(field: Field, page: Page): Widget | undefined {
  if (!page.context.readOnly) return;
  if (field.traits.drawsReadOnly) return;
  if (isNested(field, page)) return page.tables.widgets[field.kind === "array" ? "list" : "object"];
  return asText(() => answerOf(field, page));
}
