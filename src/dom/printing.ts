// On paper a control cannot scroll, so a long answer is printed as text in its place.
import type { Page } from "./page.js";

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const CONTROLS = "input:is([type=text], [type=url], [type=tel], [type=email]), textarea, select";
/** A longer answer may not fit on paper, even if it does on the screen. */
const SHORT = 24;

const textOf = (control: Control) =>
  control instanceof HTMLSelectElement ? (control.selectedOptions[0]?.text ?? "") : control.value;

const mayBeCutOff = (control: Control) =>
  !!control.offsetParent &&
  (textOf(control).length > SHORT ||
    control.scrollWidth > control.clientWidth ||
    control.scrollHeight > control.clientHeight);

/** Draws the stand-ins for as long as the page is being printed. The stylesheet hides the control after each. */
export function watchPrinting(page: Page, signal: AbortSignal): void {
  let standIns: HTMLElement[] = [];
  const drawStandIn = (control: Control) => {
    const standIn = page.element("div", "printed", {}, textOf(control));
    standIn.classList.add(...control.classList);
    control.before(standIn);
    return standIn;
  };
  const show = (isPrinting: boolean) => {
    for (const standIn of standIns) standIn.remove();
    const controls = isPrinting ? [...page.root.querySelectorAll<Control>(CONTROLS)] : [];
    standIns = controls.filter(mayBeCutOff).map(drawStandIn);
  };
  window.addEventListener("beforeprint", () => show(true), { signal });
  window.addEventListener("afterprint", () => show(false), { signal });
  // Tools that only emulate paper fire neither event. DOM libraries for tests have no media queries.
  globalThis.matchMedia?.("print").addEventListener("change", ({ matches }) => show(matches), { signal });
}
