// `x-form.effect`: a function that follows each edit of a field, and may set other values.
import { copyJson } from "../../json/copy.js";
import { pathKeys } from "../../json/pointer.js";
import { isContainer, isEqual, type Json } from "../../json/value.js";
import type { Field } from "../field.js";
import { snapshot } from "../live-value.js";
import type { Model } from "../model.js";
import { ensureParents, prune } from "../presence.js";
import { untracked } from "../signals.js";
import { write } from "../write.js";
import { call } from "./call.js";
import type { Work } from "./task.js";

const shownLoads = new WeakMap<Model, number>();

/** Notes that the latest load is over. */
export const noteShown = (model: Model): void => void shownLoads.set(model, model.loads.current);

/** A load that fills in defaults counts as editing for the data rules, but nobody has edited anything. */
const isEditing = (model: Model): boolean => model.isEditing && shownLoads.get(model) === model.loads.current;

/** The field at a path, which need not be in the data yet. */
function targetOf(path: string, field: Field): Field | undefined {
  const keys = pathKeys(path);
  const start = path.startsWith("/") ? field.model.root : keys[0] === "." ? field : (field.parent ?? field);
  const step = (from: Field | undefined, key: string) => {
    if (key === "." || key === "..") return key === "." ? from : from?.parent;
    return from?.contentType === "array" ? from.rowAt(key) : from?.member(key);
  };
  return keys.reduce(step, start);
}

export function effectWork(name: string, field: Field): Work<unknown> {
  /** The value when it was last looked at. Coming onto the form is no edit, and nor is the effect's own change. */
  let last: { value: Json | undefined } | undefined;
  return {
    ask(signal) {
      const before = last;
      last = { value: snapshot(field) };
      const isEdited = before && isEditing(field.model) && !isEqual(before.value, last.value);
      return isEdited ? untracked(() => call(name, field, { signal })) : undefined;
    },
    use(answer) {
      if (!isContainer(answer)) return;
      for (const [path, value] of Object.entries(answer)) {
        const target = targetOf(path, field);
        if (!target) throw new TypeError(`"${name}" sets "${path}", which is not a place in the data`);
        write(target, copyJson(value, field.model.limits, target.path));
        if (value === undefined) prune(target.parent);
        else ensureParents(target);
      }
      last = { value: snapshot(field) };
    },
    isVital: () => false,
  };
}
