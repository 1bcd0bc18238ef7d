const TYPING_PAUSE = 200;

/** Work that waits for a pause in typing. */
export class AfterPause {
  #timer: number | undefined;

  constructor(private readonly work: () => void) {}

  /** Starts the wait again. */
  request(): void {
    this.cancel();
    this.#timer = setTimeout(() => this.flush(), TYPING_PAUSE);
  }

  /** Does the work now, if it is waiting. */
  flush(): void {
    if (this.#timer === undefined) return;
    this.cancel();
    this.work();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
