// Ends the work that is under way for a form which has been destroyed or has started over.
import { memoize } from "../../schema/outline.js";
import type { Model } from "../model.js";

const stopsOf = memoize((_: Model) => new Set<() => void>());
const abandoned = new WeakSet<Model>();

/** Calls `stop` if the model is abandoned, until the result is called. */
export function onAbandon(model: Model, stop: () => void): () => void {
  const stops = stopsOf(model).add(stop);
  return () => void stops.delete(stop);
}

/** Stops all that is under way. The data can still be read, and a later edit may start new work. */
export function abandon(model: Model): void {
  const stops = stopsOf(model);
  abandoned.add(model);
  for (const stop of [...stops]) if (stops.delete(stop)) stop();
}

/** Whether a model should start no more work by itself. */
export const isAbandoned = (model: Model): boolean => abandoned.has(model);
