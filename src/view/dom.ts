// Elements that keep themselves up to date with the model.
import { Computed, DISPLAY, effect, untracked, type Stoppable } from "../model/signals.js";

export type AttributeValue = string | number | boolean | undefined;

/** A place on the page whose node may be swapped for another. */
export interface Live {
  readonly node: ChildNode;
}

export type Drawn = ChildNode | Live;

export const nodeOf = (drawn: Drawn): ChildNode => (drawn instanceof Node ? drawn : drawn.node);

/** What must be stopped with the part of the page that is being drawn. */
let owner: Stoppable[] = [];

export const onStop = (stop: () => void): void => void owner.push({ stop });

/** Draws a part of the page that can be taken down by itself. */
export function scoped<T>(draw: () => T): [result: T, stop: () => void] {
  const outer = owner;
  const parts: Stoppable[] = (owner = []);
  const stop = () => parts.forEach((part) => part.stop());
  try {
    return [untracked(draw), stop];
  } catch (error) {
    stop();
    throw error;
  } finally {
    owner = outer;
  }
}

/** Runs `update` now and whenever what it read changes, for as long as this part of the page lasts. */
export const watch = (update: () => void): void => void owner.push(effect(DISPLAY, update));

/** A value that is worked out again only when what it read changes. */
export function derive<T>(compute: () => T): () => T {
  const computed = new Computed(compute);
  owner.push(computed);
  return () => computed.value;
}

/** Sets an attribute, or removes it for false and undefined. It leaves the element alone if there is no change. */
export function setAttribute(element: Element, name: string, value: AttributeValue): void {
  const text = value === true ? "" : `${value}`;
  if (value === false || value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

export function setAttributes(element: Element, attributes: Record<string, AttributeValue>): void {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
}

export function liveText(read: () => string): Text {
  const node = new Text();
  watch(() => {
    const text = read();
    if (node.data !== text) node.data = text;
  });
  return node;
}

/** Draws again whenever `select` gives another value, and nothing while that is falsy. */
export function slot<T>(select: () => T, draw: (selected: Exclude<T, undefined | false | "" | 0>) => Drawn): Live {
  let current: Drawn | undefined;
  let selected: T;
  let stop: (() => void) | undefined;
  watch(() => {
    const next = select();
    if (current && next === selected) return;
    selected = next;
    const old = current && nodeOf(current);
    stop?.();
    [current, stop] = next ? scoped(() => draw(next as Parameters<typeof draw>[0])) : [new Text()];
    old?.replaceWith(nodeOf(current));
  });
  onStop(() => stop?.());
  return {
    get node() {
      return nodeOf(current!);
    },
  };
}

/** Keeps one node for each item at the end of `parent`. An item that stays is never drawn again. */
export function list<T>(parent: Element, items: () => readonly T[], draw: (item: T) => Drawn): void {
  const drawn = new Map<T, [Drawn, () => void]>();
  const end = parent.appendChild(new Text());
  watch(() => {
    const wanted = items();
    const kept = drawn.size && new Set(wanted);
    for (const [item, [old, stop]] of drawn)
      if (kept && !kept.has(item)) {
        drawn.delete(item);
        stop();
        nodeOf(old).remove();
      }
    for (const item of wanted)
      if (!drawn.has(item))
        drawn.set(
          item,
          scoped(() => draw(item)),
        );
    wanted.reduceRight<ChildNode>((next, item) => {
      const node = nodeOf(drawn.get(item)![0]);
      if (node.nextSibling !== next) next.before(node);
      return node;
    }, end);
  });
  onStop(() => drawn.forEach(([, stop]) => stop()));
}
