import type { Page } from "./page.js";

const TEXT_BOX = "textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file])";

/** Ctrl+Z and Ctrl+Y for the whole form, except in a text box, which has an undo of its own. */
export function watchUndoKeys(page: Page): void {
  page.root.addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    const isShortcut = (event.ctrlKey || event.metaKey) && (key === "z" || key === "y");
    // A widget may keep its text box in a shadow root.
    const target = event.composedPath()[0] as HTMLElement;
    if (!isShortcut || event.defaultPrevented || target.isContentEditable || target.matches(TEXT_BOX)) return;
    event.preventDefault();
    page.stepHistory(key === "z" && !event.shiftKey ? "undo" : "redo", event);
  });
}
