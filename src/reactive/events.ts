import { FormloomError } from "../json/error.js";

/** Runs the host's code. If it throws, the page's error handlers hear of it and the form carries on. */
export function guard<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    ((globalThis as { reportError?: (error: unknown) => void }).reportError ?? console.error)(error);
  }
}

/** Listeners, by the name of their event. */
export class Events<Listeners> {
  readonly #listeners: Map<keyof Listeners, Set<unknown>>;

  constructor(...types: (keyof Listeners)[]) {
    this.#listeners = new Map(types.map((type) => [type, new Set()]));
  }

  /** Returns the function that unsubscribes. */
  on<Type extends keyof Listeners>(type: Type, listener: Listeners[Type]): () => void {
    const listeners = this.#listeners.get(type);
    if (!listeners) throw new FormloomError(`unknown event "${String(type)}"`);
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  listenersOf<Type extends keyof Listeners>(type: Type): Listeners[Type][] {
    return [...this.#listeners.get(type)!] as Listeners[Type][];
  }

  /** Has `call` call each listener, so that each can get arguments of its own. One that throws stops no other. */
  emit<Type extends keyof Listeners>(type: Type, call: (listener: Listeners[Type]) => void): void {
    for (const listener of this.listenersOf(type)) guard(() => call(listener));
  }

  clear(): void {
    for (const listeners of this.#listeners.values()) listeners.clear();
  }
}
