// Turns the submit and reset events of a form element into those of the form.
import type { Page } from "./page.js";

/** Inputs in which Enter has a job of its own. */
const PRESSABLE = ["file", "color", "button", "submit", "reset", "image"];

/** A form's first submit button, wherever in the page. Its `elements` would leave out an image button. */
function defaultButtonOf(form: HTMLFormElement): HTMLElement | undefined {
  const controls = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>("button, input");
  return [...controls].find((control) => control.form === form && ["submit", "image"].includes(control.type));
}

/**
 * Calls `finish` when every listener of the page has had an event, which is when it is known whether one cancels it.
 * Call this while the event is being captured.
 */
function afterListeners(event: Event, finish: () => void): void {
  const path = event.bubbles ? event.composedPath() : [event.target!];
  const listening = new AbortController();
  const end = () => {
    if (listening.signal.aborted) return;
    listening.abort();
    finish();
  };
  const endIfLast = (heard: Event) => {
    if (heard === event && (event.cancelBubble || event.currentTarget === path.at(-1))) end();
  };
  for (const target of path) target.addEventListener(event.type, endIfLast, { signal: listening.signal });
  // For a listener that lets no other one run.
  setTimeout(end);
}

/** Marks a button of the page's own as busy, until the form has been sent or is taken down. */
function markHostButton(button: HTMLElement, { context }: Page, signal: AbortSignal): void {
  if (context.delivery !== "sending" || button.hasAttribute("aria-disabled")) return;
  const release = () => {
    button.removeAttribute("aria-disabled");
    signal.removeEventListener("abort", release);
    stop();
  };
  const stop = context.on("update", () => context.delivery === "sending" || release());
  signal.addEventListener("abort", release);
  button.setAttribute("aria-disabled", "true");
}

/** The browser would do nothing on Enter where there is no submit button, or for an input that is kept out of the host. */
function submitOnEnter(event: KeyboardEvent, form: HTMLFormElement): void {
  const target = event.target as HTMLInputElement;
  if (event.key !== "Enter" || event.defaultPrevented || event.isComposing) return;
  if (!target.matches("input") || PRESSABLE.includes(target.type)) return;
  event.preventDefault();
  if (target.dataset.action === "find") return;
  const button = defaultButtonOf(form);
  // A disabled one ignores the click, and then nothing is submitted.
  if (button) button.click();
  else form.requestSubmit();
}

export function watchSubmitting(page: Page, signal: AbortSignal): void {
  const { context, host, root } = page;
  const form = host ?? (root as HTMLFormElement);
  /** The submit that is being held back. */
  let postponed: SubmitEvent | undefined;

  /** Repeats a submit when nothing is pending any more, once however often it was tried. */
  async function postpone(event: SubmitEvent): Promise<void> {
    const { loads } = context;
    postponed = event;
    await context.ready();
    if (postponed !== event || context.loads !== loads || signal.aborted) return;
    postponed = undefined;
    form.requestSubmit(event.submitter?.isConnected ? event.submitter : null);
  }

  function onSubmit(event: SubmitEvent): void {
    const { submitter } = event;
    if (event.target !== form || submitter?.hasAttribute("formnovalidate")) return;
    // A second press while the form is being sent must not be kept for later either.
    const mustWait = context.isWaiting && context.delivery !== "sending";
    postponed = undefined;
    if (mustWait) void postpone(event);
    const isSubmitted = !mustWait && context.submit();
    if (!isSubmitted || !host) event.preventDefault();
    if (!isSubmitted) return event.stopImmediatePropagation();
    if (submitter) markHostButton(submitter, page, signal);
    const action = submitter?.dataset.name;
    if (action !== undefined && page.fieldAt(submitter!)) context.act(action);
  }

  function onReset(event: Event): void {
    if (event.target !== form) return;
    afterListeners(event, () => {
      if (event.defaultPrevented || signal.aborted) return;
      // The browser would go on to blank the controls. Those inside a host form are not its own.
      if (!host) event.preventDefault();
      context.reset();
    });
  }

  // Capturing, so that it comes before the host's own listeners whenever they were added.
  form.addEventListener("submit", onSubmit, { signal, capture: true });
  form.addEventListener("reset", onReset, { signal, capture: true });
  root.addEventListener("keydown", (event) => submitOnEnter(event, form));
  // A person who goes on typing, goes back or cancels an upload no longer means to send the form as it is then.
  const withdraw = ({ type, target }: Event) => {
    if (type === "input" || (target as Element).closest("button, a")) postponed = undefined;
  };
  for (const type of ["input", "click"]) root.addEventListener(type, withdraw, { capture: true });
}
