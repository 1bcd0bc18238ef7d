// The element of the whole form, and what is in it besides the fields.
import { isString } from "../json/value.js";
import { decorateNodes } from "./decorate.js";
import { drawDelivery, markWhileSending } from "./delivery.js";
import { onStop, slot, watch } from "./drawing.js";
import { watchLeaving } from "./leaving.js";
import type { Page } from "./page.js";
import { watchPrinting } from "./printing.js";
import { watchSubmitting } from "./submitting.js";
import { drawSummary } from "./summary.js";
import { watchUndoKeys } from "./undo-keys.js";

/** Carries the data in a hidden input of the host form. */
function drawHiddenInput(page: Page, name: string): HTMLElement {
  const input = page.element("input", "", { type: "hidden", name });
  input.removeAttribute("form");
  watch(() => void (input.value = JSON.stringify(page.context.getData()) ?? ""));
  return input;
}

function drawSubmit(page: Page): HTMLElement {
  const { submitButton } = page.options;
  const caption = isString(submitButton) ? submitButton : page.say("submit");
  const button = page.element("button", "submit", { type: "submit", "data-action": "submit" }, caption);
  markWhileSending(button, page);
  return button;
}

function drawStatus(page: Page): HTMLElement {
  const announcement = slot(
    () => page.status.value,
    ({ text }) => new Text(text),
  );
  return page.element("div", "unseen", { role: "status" }, announcement);
}

/** Draws the whole form. */
export function mount(page: Page): HTMLElement {
  const { root, context, options } = page;
  page.summary = drawSummary(page);
  root.append(page.summary.node);
  const content: ChildNode[] = [page.drawField(context.root)];
  if (options.submitButton && !page.hasOwnSubmit) content.push(drawSubmit(page));
  // Words above the host's own button would push it from under the pointer.
  if (!page.hasOwnSubmit) content.push(drawDelivery(page, page.host ? "unseen" : "pending"));
  if (options.name) content.push(drawHiddenInput(page, options.name));
  content.push(drawStatus(page));

  const controller = new AbortController();
  watchSubmitting(page, controller.signal);
  watchLeaving(page, controller.signal);
  watchPrinting(page, controller.signal);
  watchUndoKeys(page);
  if (options.decorate) decorateNodes(page, options.decorate);
  onStop(context.on("change", () => page.offerUndo(undefined)));
  onStop(() => {
    controller.abort();
    root.remove();
  });
  // Last, and at once: after each change to a `<form>`, reading any property of it goes through all its controls.
  root.append(...content);
  return root;
}
