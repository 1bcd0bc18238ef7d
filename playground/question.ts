import { $ } from "./dom.js";

/** Asks before something that cannot be taken back. `action` labels the button that goes ahead. */
export function confirmed(question: string, action: string): Promise<boolean> {
  const dialog = $<HTMLDialogElement>("question");
  // One answer must not count for two questions.
  if (dialog.open) return Promise.resolve(false);
  $("question-text").textContent = question;
  $("question-action").textContent = action;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "yes")));
}
