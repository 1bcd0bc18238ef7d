// `{{path|name}}`: a value passed through one of the host's functions, which may be async.
import { nodesAt, type Context } from "../../form/conditions/paths.js";
import { snapshot } from "../../form/state/json-view.js";
import type { ValueNode } from "../../form/state/node.js";
import { call } from "../../form/work/call.js";
import { isThenable, untilAborted } from "../../json/promises.js";
import { ensure, getOwn, toText, type Json } from "../../json/value.js";
import { Computed, Signal } from "../../reactive/signals.js";
import { memoize } from "../../schema/outline.js";

function start(path: string, name: string, context: Context, controller: AbortController): Signal<string> {
  const { signal } = controller;
  const { model } = context.node;
  const { say } = model.wording;
  const [source] = path ? nodesAt(path, context) : [];
  const text = new Signal(say("loading"));
  const show = (result: unknown) => (text.value = toText((result as Json) ?? ""));
  const fail = (error: unknown) => {
    console.error(error);
    text.value = `(${say("notLoaded")})`;
  };
  try {
    const result = call(name, context.node, { value: source && snapshot(source), signal }, context);
    if (isThenable(result)) {
      const answered = Promise.resolve(result)
        .then(show)
        .catch((error: unknown) => signal.aborted || fail(error))
        .then(() => model.refresh());
      const release = model.work.onAbandon(() => controller.abort());
      model.work.add(untilAborted(answered, signal).finally(release));
    } else show(result);
  } catch (error) {
    fail(error);
  }
  return text;
}

/** The text of one placeholder, asked for again when anything that the function read changes. */
function keepCalling(path: string, name: string, context: Context): Computed<Signal<string>> {
  let controller: AbortController | undefined;
  return new Computed(() => {
    controller?.abort();
    controller = new AbortController();
    return start(path, name, context, controller);
  });
}

/** The placeholders of one form that call a function. */
export class Placeholders {
  /** The calls of each node's texts. Each has a signal of its own, so a late result can only reach a text that is gone. */
  readonly #callsOf = memoize((_: ValueNode) => new Map<string, Computed<Signal<string>>>());

  textFor(inner: string, context: Context): string | undefined {
    const { node, base } = context;
    const [path = "", name] = inner.split("|").map((word) => word.trim());
    if (!name || !getOwn(node.model.options.functions, name)) return;
    // The same words mean something else in a node's own settings and in its layout.
    const key = `${node === base} ${inner}`;
    return ensure(this.#callsOf(node), key, () => keepCalling(path, name, context)).value.value;
  }
}
