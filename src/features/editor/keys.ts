// The keys that move about the tree.
import type { Page } from "../../dom/page.js";
import type { Field } from "../../form/api.js";

/** Controls in which Up and Down do nothing of their own. */
const PLAIN = "button:not([role]), input:is([type=text], [type=url], [type=email], [type=password], [type=checkbox])";
const HAS_OWN_ARROWS = "[list], [role], [aria-haspopup=listbox]";
const TYPED_INTO = "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]";
const LINES = ".fl-doc-line, .fl-doc-footer";
/** Where focus goes on a line, by preference. */
const STOPS = ["[data-action=fold]", ".fl-doc-value :is(input, select, textarea, button)", "button:not([tabindex])"];

function focusNextLine(shell: HTMLElement, from: HTMLElement, step: number): boolean {
  const lines = [...shell.querySelectorAll<HTMLElement>(LINES)].filter((one) => one.offsetParent);
  const index = lines.indexOf(from.closest(LINES)!);
  const line = index < 0 ? undefined : lines[index + step];
  // From a menu's button, the next one is in the same column.
  const stops = from.dataset.action === "menu" ? ["[data-action=menu]", ...STOPS] : STOPS;
  const target = stops.map((stop) => line?.querySelector<HTMLElement>(`${stop}:enabled`)).find(Boolean);
  target?.focus();
  return !!target;
}

/** Whether a field is text that could go on in another line. */
export const takesLines = (field: Field): boolean =>
  field.kind === "string" &&
  !field.options &&
  !field.settings.widget &&
  !field.readOnly &&
  !field.isSecret &&
  !field.keyword("format");

/** Puts a line break in place of part of a text, which then gets a larger box. */
export function breakLine(field: Field, page: Page, start = field.text.length, end = start): void {
  field.setText(`${field.text.slice(0, start)}\n${field.text.slice(end)}`);
  page.focus(field);
  page
    .wrapperOf(field)
    ?.querySelector("textarea")
    ?.setSelectionRange(start + 1, start + 1);
}

/** True if the key has done something. */
function press(event: KeyboardEvent, shell: HTMLElement, searchBox: HTMLElement, page: Page): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
  if (event.key === "/" && (event.ctrlKey || event.metaKey || !target.matches(TYPED_INTO))) {
    searchBox.focus();
    return true;
  }
  const field = page.fieldAt(target);
  if (event.key === "Enter" && event.shiftKey && field && takesLines(field) && target.id === page.handle(field).id) {
    const { selectionStart, selectionEnd } = target as HTMLInputElement;
    breakLine(field, page, selectionStart!, selectionEnd!);
    return true;
  }
  if (event.key === "Enter" && !event.ctrlKey && !event.metaKey && field && target.matches("input")) {
    // Enter ends a line here, as in a text editor, and is far from meaning that the document is finished.
    if (target.dataset.action === "key") page.focus(field);
    else focusNextLine(shell, target, 1);
    return true;
  }
  if (!step || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return false;
  if (!field || !target.matches(PLAIN) || target.matches(HAS_OWN_ARROWS)) return false;
  return focusNextLine(shell, target, step);
}

export function watchKeys(shell: HTMLElement, searchBox: HTMLElement, page: Page): void {
  shell.addEventListener("keydown", (event) => {
    if (!event.defaultPrevented && !event.isComposing && press(event, shell, searchBox, page)) event.preventDefault();
  });
}
