// Calling the host's functions.
import { pathKeys } from "../../json/pointer.js";
import type { Json } from "../../json/value.js";
import { holds } from "../conditions/evaluate.js";
import type { Field } from "../field.js";
import { snapshot } from "../live-value.js";
import type { FunctionContext } from "../options.js";
import { beside, fieldsAt, type Context } from "../paths.js";

/** Calls a function by name. The caller comes to depend on whatever the function reads before its first `await`. */
export function call(
  name: string,
  field: Field,
  more: Partial<FunctionContext> = {},
  from: Context = beside(field),
): unknown {
  const { options, root } = field.model;
  const context: FunctionContext = {
    // Never aborted. One that all calls shared would keep every listener that a function adds.
    get signal() {
      return new AbortController().signal;
    },
    get value() {
      return snapshot(field);
    },
    get path() {
      return field.path;
    },
    get data() {
      return root.value;
    },
    holds: (condition) => holds(condition, from),
    get(path) {
      const values = fieldsAt(path, from).map(snapshot);
      return pathKeys(path).includes("*") ? values.filter((value): value is Json => value !== undefined) : values[0];
    },
  };
  return options.functions![name]!(Object.defineProperties(context, Object.getOwnPropertyDescriptors(more)));
}
