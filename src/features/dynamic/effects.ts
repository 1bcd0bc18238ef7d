// `x-form.effect`: a function that follows each edit of a field, and may set other values.
import { beside, startOf } from "../../form/conditions/paths.js";
import { ensureParents, prune } from "../../form/data-rules/presence.js";
import { snapshot } from "../../form/state/json-view.js";
import type { ValueNode } from "../../form/state/node.js";
import { writeJson } from "../../form/state/write.js";
import { call } from "../../form/work/call.js";
import { pathKeys } from "../../json/pointer.js";
import { isContainer, isEqual, type Json } from "../../json/value.js";
import { untracked } from "../../reactive/signals.js";
import type { Work } from "./task.js";
import { asJson } from "./values.js";

/** The node at a path, which need not be in the data yet. */
function targetOf(path: string, node: ValueNode): ValueNode | undefined {
  const step = (from: ValueNode | undefined, key: string) => {
    if (key === "." || key === "..") return key === "." ? from : from?.parent;
    return from?.content.type === "array" ? from.items.rowAt(key) : from?.member(key);
  };
  return pathKeys(path).reduce(step, startOf(path, beside(node)));
}

export function effectWork(name: string, node: ValueNode, isEditing: () => boolean): Work {
  /** The value when it was last looked at. Coming onto the form is no edit, and nor is the effect's own change. */
  let last: { value: Json | undefined } | undefined;
  return {
    ask(signal) {
      const before = last;
      last = { value: snapshot(node) };
      const isEdited = before && isEditing() && !isEqual(before.value, last.value);
      return isEdited ? untracked(() => call(name, node, { signal })) : undefined;
    },
    use(answer) {
      if (!isContainer(answer)) return;
      for (const [path, value] of Object.entries(answer)) {
        const target = targetOf(path, node);
        if (!target) throw new TypeError(`"${name}" sets "${path}", which is not a place in the data`);
        writeJson(target, asJson(value, target));
        if (value === undefined) prune(target.parent);
        else ensureParents(target);
      }
      last = { value: snapshot(node) };
    },
    isVital: () => false,
  };
}
