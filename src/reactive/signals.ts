// Dependency tracking. Whatever is computed from the data notes what it read, and runs again only when that changes.
// This is how an edit costs what it changes, in the model and on the page alike.

const FRESH = 0;
/** Something that it depends on indirectly has changed, which may turn out not to matter. */
const DOUBTFUL = 1;
const STALE = 2;

/** Work that is waiting to be brought up to date. */
export type Queue = Set<{ refresh(): void }>;

/** What decides which subschemas apply runs first, and what shows the result runs last. */
export const STRUCTURE: Queue = new Set();
export const DISPLAY: Queue = new Set();

let running: Computed<unknown> | undefined;

/** Whether what is read now becomes a dependency. If not, there is no need to make a signal for it. */
export const isTracking = (): boolean => running !== undefined;

/** A place in the ring of a source's readers. A ring adds and removes in constant time, in a fraction of a Set's memory. */
interface Ring {
  next: Ring;
  previous: Ring;
}

/** That `reader` has read `source`. */
interface Link extends Ring {
  source: Source;
  reader: Computed<unknown>;
  /** The reader's next link. */
  later: Link | undefined;
}

/** Something that can be depended on. */
export class Source implements Ring {
  next: Ring = this;
  previous: Ring = this;

  /** Makes whatever is running depend on it. */
  track(): void {
    const { previous } = this;
    // Only the latest reader is looked at. A second link does no harm.
    if (!running || (previous as Link).reader === running) return;
    const link: Link = { source: this, reader: running, previous, next: this, later: undefined };
    previous.next = link;
    this.previous = link;
    running.last.later = link;
    running.last = link;
  }

  /** Tells its readers that it has changed, or may have. */
  notify(state = STALE): void {
    for (let link = this.next; link !== this; link = link.next) (link as Link).reader.invalidate(state);
  }

  /** Only a `Computed` can be out of date. */
  refresh(): void {}
}

/** A value that remembers who read it. */
export class Signal<T> extends Source {
  /** `current` is for reading without depending on it. */
  constructor(public current: T) {
    super();
  }

  get value(): T {
    this.track();
    return this.current;
  }

  set value(next: T) {
    if (next === this.current) return;
    this.current = next;
    this.notify();
  }
}

/** A value derived from others, worked out when it is asked for. With a `queue` it is an effect, which asks itself. */
export class Computed<T> extends Source {
  /** The last result, for reading without depending on it. */
  current: T | undefined = undefined;
  /** Its links, in the order of reading, start at `later` and end at `last`. */
  later: Link | undefined = undefined;
  last: { later: Link | undefined } = this;
  #state = STALE;

  constructor(
    private readonly compute: () => T,
    private readonly queue?: Queue,
  ) {
    super();
  }

  get value(): T {
    this.refresh();
    this.track();
    return this.current as T;
  }

  invalidate(state = STALE): void {
    const wasFresh = this.#state === FRESH;
    this.#state = Math.max(this.#state, state);
    if (!wasFresh) return;
    this.queue?.add(this);
    this.notify(DOUBTFUL);
  }

  override refresh(): void {
    if (this.#state === FRESH) return;
    for (let link = this.later; link && this.#state === DOUBTFUL; link = link.later) link.source.refresh();
    const isStale = this.#state === STALE;
    this.#state = FRESH;
    if (!isStale) return;
    this.stop();
    try {
      const next = runAs(this, this.compute);
      if (next === this.current) return;
      this.current = next;
      this.notify();
    } catch (error) {
      // A value that could not be worked out is tried again when it is next asked for.
      if (!this.queue) this.#state = STALE;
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
    this.#state = FRESH;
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
export function effect(queue: Queue, work: () => void): Computed<void> {
  const computed = new Computed(work, queue);
  computed.refresh();
  return computed;
}

/** Runs the waiting work, including any that it sets off. */
export function flush(queue: Queue): void {
  for (const waiting of queue) {
    queue.delete(waiting);
    waiting.refresh();
  }
}
