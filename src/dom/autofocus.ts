import type { Page } from "./page.js";

const OUT_OF_REACH = "[hidden], [inert], details:not([open])";

/** Focuses the first field that asks for it. The page knows best what is shown and in which order, so it is searched. */
export function autofocus(page: Page): void {
  for (const wrapper of page.root.querySelectorAll("[data-path]")) {
    const field = page.fieldAt(wrapper);
    if (field?.settings.autofocus && !field.disabled && !wrapper.closest(OUT_OF_REACH)) return void page.focus(field);
  }
}
