// Dependency tracking. Whatever is computed from the data notes what it read, and runs again only when that changes.
// This is how an edit costs what it changes, in the model and on the page alike.

const FRESH = 0;
/** Something that it depends on indirectly has changed, which may turn out not to matter. */
const DOUBTFUL = 1;
const STALE = 2;

/** Effects that are waiting to run. */
export type Queue = Set<Computed<unknown>>;

/** The effects that decide which subschemas apply run first, and those that draw run last. */
export const STRUCTURE: Queue = new Set();
export const DISPLAY: Queue = new Set();

let running: Computed<unknown> | undefined;

/** A place in the ring of a signal's readers. A ring adds and removes in constant time, in a fraction of a Set's memory. */
interface Ring {
  next: Ring;
  previous: Ring;
}

/** That `reader` has read `source`. */
interface Link extends Ring {
  source: Signal<unknown>;
  reader: Computed<unknown>;
  /** The reader's next link. */
  later?: Link;
}

/** A value that remembers who read it. */
export class Signal<T> implements Ring {
  next: Ring = this;
  previous: Ring = this;
  /** Only a `Computed` is ever anything but fresh. */
  state = FRESH;

  /** `current` is for reading without depending on it. */
  constructor(public current: T) {}

  get value(): T {
    if (this.state) this.refresh();
    const { previous } = this;
    // Only the latest reader is looked at. A second link does no harm.
    if (running && (previous as Link).reader !== running) {
      const link: Link = { source: this, reader: running, previous, next: this, later: undefined };
      previous.next = this.previous = running.last.later = link;
      running.last = link;
    }
    return this.current;
  }

  set value(next: T) {
    if (next === this.current) return;
    this.changing?.();
    this.current = next;
    this.touch();
  }

  /** Called before it takes a new value. */
  changing?(): void;

  /** Tells its readers that it has changed, or may have. */
  touch(state = STALE): void {
    for (let link = this.next; link !== this; link = link.next) (link as Link).reader.invalidate(state);
  }

  refresh(): void {}
}

/** A value derived from others, worked out when it is asked for. With a `queue` it is an effect, which asks itself. */
export class Computed<T> extends Signal<T> {
  /** Its links, in the order of reading, start at `later` and end at `last`. */
  later: Link | undefined = undefined;
  last: { later?: Link } = this;
  override state = STALE;

  constructor(
    private readonly compute: () => T,
    private readonly queue?: Queue,
  ) {
    super(undefined as T);
  }

  invalidate(state: number): void {
    const wasFresh = this.state === FRESH;
    this.state = Math.max(this.state, state);
    if (!wasFresh) return;
    this.queue?.add(this);
    this.touch(DOUBTFUL);
  }

  override refresh(): void {
    if (this.state === FRESH) return;
    for (let link = this.later; link && this.state === DOUBTFUL; link = link.later) link.source.refresh();
    const isStale = this.state === STALE;
    this.state = FRESH;
    if (!isStale) return;
    if (this.later) this.stop();
    try {
      const next = runAs(this, this.compute);
      if (next !== this.current) this.value = next;
    } catch (error) {
      // A value that could not be worked out is tried again when it is next asked for.
      if (!this.queue) this.state = STALE;
      throw error;
    }
  }

  /** Lets go of everything that it read, so that it neither runs again nor is kept alive by it. */
  stop(): void {
    for (let link = this.later; link; link = link.later) {
      link.previous.next = link.next;
      link.next.previous = link.previous;
    }
    this.later = undefined;
    this.last = this;
    this.state = FRESH;
  }
}

function runAs<T>(reader: Computed<unknown> | undefined, work: () => T): T {
  const outer = running;
  running = reader;
  try {
    return work();
  } finally {
    running = outer;
  }
}

/** Runs `work` without depending on what it reads. */
export const untracked = <T>(work: () => T): T => runAs(undefined, work);

/** Anything that must be stopped when its owner goes. */
export interface Stoppable {
  stop(): void;
}

/** Runs `work` now, and again from its queue whenever what it read has changed. */
export function effect(queue: Queue, work: () => void): Stoppable {
  const computed = new Computed(work, queue);
  computed.refresh();
  return computed;
}

/** Runs the waiting effects, including those that they set off. */
export function flush(queue: Queue): void {
  for (const waiting of queue) {
    queue.delete(waiting);
    waiting.refresh();
  }
}

/** Takes an item out of a list. False if it was not there. */
export function remove<T>(items: T[], item: T): boolean {
  const index = items.indexOf(item);
  return index >= 0 && !!items.splice(index, 1);
}

/** A list that can be depended on. It is truthy once anything has been added. */
export class Bag<T> extends Signal<T[] | undefined> {
  constructor() {
    super(undefined);
  }

  get items(): readonly T[] {
    return this.value ?? [];
  }

  /** Adds an item until the result is stopped. */
  add(item: T): Stoppable {
    if (this.current) this.current.push(item);
    else this.current = [item];
    this.touch();
    return { stop: () => remove(this.current!, item) && this.touch() };
  }
}
