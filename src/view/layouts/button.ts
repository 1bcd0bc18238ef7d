// A button that tells the application its name, or a link that looks like one.
import { setAttributes } from "../../dom/attributes.js";
import { holds } from "../../model/conditions/evaluate.js";
import { guard } from "../../model/guard.js";
import type { Part } from "../../model/layout/plan.js";
import { snapshot } from "../../model/live-value.js";
import { inside } from "../../model/paths.js";
import { textOf } from "../../model/texts.js";
import type { ButtonNode } from "../../model/x-form.js";
import { isSafeLink } from "../../text/markdown.js";
import { liveText, watch } from "../dom.js";
import type { Hooks, Listeners } from "../extension.js";
import type { View } from "../view.js";

const listenersOf = new WeakMap<View, Listeners>();

function fire(view: View, name: string): void {
  for (const listener of [...(listenersOf.get(view)?.action ?? [])])
    guard(() => listener(name, snapshot(view.model.root)));
}

/** Gives a form its `action` event. */
export const actionHooks: Hooks = {
  addEvents: (listeners) => void (listeners.action = new Set()),
  connect: (view, listeners) => void listenersOf.set(view, listeners),
  submitted(view, submitter) {
    const name = submitter?.dataset.name;
    if (name !== undefined && view.fieldAt(submitter!)) fire(view, name);
  },
};

/** `encodeURIComponent` throws for half of a surrogate pair, which data can hold. */
const escapeInLink = (answer: string) => encodeURIComponent(answer.replace(/\p{Cs}/gu, "\ufffd"));

/** Draws a `button` node. */
export function button({ node, plan }: Part<ButtonNode>, view: View): HTMLElement {
  const { name, label, href, submit, disabled = false } = node;
  const context = inside(plan.owner);
  const isLink = href !== undefined;
  const control = view.element(
    isLink ? "a" : "button",
    submit ? "submit" : "button",
    { type: !isLink && (submit ? "submit" : "button"), "data-action": submit ? "submit" : "press", "data-name": name },
    liveText(() => textOf(label, context)),
  );
  const isDisabled = () => holds(disabled, context) || (!isLink && plan.owner.shape.isReadOnly);
  watch(() => {
    if (!isLink) return setAttributes(control, { disabled: isDisabled() });
    const target = textOf(href, context, escapeInLink);
    const isDead = isDisabled() || !isSafeLink(target);
    // An anchor with no address has no role of its own.
    setAttributes(control, { href: !isDead && target, role: isDead && "link", "aria-disabled": isDead && "true" });
  });
  if (!submit) control.onclick = () => void (control.hasAttribute("aria-disabled") || fire(view, name));
  return view.element("div", "action", {}, control);
}
