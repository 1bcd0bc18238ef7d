import { Signal } from "./signals.js";

/** A state, and the value that it does not hold at present. */
type Swap = [state: State<unknown>, other: unknown];

/** The step that is being recorded. */
let open: Swap[] | undefined;

/** A signal whose changes are recorded, so that undo, redo and recovery from a throw need no code of their own. */
export class State<T> extends Signal<T> {
  override changing(): void {
    open?.push([this, this.current]);
  }
}

/** The `run` of a change that only follows from the last step, however late it comes. */
export const AFTERMATH = 1;

/** Applies swaps from the last to the first, and leaves them ready to be applied the other way. */
function replay(swaps: Swap[]): Swap[] {
  for (const swap of swaps.reverse()) [swap[1], swap[0].value] = [swap[0].current, swap[1]];
  return swaps;
}

/** The steps that can be undone and redone. */
export class History {
  #past: Swap[][] = [];
  #future: Swap[][] = [];
  /** What the last step was typed into. More typing there joins that step. */
  run: unknown;

  /** Runs `work` as one step, or not at all if it throws. */
  record(work: () => void, run?: unknown): void {
    const outer = open;
    const swaps: Swap[] = (open = []);
    try {
      work();
    } catch (error) {
      open = undefined;
      replay(swaps);
      throw error;
    } finally {
      open = outer;
    }
    if (run === AFTERMATH || (run && run === this.run)) for (const swap of swaps) this.#past.at(-1)?.push(swap);
    else if (swaps[0]) {
      this.#past.push(swaps);
      this.run = run;
      this.#future = [];
    }
  }

  /** Undoes or redoes one step. False if there is none. */
  travel(isBack: boolean): boolean {
    const [from, to] = isBack ? [this.#past, this.#future] : [this.#future, this.#past];
    this.run = undefined;
    return !!from[0] && !!to.push(replay(from.pop()!));
  }
}
