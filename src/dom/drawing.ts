// Elements that keep themselves up to date with what they read.
import { ensure } from "../json/value.js";
import { Computed, DISPLAY, effect, untracked, type Stoppable } from "../reactive/signals.js";

/** What must be stopped with the region that is being drawn. */
let owned: Stoppable[] = [];

/** A place on the page whose node may be swapped for another. All that was drawn in it can be taken down at once. */
export class Region implements Stoppable {
  #drawn: Drawn | undefined;
  #owned: Stoppable[] = [];

  get node(): ChildNode {
    return nodeOf(this.#drawn!);
  }

  /** Takes down what it holds, and draws something in its stead. Putting that on the page is the caller's job. */
  fill(draw: () => Drawn): this {
    const outer = owned;
    this.stop();
    owned = this.#owned;
    try {
      this.#drawn = untracked(draw);
      // A list that has been pushed to keeps room for more, and a form has thousands of these.
      this.#owned = this.#owned.slice();
      return this;
    } catch (error) {
      this.stop();
      throw error;
    } finally {
      owned = outer;
    }
  }

  stop(): void {
    if (this.#owned.length) for (const one of this.#owned.splice(0)) one.stop();
  }
}

export type Drawn = ChildNode | Region;

export const nodeOf = (drawn: Drawn): ChildNode => (drawn instanceof Region ? drawn.node : drawn);

/** Stops something when the region that is being drawn is taken down. */
export const own = (stoppable: Stoppable): void => void owned.push(stoppable);

export const onStop = (stop: () => void): void => own({ stop });

/** Runs `update` now and whenever what it read changes, for as long as the region lasts. */
export const watch = (update: () => void): void => void owned.push(effect(DISPLAY, update));

/** A value that is worked out again only when what it read changes. */
export function derive<T>(compute: () => T): { readonly value: T } {
  const computed = new Computed(compute);
  owned.push(computed);
  return computed;
}

/** A text node that always says what `read` gives. */
export function textNode(read: () => string): Text {
  let node: Text | undefined;
  watch(() => {
    const text = read();
    if (!node) node = new Text(text);
    else if (node.data !== text) node.data = text;
  });
  return node!;
}

/** Draws again whenever `select` gives another value, and nothing while that is falsy. */
export function slot<T>(select: () => T, draw: (selected: Exclude<T, undefined | false | "" | 0>) => Drawn): Region {
  const region = new Region();
  let isDrawn = false;
  let selected: T;
  watch(() => {
    const next = select();
    if (isDrawn && next === selected) return;
    const old = isDrawn ? region.node : undefined;
    selected = next;
    isDrawn = true;
    region.fill(() => (next ? draw(next as Parameters<typeof draw>[0]) : new Text()));
    old?.replaceWith(region.node);
  });
  owned.push(region);
  return region;
}

/** A list is long if it starts with more items than this. */
const LONG = 200;
/** How many items a batch starts with. */
const BATCH = 50;

/** Whether nothing lies between two nodes. The last of a batch has no next sibling. */
const isJustBefore = (node: ChildNode, next: ChildNode): boolean =>
  node.nextSibling
    ? node.nextSibling === next
    : node.compareDocumentPosition(next) === Node.DOCUMENT_POSITION_FOLLOWING;

/**
 * Keeps one node for each item at the end of `parent`. An item that stays is never drawn again. With `newBatch`, the
 * items of a long list go into the elements that it makes, and a later item joins the one after it.
 */
export function list<T>(
  parent: Element,
  items: () => readonly T[],
  draw: (item: T, count: number) => Drawn,
  newBatch?: () => Element,
): void {
  const regions = new Map<T, Region>();
  const end = parent.appendChild(new Text());
  watch(() => {
    const wanted = items();
    const isFirst = regions.size === 0;
    if (!isFirst) dropAllBut(regions, new Set(wanted));
    const regionFor = (item: T) => new Region().fill(() => draw(item, wanted.length));
    const nodes = wanted.map((item) => ensure(regions, item, regionFor)).map(({ node }) => node);
    if (!isFirst) putInOrder(nodes, end);
    else for (const node of newBatch && nodes.length > LONG ? inBatches(nodes, newBatch) : nodes) end.before(node);
  });
  onStop(() => regions.forEach((region) => region.stop()));
}

function inBatches(nodes: ChildNode[], newBatch: () => Element): Element[] {
  const batches: Element[] = [];
  for (let start = 0; start < nodes.length; start += BATCH) {
    const batch = newBatch();
    batch.append(...nodes.slice(start, start + BATCH));
    batches.push(batch);
  }
  return batches;
}

/** Moves only the nodes that are out of place. */
function putInOrder(nodes: ChildNode[], end: ChildNode): void {
  nodes.reduceRight((next, node) => {
    if (!isJustBefore(node, next)) next.before(node);
    return node;
  }, end);
}

function dropAllBut<T>(regions: Map<T, Region>, kept: Set<T>): void {
  for (const [item, region] of regions) {
    if (kept.has(item)) continue;
    regions.delete(item);
    region.stop();
    region.node.remove();
  }
}
