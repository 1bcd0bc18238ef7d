import { ensure } from "../../json/value.js";
import type { Field, Form } from "../../library/types.js";

/** A key for each row, by which a framework keeps its components when it moves. */
export class RowKeys {
  readonly #keys = new WeakMap<Field, number>();
  #count = 0;

  of(row: Field): number {
    return ensure(this.#keys, row, () => ++this.#count);
  }

  /** Hands the keys on to the rows that `work` puts in the place of today's. */
  across(form: Form, work: () => void): void {
    const keys = this.#count ? this.#within(form.field("")!) : [];
    work();
    for (const [path, key] of keys) {
      const row = form.field(path);
      if (row) this.#keys.set(row, key);
    }
  }

  #within(field: Field): [string, number][] {
    const key = this.#keys.get(field);
    // An object that is not in the data may be endless.
    const below = field.value === undefined && field.isBulky ? [] : field.children.flatMap((one) => this.#within(one));
    return key ? [[field.path, key], ...below] : below;
  }
}
