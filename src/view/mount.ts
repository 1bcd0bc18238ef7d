// The form element: it holds the fields, and turns page events into leaving, submitting and undoing.
import { isString } from "../json/value.js";
import { ask, tell } from "../model/consult.js";
import { hasKeyFault } from "../model/entries.js";
import { faultsOf } from "../model/errors.js";
import type { Field } from "../model/field.js";
import { snapshot } from "../model/live-value.js";
import { onStop, slot, watch } from "./dom.js";
import { drawField } from "./field.js";
import { drawSummary } from "./summary.js";
import type { Outcome, View } from "./view.js";

/** What the page may ask of the form that it belongs to. */
interface Actions {
  /** Validates, and tells the listeners if the data is valid. */
  submit(): Outcome;
  reset(): void;
}

/** Shows an edited field's errors once focus leaves it. */
function watchLeaving(root: HTMLElement, view: View, signal: AbortSignal): void {
  const { model } = view;
  const left: Field[] = [];
  let isPressed = false;
  const reveal = () => {
    for (const field of left.splice(0)) field.showsErrors.value = !!faultsOf(field)[0];
    model.show();
  };
  // An error that appeared between press and release would move the target from under the pointer.
  const release = () => {
    isPressed = false;
    if (left[0]) setTimeout(reveal);
  };
  document.addEventListener("mousedown", () => (isPressed = true), { signal, capture: true });
  for (const type of ["mouseup", "dragend", "keydown"])
    document.addEventListener(type, release, { signal, capture: true });
  root.addEventListener("focusout", ({ target, relatedTarget }) => {
    const field = view.fieldAt(target as Element);
    model.history.run = undefined;
    if (!field) return;
    const hasLeft = (one: Field) => !view.placed.get(one)?.wrapper.contains(relatedTarget as Node | null);
    if (hasKeyFault(field)) left.push(field);
    left.push(...field.lineage.filter((one) => one.isTouched.current && (one.parent || one === field) && hasLeft(one)));
    // Chromium fires this while it removes a focused element, which is no moment to change the page.
    if (!isPressed) queueMicrotask(reveal);
  });
}

/** The browser would do nothing on Enter where there is no submit button, or for an input that is kept out of the host. */
function submitOnEnter(event: KeyboardEvent, form: HTMLFormElement): void {
  const target = event.target as HTMLElement;
  if (event.key !== "Enter" || event.defaultPrevented || event.isComposing) return;
  if (!target.matches("input:not([type=file], [type=color])")) return;
  event.preventDefault();
  if (target.dataset.action === "find") return;
  const button = ([...form.elements] as HTMLButtonElement[]).find(({ type }) => type === "submit");
  if (button) button.click();
  else form.requestSubmit();
}

/** Carries the data in a hidden input of the host form. */
function drawHiddenInput(view: View, name: string): HTMLElement {
  const input = view.element("input", "", { type: "hidden", name });
  input.removeAttribute("form");
  watch(() => (input.value = JSON.stringify(snapshot(view.model.root)) ?? ""));
  return input;
}

/** Draws the whole form. */
export function mount(view: View, actions: Actions): HTMLElement {
  const { host, model, options } = view;
  const { submitButton, name } = options;
  view.summary = drawSummary(view);
  const caption = isString(submitButton) ? submitButton : view.say("submit");
  const status = slot(
    () => view.status.value,
    ({ text }) => new Text(text),
  );
  const root = view.element(
    host ? "div" : "form",
    "form",
    { novalidate: !host, lang: model.options.locale && model.wording.locale },
    view.summary,
    drawField(model.root, view),
    submitButton &&
      !ask(view, () => view.advance) &&
      view.element("button", "submit", { type: "submit", "data-action": "submit" }, caption),
    name && drawHiddenInput(view, name),
    view.element("div", "unseen", { role: "status" }, status),
  );
  const controller = new AbortController();
  const { signal } = controller;
  const form = host ?? root;
  const onSubmit = (event: Event) => {
    const { submitter } = event as SubmitEvent;
    if (event.target !== form || submitter?.hasAttribute("formnovalidate")) return;
    const isBusy = ask(view, (hooks) => hooks.postpone?.(view, event as SubmitEvent));
    const isSubmitted = !isBusy && (ask(view, () => view.advance?.(actions.submit)) ?? actions.submit());
    if (!isSubmitted || !host) event.preventDefault();
    if (!isSubmitted) event.stopImmediatePropagation();
    else tell(view, (hooks) => hooks.submitted?.(view, submitter));
  };
  // Capturing, so that it comes before the host's own listeners whenever they were added.
  form.addEventListener("submit", onSubmit, { signal, capture: true });
  const onReset = (event: Event) => {
    // The browser would go on to blank the controls. Those inside a host form are not its own.
    if (!host) event.preventDefault();
    actions.reset();
  };
  form.addEventListener("reset", onReset, { signal });
  watchLeaving(root, view, signal);
  root.onkeydown = (event) => submitOnEnter(event, form as HTMLFormElement);
  tell(view, (hooks) => hooks.mounted?.(root, view));
  onStop(() => {
    controller.abort();
    root.remove();
  });
  return root;
}
