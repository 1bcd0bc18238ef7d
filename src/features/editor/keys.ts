// The keys that move about the tree.
import type { Page } from "../../dom/page.js";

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

/** True if the key has done something. */
function press(event: KeyboardEvent, shell: HTMLElement, searchBox: HTMLElement, page: Page): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
  if (event.key === "/" && (event.ctrlKey || event.metaKey || !target.matches(TYPED_INTO))) {
    searchBox.focus();
    return true;
  }
  if (!step || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return false;
  const field = page.fieldAt(target);
  if (!field || !target.matches(PLAIN) || target.matches(HAS_OWN_ARROWS)) return false;
  return focusNextLine(shell, target, step);
}

export function watchKeys(shell: HTMLElement, searchBox: HTMLElement, page: Page): void {
  shell.addEventListener("keydown", (event) => {
    if (!event.defaultPrevented && !event.isComposing && press(event, shell, searchBox, page)) event.preventDefault();
  });
}
