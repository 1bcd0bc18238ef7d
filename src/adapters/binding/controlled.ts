// Keeps a form to the `value` that its parent gives. A parent that refuses a change says nothing, and nor at first
// does one that is late, so they are told apart by how this parent has answered before.
import { isEqual, type Json } from "../../json/value.js";
import type { Form } from "../../library/types.js";
import { MAX_ECHOES } from "./changes.js";
import { correct, differences } from "./correct.js";

/** How many milliseconds after the last edit a parent's silence is a refusal, on top of twice its longest delay. */
const PATIENCE = 1000;
const LONGEST_DELAY = 2500;

const parse = (text: string | undefined): Json | undefined => (text === undefined ? undefined : JSON.parse(text));
const overlap = (a: string, b: string): boolean => `${a}/`.startsWith(`${b}/`) || `${b}/`.startsWith(`${a}/`);

export class Controlled {
  /** True while the form is being given the parent's own data, which is no news to the parent. */
  isCorrecting = false;
  /** The value as last given. It is kept as text, since the parent may change it in place. */
  #given: string | undefined;
  /** That value with the schema's defaults, if it was loaded. A refusal must not take those away. */
  #loaded: Json | undefined;
  /** What the parent was told, and may yet hand back. */
  #told: { data: unknown; time: number }[] = [];
  #pace: "prompt" | "late" | undefined;
  #delay = 0;
  /** True from an edit until the render that follows it. */
  #isJustEdited = false;
  /** Runs while an edit is unanswered. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Ends the wait of a submit for the parent's answer. */
  #release: ((isEnforced: boolean) => void) | undefined;

  constructor(
    private readonly form: Form,
    value: unknown,
  ) {
    this.#given = JSON.stringify(value);
  }

  /** Call it when the form has been started with the given value. */
  noteLoad(): void {
    if (this.#given !== undefined) this.#loaded = this.form.getData();
  }

  /** Call it when the parent is told of an edit. */
  noteEdit(data: unknown): void {
    if (this.#told.push({ data, time: Date.now() }) > MAX_ECHOES) this.#told.shift();
    this.#isJustEdited = this.#given !== undefined;
    this.#stopTimer();
    this.#timer = setTimeout(() => this.#enforce(), PATIENCE + 2 * this.#delay);
  }

  /** Call it after the render that follows an edit. */
  noteRender(): void {
    if (this.#isJustEdited && this.#pace === "prompt") this.#enforce();
    this.#isJustEdited = false;
  }

  receive(value: unknown): void {
    const [before, text] = [this.#given, JSON.stringify(value)];
    if (text === before) return;
    this.#given = text;
    this.#loaded = undefined;
    // Most parents hand back the very object that they were told, which spares reading it on each keystroke.
    const isLatest = this.#told.length === 1 && this.#told[0]!.data === value;
    const data = isLatest ? (value as Json) : parse(text);
    const echo = isLatest ? 0 : this.#told.findIndex((told) => isEqual(told.data as Json, data));
    const isNewest = this.#told.length === 1 || echo === this.#told.length - 1;
    // A parent may answer with a changed value, which is no echo. From a late one, that may be an older answer.
    const isAnswer = this.#pace === "prompt" || (isNewest && (echo >= 0 || this.#pace !== "late"));
    if (this.#isJustEdited && isAnswer) {
      this.#pace ??= "prompt";
      this.#told = [];
      return this.#enforce();
    }
    if (echo < 0) this.#release?.(false);
    if (echo >= 0) {
      // The first value of a form that began without one says nothing of the parent's pace.
      if (before !== undefined) this.#pace = "late";
      this.#delay = Math.min(LONGEST_DELAY, Math.max(this.#delay, Date.now() - this.#told[echo]!.time));
      this.#told = this.#told.slice(echo + 1);
      if (!this.#timer || !this.#told.length) this.#enforce();
    } else if (this.#timer && before !== undefined && text !== undefined) {
      this.#takeAroundEdits(parse(before), data);
    } else {
      this.stop();
      this.#told = [];
      if (text === undefined || !isEqual(data, this.form.getData())) this.form.setData(data);
      this.noteLoad();
    }
  }

  /**
   * If the form shows an edit that the parent may yet refuse, waits for its answer. That gives true if the form was
   * then made to agree with the parent, and false if the parent went on to something else.
   */
  awaitAnswer(): Promise<boolean> | undefined {
    if (!this.#timer || this.#given === undefined || !this.#disagreements().length) return;
    return new Promise((resolve) => (this.#release = resolve));
  }

  stop(): void {
    this.#stopTimer();
    this.#release?.(false);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** The parent may not have seen the latest keystrokes yet, so what it says of their places has to wait. */
  #takeAroundEdits(before: Json | undefined, data: Json | undefined): void {
    const edited = differences(before, this.form.getData());
    this.#correct(differences(before, data).filter(([path]) => !edited.some(([own]) => overlap(own, path))));
  }

  #disagreements(): [string, Json | undefined][] {
    const shown = this.form.getData();
    // They nearly always agree, and comparing text is the quickest way to see that.
    if (this.#loaded === undefined && JSON.stringify(shown) === this.#given) return [];
    return differences(shown, this.#loaded ?? parse(this.#given));
  }

  #enforce(): void {
    this.#stopTimer();
    this.#isJustEdited = false;
    if (this.#given !== undefined) this.#correct(this.#disagreements());
    this.#release?.(true);
  }

  #correct(changes: [string, Json | undefined][]): void {
    this.isCorrecting = true;
    try {
      correct(this.form, changes);
    } finally {
      this.isCorrecting = false;
    }
  }
}
