import { Signal } from "./signals.js";

/** One property of one object, and the value that it does not hold at present. */
type Swap = [target: object, key: PropertyKey, other: unknown];

/** The `run` of a change that only follows from the last step, however late it comes. */
export const AFTERMATH = {};

/** Applies swaps from the last to the first, and leaves them ready to be applied the other way. */
function replay(swaps: Swap[]): Swap[] {
  for (const swap of swaps.reverse()) {
    const [target, key, other] = swap;
    swap[2] = Reflect.get(target, key);
    Reflect.set(target, key, other);
  }
  return swaps;
}

/** Every change of state goes through here, so that undo, redo and recovery from a throw need no code of their own. */
export class History {
  #past: Swap[][] = [];
  #future: Swap[][] = [];
  #open?: Swap[];
  /** What the last step was typed into. More typing there joins that step. */
  #run: unknown;

  set<T extends object, Key extends keyof T>(target: T, key: Key, value: T[Key]): void {
    const old = target instanceof Signal ? target.current : target[key];
    if (old === value) return;
    this.#open?.push([target, key, old]);
    target[key] = value;
  }

  /** Runs `work` as one step, or not at all if it throws. */
  record(work: () => void, run?: unknown): void {
    const swaps: Swap[] = (this.#open = []);
    try {
      work();
    } catch (error) {
      replay(swaps);
      throw error;
    } finally {
      this.#open = undefined;
    }
    if (!swaps[0]) return;
    if (run === AFTERMATH || (run && run === this.#run)) for (const swap of swaps) this.#past.at(-1)?.push(swap);
    else {
      this.#past.push(swaps);
      this.#run = run;
      this.#future = [];
    }
  }

  /** Makes the next change a step of its own. */
  endRun(): void {
    this.#run = undefined;
  }

  /** Undoes or redoes one step. False if there is none. */
  travel(isBack: boolean): boolean {
    const swaps = (isBack ? this.#past : this.#future).pop();
    if (swaps) (isBack ? this.#future : this.#past).push(replay(swaps));
    this.endRun();
    return !!swaps;
  }

  clear(): void {
    this.#past = [];
    this.#future = [];
    this.endRun();
  }
}
