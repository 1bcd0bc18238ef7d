// The buttons of a list.
import type { Widget, WidgetField } from "../../library/types.js";
import { parse } from "./parse.js";
import { patch } from "./patch.js";
import { Renderer } from "./renderer.js";
import { scopeOf } from "./scope.js";
import type { Setup } from "./types.js";

/** Parses a field's markup, with any failure in it drawn as an error. */
export function parseFor(field: WidgetField, markup: string): DocumentFragment {
  const fresh = parse(markup, (message) => field.element("span", "error", { role: "alert" }, message));
  // These templates were written for a page without a form, where a plain button submits nothing.
  for (const button of fresh.querySelectorAll("button:not([type])")) button.setAttribute("type", "button");
  return fresh;
}

/** Makes whatever a template drew work as a button, for keyboards and screen readers too. */
function markButton(fresh: DocumentFragment, field: WidgetField, action: "add" | "remove"): void {
  if (!fresh.firstElementChild) fresh.append(field.element("button", "button", {}, ...fresh.childNodes));
  const button = fresh.querySelector("button, input, a") ?? fresh.firstElementChild!;
  button.setAttribute("data-action", action);
  if (button.matches("button, input")) button.setAttribute("type", "button");
  else {
    button.setAttribute("role", "button");
    button.setAttribute("tabindex", "0");
  }
  const caption = (button.getAttribute("value") ?? button.textContent ?? "").trim();
  const verb = field.say(action === "add" ? "addItem" : "remove");
  // A sign, or the title alone, does not say what the button does.
  const isTold = /\p{L}/u.test(caption.replace(field.label, ""));
  if (button.hasAttribute("aria-label") || (isTold && caption.includes(field.label))) return;
  button.setAttribute("aria-label", `${isTold ? caption : verb} ${field.label}`);
}

/** A widget that is one button, which adds to the field or removes it. */
export const buttonWidget =
  (setup: Setup, template: string, action: "add" | "remove"): Widget =>
  (field) => {
    const element = field.element("div");
    const renderer = new Renderer(setup, field, update);
    function update() {
      const isOffered = action === "remove" || field.canAdd;
      const fresh = parseFor(field, isOffered ? renderer.render(template, scopeOf(field, setup, renderer)) : "");
      if (isOffered) markButton(fresh, field, action);
      patch(element, fresh, new Map());
    }
    const press = (event: Event) => {
      if (!(event.target as Element).closest(`[data-action=${action}]`)) return;
      event.preventDefault();
      if (action === "add") field.add();
      else field.remove();
    };
    element.onclick = press;
    element.onkeydown = (event) => {
      if (/^(Enter| )$/.test(event.key) && (event.target as Element).matches("[role=button]")) press(event);
    };
    return { element, update, destroy: () => renderer.stop() };
  };
