// A view of the form that a framework can subscribe to: the same object until something in it changes.
import type { Binding } from "./binding.js";
import type { FormStatus } from "./types.js";

export interface View<State> {
  read(): State;
  /** What the state's functions are bound to, which its content does not show. */
  subject?(): unknown;
  /** A member that costs as much as all the data below it, and so is followed only once someone has read it. */
  costly?: { name: keyof State; read(): unknown };
  /** For what the form's watchers are not told of. */
  isPolled?: boolean;
}

export class Store<State extends object> {
  #state: State | undefined;
  #content = "";
  #subject: unknown;
  #costly: { text: string | undefined } | undefined;
  readonly #listeners = new Set<() => void>();
  #stops: (() => void)[] = [];

  constructor(
    private readonly binding: Binding,
    private readonly view: View<State>,
  ) {}

  readonly get = (): State => {
    if (!this.#listeners.size) this.#refresh();
    return this.#state!;
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    this.binding.renewals.add(this.#watch);
    this.#watch();
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size) return;
      this.binding.renewals.delete(this.#watch);
      this.#stop();
    };
  };

  readonly #watch = (): void => {
    const { context } = this.binding;
    const check = () => {
      if (this.#refresh()) for (const listener of [...this.#listeners]) listener();
    };
    this.#stop();
    this.#stops = [context.watch(check), ...(this.view.isPolled ? [context.on("update", check)] : [])];
  };

  #stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** Returns whether there is a new state. */
  #refresh(): boolean {
    const { read, subject, costly } = this.view;
    const state = read();
    const content = JSON.stringify({ ...state, api: undefined });
    const text = this.#costly && JSON.stringify(costly!.read());
    if (content === this.#content && subject?.() === this.#subject && text === this.#costly?.text) return false;
    [this.#state, this.#content, this.#subject] = [state, content, subject?.()];
    this.#costly &&= { text };
    if (costly) {
      let held: { value: unknown } | undefined;
      const get = () => (held ??= { value: this.#readCostly() }).value;
      Object.defineProperty(state, costly.name, { get, enumerable: true });
    }
    return true;
  }

  #readCostly(): unknown {
    if (!this.#costly) {
      this.#costly = { text: JSON.stringify(this.view.costly!.read()) };
      // This is in the middle of a render, which must not start another.
      queueMicrotask(() => this.#listeners.size && this.#watch());
    }
    const { text } = this.#costly;
    return text && JSON.parse(text);
  }
}

export function statusStore(binding: Binding): Store<FormStatus> {
  const { form } = binding;
  const read = (): FormStatus => {
    const { delivery, summary } = binding.context;
    return {
      isDirty: false,
      sending: delivery === "sending",
      failed: delivery === "failed",
      summary: summary.map(({ path, summaryError: message }) => ({ path, message })).filter(({ message }) => message),
      step: form.getStep(),
    };
  };
  return new Store(binding, { read, costly: { name: "isDirty", read: () => form.isDirty() }, isPolled: true });
}
