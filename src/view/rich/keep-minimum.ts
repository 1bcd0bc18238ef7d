import { setAttribute } from "../../dom/attributes.js";
import type { Field } from "../../model/field.js";
import { watch } from "../dom.js";
import type { View } from "../view.js";

/** The Remove button of a row whose list has the prop `keepMinimum`. It is disabled while no row can be spared. */
export function drawGuardedRemove(row: Field, view: View): HTMLElement | undefined {
  const list = row.parent!;
  if (!row.isRow || list.shape.form.props?.keepMinimum !== true) return;
  const handle = view.handle(row);
  const button = view.button(
    "remove",
    () => handle.label,
    () => handle.remove(),
    "tool",
  );
  watch(() => setAttribute(button, "disabled", list.rows.length <= Number(list.shape.keyword("minItems"))));
  return button;
}
