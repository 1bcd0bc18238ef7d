/** Runs the host's code. If it throws, the page's error handlers hear of it and the form carries on. */
export function guard<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    ((globalThis as { reportError?: (error: unknown) => void }).reportError ?? console.error)(error);
  }
}
