// What the page shows while an async submit listener is at work, and after it has failed.
import { setAttributes } from "./attributes.js";
import { slot, watch } from "./drawing.js";
import type { Page } from "./page.js";

/** Marks a submit button as busy while the form is being sent. One that is really disabled would lose focus. */
export function markWhileSending(button: HTMLElement, { context }: Page): void {
  watch(() => setAttributes(button, { "aria-disabled": context.delivery === "sending" && "true" }));
}

/** A live region must be in the page before its text is, to be read out. */
export function drawDelivery(page: Page, sendingPart: "pending" | "unseen" = "pending"): HTMLElement {
  const state = slot(
    () => page.context.delivery,
    (delivery) =>
      delivery === "sending"
        ? page.element("p", sendingPart, {}, page.say("sending"))
        : page.element("p", "failure", {}, page.say("notSent")),
  );
  return page.element("div", "", { "aria-live": "polite" }, state);
}
