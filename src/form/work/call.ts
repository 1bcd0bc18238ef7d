// Calling the host's functions.
import { pathKeys } from "../../json/pointer.js";
import type { Json } from "../../json/value.js";
import { holds } from "../conditions/evaluate.js";
import { beside, nodesAt, type Context } from "../conditions/paths.js";
import type { FunctionContext } from "../options.js";
import { snapshot } from "../state/json-view.js";
import type { ValueNode } from "../state/node.js";

/** Calls a function by name. The caller comes to depend on whatever the function reads before its first `await`. */
export function call(
  name: string,
  node: ValueNode,
  more: Partial<FunctionContext> = {},
  from: Context = beside(node),
): unknown {
  const { options, root } = node.model;
  const context: FunctionContext = {
    // Never aborted. One that all calls shared would keep every listener that a function adds.
    get signal() {
      return new AbortController().signal;
    },
    get value() {
      return snapshot(node);
    },
    get path() {
      return node.path;
    },
    get data() {
      return root.value;
    },
    holds: (condition) => holds(condition, from),
    get(path) {
      const values = nodesAt(path, from).map(snapshot);
      return pathKeys(path).includes("*") ? values.filter((value): value is Json => value !== undefined) : values[0];
    },
  };
  return options.functions![name]!(Object.defineProperties(context, Object.getOwnPropertyDescriptors(more)));
}
