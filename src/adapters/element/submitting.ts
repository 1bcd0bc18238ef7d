const isSubmitButton = (target: EventTarget): boolean =>
  ["submit", "image"].includes((target as HTMLInputElement).type);

/**
 * Calls `onAttempt` just before a person's click or key makes the browser validate `host`. The browser would stop at
 * an invalid element, and the form would never get to show its summary or go on to its next step.
 */
export function watchAttempts(host: HTMLFormElement, inside: HTMLElement, onAttempt: () => void, signal: AbortSignal) {
  const onClick = (event: Event) => {
    if (event.composedPath().some((one) => isSubmitButton(one) && (one as HTMLButtonElement).form === host))
      onAttempt();
  };
  const onKey = ({ key }: KeyboardEvent) => {
    if (key === "Enter" && ![...host.elements].some(isSubmitButton)) onAttempt();
  };
  // At the root, so that the page's own click handlers come first and can still check validity.
  host.getRootNode().addEventListener("click", onClick, { signal });
  inside.addEventListener("keydown", onKey, { signal, capture: true });
}
