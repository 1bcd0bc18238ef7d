// Work that a form has to wait for before it can be judged.
import { memoize } from "../../schema/outline.js";
import type { Fault } from "../../schema/schema.js";
import type { ModelHooks } from "../extension.js";
import type { Field } from "../field.js";
import type { Model } from "../model.js";
import { Bag } from "../signals.js";

/** Faults from work that is done outside the schema: an upload under way, or the answer of an async check. */
export const holdupsOf = memoize((_: Field) => new Bag<Fault>());

export const pendingOf = memoize((_: Model) => new Set<Promise<unknown>>());

/** Work that has no bearing on the data, and so does not hold up a submit. */
const backgroundOf = memoize((_: Model) => new Set<Promise<unknown>>());

/** Makes `settled` wait for some work, however it ends. */
export function waitFor(model: Model, work: Promise<unknown>, pending = pendingOf(model)): void {
  const done: Promise<unknown> = work.catch(() => {}).then(() => pending.delete(done));
  pending.add(done);
}

export async function settled(model: Model): Promise<void> {
  const pending = pendingOf(model);
  while (pending.size) await Promise.all(pending);
}

export const waitingHooks: ModelHooks = {
  async settled(model) {
    const all = () => [...pendingOf(model), ...backgroundOf(model)];
    while (all()[0]) await Promise.all(all());
  },
  holdups(field) {
    const { items } = holdupsOf(field);
    return items[0] && items;
  },
  waitFor(field, work, isBackground) {
    if (isBackground) return waitFor(field.model, work, backgroundOf(field.model));
    const holdup = holdupsOf(field).add({ keyword: "pending", params: {} });
    const release = () => {
      holdup.stop();
      field.model.show();
    };
    waitFor(field.model, work.finally(release));
  },
};
