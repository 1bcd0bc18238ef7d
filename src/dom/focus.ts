/** What the page knows of a field that is drawn. */
export interface Placed {
  wrapper: HTMLElement;
  /** Where focus goes, when it is not simply the first control. */
  control?: HTMLElement;
}

const FOCUSABLE = ":is(input, select, textarea, button, summary):not(:disabled)";
const TOOLS = ["up", "down", "duplicate", "remove", "key", "fold", "menu"].map((name) => `[data-action=${name}]`);

/** Focuses the control that `selector` names in a field's own frame, or else the one that a person needs first. */
export function focusWithin({ wrapper, control }: Placed, selector?: string): void {
  const all = (within: string) => wrapper.querySelectorAll<HTMLElement>(within);
  const find = (within: string) => [...all(within)].find((one) => one.offsetParent);
  const findOwn = (within: string) =>
    [...all(within)].find((one) => one.closest("[data-path]") === wrapper && one.offsetParent);
  // A control that is drawn later, by someone else, has taken over the id.
  const successor = control && !control.isConnected && find(`[id="${control.id}"]:is(${FOCUSABLE}, [tabindex])`);
  const target =
    (selector && findOwn(`${selector}:not(:disabled)`)) ||
    (control?.isConnected && control.matches(FOCUSABLE) && control) ||
    successor ||
    find(":scope > * > * > * > :is([type=radio]:checked, [aria-invalid])") ||
    find(`${FOCUSABLE}:not(${TOOLS}, [tabindex="-1"])`) ||
    findOwn("[data-action=fold]") ||
    wrapper;
  if (target === wrapper) wrapper.tabIndex = -1;
  // Focus comes first: Chromium then holds the control in place while the fields around it are laid out.
  target.focus();
  // Scrolling the wrapper keeps the label and the error in sight, which focusing alone does not.
  wrapper.scrollIntoView({ block: "nearest" });
}
