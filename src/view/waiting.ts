import { pendingOf, settled, waitingHooks } from "../model/dynamic/waiting.js";
import { waitingTexts } from "../text/english-dynamic.js";
import type { Hooks } from "./extension.js";
import type { View } from "./view.js";

const postponed = new WeakSet<View>();

/** Holds a submit back while anything is pending, and then repeats it, once however often it was tried. */
function postpone(view: View, { target, submitter }: SubmitEvent): true | undefined {
  if (!pendingOf(view.model).size) return;
  if (postponed.has(view)) return true;
  postponed.add(view);
  void settled(view.model).then(() => {
    postponed.delete(view);
    const isDrawn = view.placed.size > 0;
    if (isDrawn) (target as HTMLFormElement).requestSubmit(submitter?.isConnected ? submitter : null);
  });
  return true;
}

/** What every extension with async work needs. */
export const waiting: Hooks = { ...waitingHooks, postpone, texts: { en: waitingTexts } };
