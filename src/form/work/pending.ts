/** Work that a form has to wait for, and that ends with the form. */
export class PendingWork {
  #isAbandoned = false;
  readonly #blocking = new Set<Promise<unknown>>();
  /** Work that has no bearing on the data, and so does not hold up a submit. */
  readonly #background = new Set<Promise<unknown>>();
  readonly #stops = new Set<() => void>();

  /** Whether the form has been destroyed or has started over. It then starts no more work by itself. */
  get isAbandoned(): boolean {
    return this.#isAbandoned;
  }

  /** Whether a submit has to wait. */
  get isBlocking(): boolean {
    return this.#blocking.size > 0;
  }

  /** Waits for some work, however it ends. */
  add(work: Promise<unknown>, { background = false } = {}): void {
    const pending = background ? this.#background : this.#blocking;
    const done: Promise<unknown> = work.catch(() => {}).then(() => pending.delete(done));
    pending.add(done);
  }

  /** Resolves once a submit need not wait. */
  async unblocked(): Promise<void> {
    while (this.isBlocking) await Promise.all(this.#blocking);
  }

  async settled(): Promise<void> {
    while (this.isBlocking || this.#background.size) await Promise.all([...this.#blocking, ...this.#background]);
  }

  /** Calls `stop` if the form is abandoned, until the result is called. */
  onAbandon(stop: () => void): () => void {
    this.#stops.add(stop);
    return () => void this.#stops.delete(stop);
  }

  /** Stops all that is under way. The data can still be read, and a later edit may start new work. */
  abandon(): void {
    this.#isAbandoned = true;
    for (const stop of [...this.#stops]) if (this.#stops.delete(stop)) stop();
  }
}
