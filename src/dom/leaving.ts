import { lineageOf } from "./lineage.js";
import type { Page } from "./page.js";

/** Tells each field when focus has left it. */
export function watchLeaving(page: Page, signal: AbortSignal): void {
  const due: (() => void)[] = [];
  let isPressed = false;
  const tell = () => {
    for (const leave of due.splice(0)) leave();
  };
  // An error that appeared between press and release would move the target from under the pointer.
  const release = () => {
    isPressed = false;
    if (due.length) setTimeout(tell);
  };
  document.addEventListener("mousedown", () => (isPressed = true), { signal, capture: true });
  for (const type of ["mouseup", "dragend", "keydown"])
    document.addEventListener(type, release, { signal, capture: true });
  page.root.addEventListener("focusout", ({ target, relatedTarget }) => {
    const field = page.fieldAt(target as Element);
    if (!field || signal.aborted) return;
    due.push(() => field.leave("key"));
    for (const one of lineageOf(field)) {
      // Leaving the form as a whole is no reason to judge it.
      const isQuestion = one === field || !!one.parent;
      if (isQuestion && !page.wrapperOf(one)?.contains(relatedTarget as Node | null)) due.push(() => one.leave());
    }
    // Chromium fires this while it removes a focused element, which is no moment to change the page.
    if (!isPressed) queueMicrotask(tell);
  });
}
