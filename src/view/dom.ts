// Elements that keep themselves up to date with the model.
import { Computed, DISPLAY, effect, untracked, type Stoppable } from "../model/signals.js";

/** A place on the page whose node may be swapped for another. All that was drawn in it can be taken down at once. */
export class Live implements Stoppable {
  #drawn?: Drawn;
  readonly #parts: Stoppable[] = [];

  get node(): ChildNode {
    return nodeOf(this.#drawn!);
  }

  /** Takes down what it holds, and draws something in its stead. Putting that on the page is the caller's job. */
  fill(draw: () => Drawn): this {
    const outer = owner;
    this.stop();
    owner = this.#parts;
    try {
      this.#drawn = untracked(draw);
      return this;
    } catch (error) {
      this.stop();
      throw error;
    } finally {
      owner = outer;
    }
  }

  stop(): void {
    for (const part of this.#parts.splice(0)) part.stop();
  }
}

export type Drawn = ChildNode | Live;

export const nodeOf = (drawn: Drawn): ChildNode => (drawn instanceof Live ? drawn.node : drawn);

/** What must be stopped with the part of the page that is being drawn. */
let owner: Stoppable[] = [];

export const onStop = (stop: () => void): void => void owner.push({ stop });

/** Runs `update` now and whenever what it read changes, for as long as this part of the page lasts. */
export const watch = (update: () => void): void => void owner.push(effect(DISPLAY, update));

/** A value that is worked out again only when what it read changes. */
export function derive<T>(compute: () => T): () => T {
  const computed = new Computed(compute);
  owner.push(computed);
  return () => computed.value;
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
  const live = new Live();
  // No selection can be this, so the first one is always drawn.
  let selected: T | Live = live;
  watch(() => {
    const next = select();
    if (next === selected) return;
    const old = selected !== live && live.node;
    selected = next;
    live.fill(() => (next ? draw(next as Parameters<typeof draw>[0]) : new Text()));
    if (old) old.replaceWith(live.node);
  });
  owner.push(live);
  return live;
}

/** A list is long if it starts with more items than this. */
const LONG = 200;
/** How many items a batch starts with. */
const BATCH = 50;
/** `Node.DOCUMENT_POSITION_FOLLOWING` */
const FOLLOWING = 4;

/**
 * Keeps one node for each item at the end of `parent`. An item that stays is never drawn again. With `newBatch`, the
 * items of a long list go into the elements that it makes, and a later item joins the one after it.
 */
export function list<T>(
  parent: Element,
  items: () => readonly T[],
  draw: (item: T) => Drawn,
  newBatch?: () => Element,
): void {
  const drawn = new Map<T, Live>();
  const end = parent.appendChild(new Text());
  watch(() => {
    const wanted = items();
    const kept = drawn.size && new Set(wanted);
    if (kept)
      for (const [item, old] of drawn)
        if (!kept.has(item)) {
          drawn.delete(item);
          old.stop();
          old.node.remove();
        }
    for (const item of wanted)
      if (!drawn.has(item))
        drawn.set(
          item,
          new Live().fill(() => draw(item)),
        );
    if (newBatch && !kept && wanted.length > LONG)
      wanted.forEach((item, index) => {
        if (index % BATCH === 0) end.before(newBatch());
        end.previousSibling!.appendChild(drawn.get(item)!.node);
      });
    wanted.reduceRight<ChildNode>((next, item) => {
      const { node } = drawn.get(item)!;
      // The last of a batch has no next sibling.
      if (node.nextSibling ? node.nextSibling !== next : node.compareDocumentPosition(next) !== FOLLOWING)
        next.before(node);
      return node;
    }, end);
  });
  onStop(() => drawn.forEach((live) => live.stop()));
}
