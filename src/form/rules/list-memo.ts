import { ensure } from "../../json/value.js";

/** Remembers a value for each list of objects, for as long as those objects last. */
export class ListMemo<Value> {
  #value: Value | undefined;
  #longer: WeakMap<object, ListMemo<Value>> | undefined;

  get(keys: readonly object[], make: () => Value): Value {
    let last = this as ListMemo<Value>;
    for (const key of keys) last = ensure((last.#longer ??= new WeakMap()), key, newMemo<Value>);
    return (last.#value ??= make());
  }
}

const newMemo = <Value>() => new ListMemo<Value>();
