import { guard } from "../model/guard.js";
import type { Model } from "../model/model.js";
import { untracked } from "../model/signals.js";
import { onStop } from "./dom.js";
import type { Hooks } from "./extension.js";
import type { View } from "./view.js";

const catchUps = new WeakMap<Model, () => void>();

/** Tells `options.decorate` of each node of the form, once. */
function mounted(root: HTMLElement, view: View): void {
  const { decorate } = view.options;
  if (!decorate) return;
  const seen = new WeakSet<Node>();
  const collect = (node: Node): Node[] => (seen.has(node) ? [] : [node, ...[...node.childNodes].flatMap(collect)]);
  const visit = (tops: Node[]) => {
    for (const node of new Set(tops.filter((top) => root.contains(top)).flatMap(collect))) {
      seen.add(node);
      // The decorator may have taken it away when it was told of its parent.
      if (!root.contains(node)) continue;
      const field = view.fieldAt(node instanceof Element ? node : node.parentElement!);
      // Empty text only marks where something may be drawn later.
      if (node.nodeValue !== "") guard(() => untracked(() => decorate(node, field && view.handle(field))));
    }
    // What a decorator adds is its own business.
    for (const { addedNodes } of observer.takeRecords())
      for (const node of [...addedNodes].flatMap(collect)) seen.add(node);
  };
  const visitAdded = (records: MutationRecord[]) => visit(records.flatMap(({ addedNodes }) => [...addedNodes]));
  // A widget may also draw outside any update of the form, which the observer then reports a moment later.
  const observer = new MutationObserver(visitAdded);
  observer.observe(root, { childList: true, subtree: true });
  catchUps.set(view.model, () => (seen.has(root) ? visitAdded(observer.takeRecords()) : visit([root])));
  onStop(() => {
    observer.disconnect();
    catchUps.delete(view.model);
  });
}

export const decoratorHooks: Hooks = { mounted, shown: (model) => catchUps.get(model)?.() };
