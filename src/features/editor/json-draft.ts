import type { Field } from "../../form/api.js";
import { Signal } from "../../reactive/signals.js";
import { applyText, type Mistake, type Secrets } from "./json-text.js";

/** JSON that has been typed for a field and not yet taken. It outlasts its box, which a search or a fold may take down. */
export class JsonDraft {
  readonly text = new Signal<string | undefined>(undefined);
  secrets: Secrets = new Map();
  #withdraw: (() => void) | undefined;

  constructor(private readonly field: Field) {}

  /** Makes it the field's value. A mistake becomes the field's error, so that nothing is submitted without it. */
  apply(): Mistake | undefined {
    const { field } = this;
    const text = this.text.current;
    if (text === undefined) return;
    const mistake = applyText(field, text, this.secrets);
    if (!mistake) return void this.discard();
    const message = field.context.say(mistake.problem, { ...mistake });
    const earlier = this.#withdraw;
    this.#withdraw = field.refuse(mistake.detail ? `${message} (${mistake.detail})` : message);
    earlier?.();
    return mistake;
  }

  discard(): void {
    this.text.value = undefined;
    this.#withdraw?.();
    this.#withdraw = undefined;
    this.field.context.refresh();
  }
}
