const SHORTEST_PAUSE = 200;
const LONGEST_PAUSE = 800;
/** Slow work, such as writing a long file, holds up the next key. So it waits for more than a gap between two keys. */
const PAUSE_PER_WORK = 10;

/** Work that waits for a pause in typing. */
export class AfterPause {
  #timer: number | undefined;
  #pause = SHORTEST_PAUSE;

  constructor(private readonly work: () => void) {}

  /** Starts the wait again. */
  request(): void {
    this.cancel();
    this.#timer = setTimeout(() => this.flush(), this.#pause);
  }

  /** Does the work now, if it is waiting. */
  flush(): void {
    if (this.#timer === undefined) return;
    this.cancel();
    const start = performance.now();
    this.work();
    const pause = (performance.now() - start) * PAUSE_PER_WORK;
    this.#pause = Math.min(Math.max(pause, SHORTEST_PAUSE), LONGEST_PAUSE);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
