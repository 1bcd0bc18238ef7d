import type { View } from "../view.js";

const TEXT_BOX = "textarea, input:not([type=checkbox], [type=radio])";

/** Ctrl+Z and Ctrl+Y for the whole form, except in a text box, which has an undo of its own. */
export function undoByKeys(root: HTMLElement, view: View): void {
  root.addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    const isShortcut = (event.ctrlKey || event.metaKey) && (key === "z" || key === "y");
    if (!isShortcut || event.defaultPrevented || (event.target as Element).matches(TEXT_BOX)) return;
    event.preventDefault();
    view.travel(key === "z" && !event.shiftKey, event);
  });
}
