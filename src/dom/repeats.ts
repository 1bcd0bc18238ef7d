// Which fields would only say again what an earlier row or entry has said.
import type { Field } from "../form/api.js";
import { ensure } from "../json/value.js";
import { Computed } from "../reactive/signals.js";

/** Shared by all the entries of a map, so that each need not go through the others. */
const firstEntries = new WeakMap<Field, Computed<Field | undefined>>();

const firstEntryOf = (map: Field): Field | undefined =>
  ensure(firstEntries, map, () => new Computed(() => map.entries.find(({ role }) => role === "entry"))).value;

/** Whether a field is, or is inside, a row or an entry other than the first. */
export function isRepeat(field: Field): boolean {
  const { parent, role } = field;
  if (!parent) return false;
  const isLater = role === "row" ? field.key !== 0 : role === "entry" && firstEntryOf(parent) !== field;
  return isLater || isRepeat(parent);
}
