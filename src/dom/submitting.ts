// Turns the submit and reset events of a form element into those of the form.
import type { Page } from "./page.js";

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
    const mustWait = context.isWaiting;
    postponed = undefined;
    if (mustWait) void postpone(event);
    const isSubmitted = !mustWait && context.submit();
    if (!isSubmitted || !host) event.preventDefault();
    if (!isSubmitted) return event.stopImmediatePropagation();
    const action = submitter?.dataset.name;
    if (action !== undefined && page.fieldAt(submitter!)) context.act(action);
  }

  function onReset(event: Event): void {
    // The browser would go on to blank the controls. Those inside a host form are not its own.
    if (!host) event.preventDefault();
    context.reset();
  }

  // Capturing, so that it comes before the host's own listeners whenever they were added.
  form.addEventListener("submit", onSubmit, { signal, capture: true });
  form.addEventListener("reset", onReset, { signal });
  root.addEventListener("keydown", (event) => submitOnEnter(event, form));
  // A person who goes on typing, goes back or cancels an upload no longer means to send the form as it is then.
  const withdraw = ({ type, target }: Event) => {
    if (type === "input" || (target as Element).closest("button, a")) postponed = undefined;
  };
  for (const type of ["input", "click"]) root.addEventListener(type, withdraw, { capture: true });
}
