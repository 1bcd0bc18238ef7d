import { setAttribute } from "../../../dom/attributes.js";
import { watch } from "../../../dom/drawing.js";
import type { Page } from "../../../dom/page.js";
import type { LayoutPart } from "../../../form/api.js";
import { afterWidget } from "./after-widget.js";

/** Puts what each option reveals directly after that option, or after the field if its widget has no such place. */
export function placeReveals(
  part: LayoutPart,
  wrapper: HTMLElement,
  page: Page,
  draw: (parts: LayoutPart[]) => HTMLElement,
): void {
  const field = part.field!;
  for (const option of new Set(part.children.map((child) => child.option))) {
    const children = part.children.filter((child) => child.option === option);
    const panel = page.element("div", "reveal", { id: page.newId() }, draw(children));
    watch(() => setAttribute(panel, "hidden", !children.some((child) => child.isDrawn)));
    afterWidget(field, () => {
      const inputs = [...wrapper.querySelectorAll<HTMLInputElement>("[type=radio], [type=checkbox]")];
      const input = inputs.find((one) => one.value === option && page.fieldAt(one) === field);
      const isLoneCheckbox = field.kind === "boolean" && input?.type === "checkbox";
      const before = isLoneCheckbox ? undefined : input?.parentElement;
      if (input) setAttribute(input, "aria-controls", panel.id);
      const isInPlace = before ? before.nextSibling === panel : panel.parentNode === wrapper;
      if (!isInPlace) (before ?? wrapper.lastChild!).after(panel);
    });
  }
}
