/** Whether an `autocomplete` is that of a secret, or of a value that the author does not want remembered. */
export const forbidsRemembering = (autocomplete = ""): boolean =>
  /\b(?:off|password|one-time-code|cc-number|cc-csc)\b/.test(autocomplete);
