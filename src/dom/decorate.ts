import { guard } from "../reactive/events.js";
import { untracked } from "../reactive/signals.js";
import { onStop } from "./drawing.js";
import type { PageOptions } from "./options.js";
import type { Page } from "./page.js";

/** Tells `decorate` of each node of the form, once. */
export function decorateNodes(page: Page, decorate: NonNullable<PageOptions["decorate"]>): void {
  const { root } = page;
  const seen = new WeakSet<Node>();
  const collect = (node: Node): Node[] => (seen.has(node) ? [] : [node, ...[...node.childNodes].flatMap(collect)]);
  const visit = (tops: Node[]) => {
    for (const node of new Set(tops.filter((top) => root.contains(top)).flatMap(collect))) {
      seen.add(node);
      // The decorator may have taken it away when it was told of its parent.
      if (!root.contains(node)) continue;
      const field = page.fieldAt(node instanceof Element ? node : node.parentElement!);
      // Empty text only marks where something may be drawn later.
      if (node.nodeValue !== "") guard(() => untracked(() => decorate(node, field && page.handle(field))));
    }
    // What a decorator adds is its own business.
    for (const { addedNodes } of observer.takeRecords())
      for (const node of [...addedNodes].flatMap(collect)) seen.add(node);
  };
  const visitAdded = (records: MutationRecord[]) => visit(records.flatMap(({ addedNodes }) => [...addedNodes]));
  // A widget may also draw outside any update of the form, which the observer then reports a moment later.
  const observer = new MutationObserver(visitAdded);
  observer.observe(root, { childList: true, subtree: true });
  onStop(page.context.on("update", () => (seen.has(root) ? visitAdded(observer.takeRecords()) : visit([root]))));
  onStop(() => observer.disconnect());
}
