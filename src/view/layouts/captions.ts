// A field's own words for what is usually standard: the mark of an optional question, and the Remove button of a row.
import type { Field } from "../../model/field.js";
import { labelOf } from "../../model/labels.js";
import { liveText } from "../dom.js";
import type { View } from "../view.js";

/** The label of an optional question, where those are the ones to mark. */
export function markLabel(field: Field, view: View): string | undefined {
  const { shape } = field;
  if (view.options.mark !== "optional" || shape.isRequired) return;
  const { optionalText } = shape.form;
  const label = labelOf(field);
  return optionalText === undefined
    ? view.say("optional", { label })
    : `${label} ${shape.text(optionalText).trim()}`.trim();
}

/** The button of a row whose list has a `removeLabel`. */
export function drawRemove(row: Field, view: View): HTMLElement | undefined {
  const { shape } = row.parent!;
  if (!row.isRow || !shape.form.removeLabel) return;
  const caption = () =>
    row.model.wording.fill(shape.text(shape.form.removeLabel), { number: Number(row.key.value) + 1 });
  const button = view.element("button", "link", { type: "button", "data-action": "remove" }, liveText(caption));
  button.onclick = () => view.handle(row).remove();
  return button;
}
