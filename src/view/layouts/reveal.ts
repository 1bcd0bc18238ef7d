import { setAttribute } from "../../dom/attributes.js";
import type { Part } from "../../model/layout/plan.js";
import { watch } from "../dom.js";
import type { View } from "../view.js";
import { afterWidget } from "./after-widget.js";
import { drawItems } from "./parts.js";

/** Puts what each option reveals directly after that option, or after the field if its widget has no such place. */
export function withReveals(wrapper: HTMLElement, part: Part, view: View): HTMLElement {
  const field = part.field!;
  for (const option of new Set(part.children.map((child) => child.option))) {
    const children = part.children.filter((child) => child.option === option);
    const panel = view.element("div", "reveal", { id: view.newId() }, drawItems(part, view, children));
    const place = () => {
      const inputs = [...wrapper.querySelectorAll<HTMLInputElement>("[type=radio], [type=checkbox]")];
      const input = inputs.find((one) => one.value === option && view.fieldAt(one) === field);
      const before = field.shape.kind === "boolean" && input?.type === "checkbox" ? undefined : input?.parentElement;
      if (input) setAttribute(input, "aria-controls", panel.id);
      if (before ? before.nextSibling !== panel : panel.parentNode !== wrapper)
        (before ?? wrapper.lastChild!).after(panel);
    };
    watch(() => (panel.hidden = !children.some((child) => child.isDrawn)));
    afterWidget(field, view, place);
  }
  return wrapper;
}
