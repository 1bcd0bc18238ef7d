// Whatever an edit can change is recorded, so that undo, redo and recovery from a throw need no code of their own.
import { Store } from "./store.js";

/** One change. Reversing it a second time makes it again. */
interface Change {
  reverse(): void;
}

/** The step that is being recorded. */
let openStep: Change[] | undefined;

/** Adds a change to the step that is being recorded, if there is one. */
export function recordChange(change: Change): void {
  openStep?.push(change);
}

/** A store whose changes are recorded. */
export class RecordedStore<Values extends object> extends Store<Values> {
  protected override write<Key extends keyof Values>(key: Key, value: Values[Key]): void {
    if (openStep && this.current[key] !== value) this.#record(key);
    super.write(key, value);
  }

  #record(key: keyof Values): void {
    let other = this.current[key];
    recordChange({
      reverse: () => {
        const replaced = this.current[key];
        super.write(key, other);
        other = replaced;
      },
    });
  }
}

/** Reverses changes from the last to the first, and leaves them in the order for going the other way. */
function reverseAll(changes: Change[]): Change[] {
  for (const change of changes.reverse()) change.reverse();
  return changes;
}

export interface StepOptions {
  /** What is being typed into. Steps in a row with the same one are undone together. */
  typingIn?: object;
  /** It only follows from the last step, however late it comes, and so joins that step. */
  isFollowUp?: boolean;
  /** Nothing is recorded, because nothing would be kept after a throw. */
  isUnrecorded?: boolean;
}

/** The steps that can be undone and redone. */
export class History {
  #past: Change[][] = [];
  #future: Change[][] = [];
  #typingIn: object | undefined;

  /** Runs `work` as one step, or not at all if it throws. */
  record(work: () => void, { typingIn, isFollowUp, isUnrecorded }: StepOptions = {}): void {
    const outer = openStep;
    const changes: Change[] = [];
    openStep = isUnrecorded ? undefined : changes;
    try {
      work();
    } catch (error) {
      openStep = undefined;
      reverseAll(changes);
      throw error;
    } finally {
      openStep = outer;
    }
    if (isFollowUp || (typingIn && this.isTypingIn(typingIn))) {
      for (const change of changes) this.#past.at(-1)?.push(change);
    } else if (changes.length) {
      this.#past.push(changes);
      this.#future = [];
      this.#typingIn = typingIn;
    }
  }

  /** Whether more typing there would join the last step. */
  isTypingIn(target: object): boolean {
    return this.#typingIn === target;
  }

  endTypingIn(target: object): void {
    if (this.isTypingIn(target)) this.#typingIn = undefined;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** False if there is no step to undo. */
  undo(): boolean {
    return this.#move(this.#past, this.#future);
  }

  redo(): boolean {
    return this.#move(this.#future, this.#past);
  }

  clear(): void {
    this.#past = [];
    this.#future = [];
    this.#typingIn = undefined;
  }

  #move(from: Change[][], to: Change[][]): boolean {
    this.#typingIn = undefined;
    const step = from.pop();
    if (step) to.push(reverseAll(step));
    return step !== undefined;
  }
}
