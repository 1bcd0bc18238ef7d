// Keeping focus, with the caret, when a page is drawn again.
import type { Field } from "../form/api.js";
import type { Page } from "./page.js";

type TextBox = HTMLInputElement;

/** An email box has a caret, but only tells of it or takes one while it is a text box. */
function withCaret<T>(box: TextBox, work: () => T): T {
  if (box.type !== "email") return work();
  box.type = "text";
  const result = work();
  box.type = "email";
  return result;
}

/** The elements of a field, or of the form itself, that do the same job as a given one. */
function alike(page: Page, field: Field | undefined, { localName, dataset }: HTMLElement): HTMLElement[] {
  const found = (field ? page.wrapperOf(field) : page.root)?.querySelectorAll<HTMLElement>(localName) ?? [];
  return [...found].filter((one) => one.dataset.action === dataset.action && page.fieldAt(one) === field);
}

/** If a page has focus, returns the function that gives it to the same place in the page that replaces it. */
export function noteFocus(old: Page, counterpartOf: (field: Field) => Field): ((page: Page) => void) | undefined {
  const active = (old.root.getRootNode() as Document).activeElement as TextBox | null;
  if (!active || !old.root.contains(active)) return;
  const oldField = old.fieldAt(active);
  const index = alike(old, oldField, active).indexOf(active);
  const [start, end, direction] = withCaret(
    active,
    () => [active.selectionStart, active.selectionEnd, active.selectionDirection] as const,
  );
  const field = oldField && counterpartOf(oldField);
  return (page) => {
    const focused = () => (page.root.getRootNode() as Document).activeElement as TextBox;
    const focusTwin = () => alike(page, field, active)[index]?.focus({ preventScroll: true });
    focusTwin();
    if (!page.root.contains(focused())) {
      // It is in a tab or a fold that has to be opened, or has another kind of control now.
      page.focus(field ?? page.context.root, undefined, { isVisit: false });
      focusTwin();
    }
    const box = focused();
    if (typeof start !== "number" || !page.root.contains(box) || box.value !== active.value) return;
    withCaret(box, () => typeof box.selectionStart === "number" && box.setSelectionRange(start, end, direction!));
  };
}
