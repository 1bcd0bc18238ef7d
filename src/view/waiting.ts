// Where work that is under way meets the page: a submit waits for it, and it ends when the page does.
import { abandon } from "../model/dynamic/abandon.js";
import { pendingOf, settled, waitingHooks } from "../model/dynamic/waiting.js";
import type { Model } from "../model/model.js";
import type { Compiler } from "../schema/compile.js";
import { waitingTexts } from "../text/english-dynamic.js";
import { onStop } from "./dom.js";
import type { Hooks } from "./extension.js";
import type { View } from "./view.js";

/** The submit that each page is holding back. */
const postponed = new WeakMap<View, SubmitEvent>();

/** The model of a form that has not been drawn yet, which `render` replaces. Null once the form has been drawn. */
const undrawn = new WeakMap<Compiler, Model | null>();

/** Holds a submit back while anything is pending, and then repeats it, once however often it was tried. */
function postpone(view: View, event: SubmitEvent): true | undefined {
  const { model } = view;
  if (!pendingOf(model).size) return void postponed.delete(view);
  const { target, submitter } = event;
  const loads = model.loads.current;
  postponed.set(view, event);
  void settled(model).then(() => {
    if (postponed.get(view) !== event || model.loads.current !== loads) return;
    postponed.delete(view);
    (target as HTMLFormElement).requestSubmit(submitter?.isConnected ? submitter : null);
  });
  return true;
}

function mounted(root: HTMLElement, view: View): void {
  const { model } = view;
  const earlier = undrawn.get(model.compiler);
  if (earlier && earlier !== model) abandon(earlier);
  undrawn.set(model.compiler, null);
  // A person who goes on typing, goes back or cancels an upload no longer means to send the form as it is then.
  const withdraw = () => postponed.delete(view);
  root.addEventListener("input", withdraw, { capture: true });
  root.addEventListener("click", ({ target }) => (target as Element).closest("button, a") && withdraw(), {
    capture: true,
  });
  onStop(() => {
    withdraw();
    abandon(model);
  });
}

/** What every extension with async work needs. */
export const waiting: Hooks = {
  ...waitingHooks,
  postpone,
  mounted,
  destroyed: abandon,
  shown: (model) => void (undrawn.has(model.compiler) || undrawn.set(model.compiler, model)),
  texts: { en: waitingTexts },
};
