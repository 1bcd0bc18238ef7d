import { isTracking, Source } from "./signals.js";

/**
 * A few named values that can each be depended on, and that only a subclass can change. A value gets its signal when
 * something first depends on it, so state that nobody watches costs next to nothing.
 */
export class Store<Values extends object> {
  #sources: Partial<Record<keyof Values, Source>> | undefined = undefined;

  /** `current` is for reading without depending on it. */
  constructor(readonly current: Readonly<Values>) {}

  protected read<Key extends keyof Values>(key: Key): Values[Key] {
    if (isTracking()) {
      this.#sources ??= {};
      (this.#sources[key] ??= new Source()).track();
    }
    return this.current[key];
  }

  protected write<Key extends keyof Values>(key: Key, value: Values[Key]): void {
    if (this.current[key] === value) return;
    this.willChange(key);
    (this.current as Values)[key] = value;
    this.#sources?.[key]?.notify();
  }

  /** Called before a value changes, whoever changes it. */
  protected willChange(_key: keyof Values): void {}
}
