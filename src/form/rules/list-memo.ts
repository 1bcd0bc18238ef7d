import { ensure } from "../../json/value.js";

/** Remembers a value for each list of objects, for as long as those objects last. */
export class ListMemo<Value> {
  #value: Value | undefined;
  #longer: WeakMap<object, ListMemo<Value>> | undefined;

  get(keys: readonly object[], make: () => Value): Value {
    const last = keys.reduce<ListMemo<Value>>(
      (memo, key) => ensure((memo.#longer ??= new WeakMap()), key, () => new ListMemo<Value>()),
      this,
    );
    return (last.#value ??= make());
  }
}
