// `{{path|name}}`: a value passed through one of the host's functions, which may be async.
import { isThenable, untilAborted } from "../../json/promises.js";
import { getOwn, toText, type Json } from "../../json/value.js";
import { memoize } from "../../schema/outline.js";
import type { Field } from "../field.js";
import { snapshot } from "../live-value.js";
import { fieldsAt, type Context } from "../paths.js";
import { Computed, Signal } from "../signals.js";
import { onAbandon } from "./abandon.js";
import { call } from "./call.js";
import { waitFor } from "./waiting.js";

/** The calls of each field's texts. Each has a signal of its own, so a late result can only reach a text that is gone. */
const callsOf = memoize((_: Field) => new Map<string, Computed<Signal<string>>>());

function start(path: string, name: string, context: Context, controller: AbortController): Signal<string> {
  const { signal } = controller;
  const { model } = context.field;
  const { say } = model.wording;
  const [source] = path ? fieldsAt(path, context) : [];
  const text = new Signal(say("loading"));
  const show = (result: unknown) => (text.value = toText((result as Json) ?? ""));
  const fail = (error: unknown) => {
    console.error(error);
    text.value = `(${say("notLoaded")})`;
  };
  try {
    const result = call(name, context.field, { value: source && snapshot(source), signal }, context);
    if (isThenable(result)) {
      const answered = Promise.resolve(result)
        .then(show)
        .catch((error: unknown) => signal.aborted || fail(error))
        .then(() => model.show());
      const release = onAbandon(model, () => controller.abort());
      waitFor(model, untilAborted(answered, signal).finally(release));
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
    return start(path, name, context, (controller = new AbortController()));
  });
}

export function callInPlaceholder(inner: string, context: Context): string | undefined {
  const { field, base } = context;
  const [path = "", name] = inner.split("|").map((part) => part.trim());
  if (!name || !getOwn(field.model.options.functions, name)) return;
  const calls = callsOf(field);
  // The same words mean something else in a field's own settings and in its layout.
  const key = `${field === base} ${inner}`;
  if (!calls.has(key)) calls.set(key, keepCalling(path, name, context));
  return calls.get(key)!.value.value;
}
