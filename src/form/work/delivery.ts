import { isThenable } from "../../json/promises.js";
import { guard } from "../../reactive/events.js";
import { Signal } from "../../reactive/signals.js";
import type { FormContext } from "../api.js";
import type { Model } from "../model.js";
import { snapshot } from "../state/json-view.js";

interface Attempt {
  state: FormContext["delivery"];
  /** The load whose data was sent. */
  load: number;
}

interface SendOptions {
  /** Called once every listener has succeeded, unless one came back with the server's errors. */
  onAccepted?(): void;
  /** Keeps a listener's rejection from the page's handlers of unhandled ones. */
  isQuiet?: boolean;
}

/** Hands valid data to the submit listeners, and hands them no more until those that are async have finished. */
export class Delivery {
  readonly #attempt = new Signal<Attempt | undefined>(undefined);
  #isReplaying = false;

  constructor(private model: Model) {}

  /** Serves the model that takes the place of its own. */
  moveTo(model: Model): void {
    const { state } = this;
    const attempt = this.#attempt.current;
    this.model = model;
    if (state) attempt!.load = model.loads;
    else this.#attempt.value = undefined;
  }

  /** Moves on from the step in view as if it had just been sent and accepted. */
  replay(): void {
    const { journey } = this.model.context;
    if (!journey?.shown || !journey.submits(journey.shown)) return;
    this.#isReplaying = true;
    try {
      journey.advance();
    } finally {
      this.#isReplaying = false;
    }
  }

  /** Data that was loaded since has not been sent at all. */
  get state(): FormContext["delivery"] {
    const attempt = this.#attempt.value;
    return attempt && attempt.load === this.model.loads ? attempt.state : undefined;
  }

  get isSending(): boolean {
    return this.state === "sending";
  }

  forgetFailure(): void {
    if (this.#attempt.current?.state === "failed") this.#attempt.value = undefined;
  }

  /** Validates, and tells the listeners if the data is valid. True if it told them. */
  send({ onAccepted, isQuiet }: SendOptions = {}): boolean {
    const { model } = this;
    if (this.#isReplaying) onAccepted?.();
    if (this.#isReplaying || this.isSending) return false;
    this.forgetFailure();
    model.noteSubmit();
    // Only the server can tell whether its errors still stand.
    model.errors.dropServerFaults();
    if (!model.validate()) return false;

    const listeners = model.listeners.listenersOf("submit");
    const calls = listeners.map((listener) => guard(() => ({ result: listener(snapshot(model.root)) })));
    const hasThrown = calls.includes(undefined);
    const promises = calls.map((call) => call?.result).filter(isThenable);
    // The steps that `onAccepted` would move are gone if the schema has changed since.
    const moveOn = onAccepted && (() => (this.model === model ? onAccepted() : this.replay()));
    if (!promises.length) {
      this.#finish(hasThrown, moveOn);
      return true;
    }

    const attempt = this.#show("sending");
    void Promise.allSettled(promises).then((results) => {
      const rejections = results.filter((result) => result.status === "rejected");
      // Waiting for a promise counts as handling it, which would hide the host's own errors from it.
      if (!isQuiet) for (const { reason } of rejections) void Promise.reject(reason);
      const isCurrent = this.isSending && this.#attempt.current === attempt;
      if (isCurrent) this.#finish(hasThrown || rejections.length > 0, moveOn);
    });
    return true;
  }

  #finish(hasFailed: boolean, onAccepted: SendOptions["onAccepted"]): void {
    const isRefused = this.model.errors.summary.length > 0;
    this.#show(hasFailed && !isRefused ? "failed" : undefined);
    if (!hasFailed && !isRefused) onAccepted?.();
  }

  #show(state: Attempt["state"]): Attempt | undefined {
    const attempt = state && { state, load: this.model.loads };
    this.#attempt.value = attempt;
    this.model.refresh();
    return attempt;
  }
}
