import type { Field } from "../../library/types.js";

/** Tells fields that their controls were left. An error that appeared during a press would move what is being pressed. */
export class Leaving {
  readonly #due: Field[] = [];
  #listening: AbortController | undefined;
  #isPressed = false;
  #isIgnoring = false;

  start(): void {
    const options = { signal: (this.#listening = new AbortController()).signal, capture: true };
    const release = () => {
      this.#isPressed = false;
      if (this.#due.length) setTimeout(() => this.#tell());
    };
    document.addEventListener("mousedown", () => (this.#isPressed = true), options);
    for (const type of ["mouseup", "dragend", "keydown"]) document.addEventListener(type, release, options);
  }

  stop(): void {
    this.#listening?.abort();
  }

  leave(field: Field): void {
    if (this.#isIgnoring) return;
    this.#due.push(field);
    if (!this.#isPressed) queueMicrotask(() => this.#tell());
  }

  /** A control that is moved loses focus, though nobody has left it. */
  ignoring(work: () => void): void {
    this.#isIgnoring = true;
    try {
      work();
    } finally {
      this.#isIgnoring = false;
    }
  }

  #tell(): void {
    for (const field of this.#due.splice(0)) field.leave();
  }
}
