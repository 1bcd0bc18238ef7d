// Puts `schemaResolver` behind Formloom's dynamic schemas, which ask for each field by itself.
import { isObject } from "../../json/value.js";
import type { FunctionContext, Json } from "../../library/types.js";
import { asLoaded, saysRequired } from "./keywords.js";
import { concreteId, follow, isRepeated, type Place } from "./places.js";
import type { Dependent, Translator } from "./translate.js";
import type { Instance, Library, Source } from "./types.js";

/** One call to the resolver. The fields that depend on the same control share it. */
interface Call {
  value: string | undefined;
  /** The ids that it asked for, and that have not yet come for their answer. */
  unserved: Set<string>;
  answer: Source | Promise<Source>;
}

/** What resolving needs from its form. */
export interface ResolverHost {
  library: Library;
  instance: Instance;
  translator: Translator;
  prune(data: Json | undefined): Json;
  setValue(path: string, value: Json): void;
  controlAt(path: string): Element | undefined;
}

/** Returns what makes the function that resolves one place. */
export function resolvers(host: () => ResolverHost): (dependent: Dependent) => (context: FunctionContext) => unknown {
  const calls = new Map<string, Call>();
  /** By path: ends when a field that has no schema yet has been given one. */
  const awaited = new Map<string, Promise<unknown>>();

  function callResolver(ids: string[], data: Json | undefined, element: Element | undefined): Call["answer"] {
    const { library, instance, prune } = host();
    let answer: Source | undefined;
    let deliver: (answer: Source) => void;
    const promise = new Promise<Source>((resolve) => (deliver = resolve));
    library.onResolutionStarted(element);
    instance.schemaResolver!(ids, prune(data), (schemas) => {
      // Spreading also takes the string keys of an array.
      deliver((answer = { ...schemas }));
      // A task later, when the answer has been drawn.
      setTimeout(() => library.onResolutionFinished(element));
    });
    return answer ?? promise;
  }

  /** The answer to a change in the dependency at `index`. Without one, the field depends on nothing that changes. */
  function answerFor({ place, peers, paths }: Dependent, context: FunctionContext, index: number): Call["answer"] {
    const id = concreteId(place, context.path);
    const path = paths[index];
    const source = path === undefined ? undefined : follow(context.path, path);
    const value = path && JSON.stringify(context.get(path));
    const key = `${source}`;
    const shared = calls.get(key);
    if (shared && shared.value === value && shared.unserved.delete(id)) return shared.answer;

    const hasSameCause = ({ dependsOn, source }: Place) =>
      path === undefined
        ? !dependsOn![0] && !source.$ref && !place.source.$ref
        : dependsOn!.includes(place.dependsOn![index]!);
    const ids = peers.flatMap((peer) => {
      if (peer === place) return id;
      if (!hasSameCause(peer)) return [];
      if (id === place.id) return isRepeated(peer) ? [] : peer.id;
      const isSibling = peer.parent === place.parent && peer.step === "property" && place.step === "property";
      return isSibling ? id.slice(0, id.length - place.key!.length) + peer.key : [];
    });
    const unserved = new Set(ids.filter((other) => other !== id));
    const answer = callResolver(ids, context.data, source === undefined ? undefined : host().controlAt(source));
    calls.set(key, { value, unserved, answer });
    return answer;
  }

  /** The original first calls when a dependency has been drawn. This is what that waits for, if anything. */
  function untilDrawn({ place, paths }: Dependent, context: FunctionContext): Promise<unknown> | undefined {
    const waits = paths.flatMap((path, index) => {
      const answer = awaited.get(follow(context.path, path));
      if (answer) return answer;
      const isAboutToFill = context.get(path) === undefined && host().translator.startsFilled(place.dependsOn![index]!);
      return isAboutToFill ? Promise.resolve() : [];
    });
    return waits.length ? Promise.all(waits) : undefined;
  }

  function noteAwaited(path: string, answer: Promise<unknown>): void {
    // A task later, when the answer has been drawn.
    const drawn: Promise<unknown> = Promise.allSettled([answer])
      .then(() => new Promise((done) => setTimeout(done)))
      .then(() => awaited.get(path) === drawn && awaited.delete(path));
    awaited.set(path, drawn);
  }

  return (dependent) => {
    const { place, paths } = dependent;
    /** By path: the dependencies as they last were, and the last answer. */
    const seen = new Map<string, (string | undefined)[]>();
    const answered = new Map<string, { text: string; schema: Source | null; widget: string }>();

    function translate(source: unknown, path: string): Source | null {
      const text = JSON.stringify(source);
      const last = answered.get(path);
      if (last?.text === text) return last.schema;
      // Two names for one widget, in turn, so that a new schema gets a new control for decorators to see.
      const widget = last?.widget === "control" ? "redrawn" : "control";
      let schema: Source | null = null;
      if (isObject(source) && source.type !== "null" && !("dependsOn" in source)) {
        const { id, parent, step, key, layer } = place;
        const isRequired = saysRequired(source) || place.isRequired;
        schema = host().translator.translate(source, { id, parent, step, key, isRequired, layer: layer + 1 }).schema;
        const form = schema["x-form"] as Source;
        if (form.widget === "control") form.widget = widget;
        if (isRequired && source.type !== "object" && source.type !== "array") form.required = true;
      }
      answered.set(path, { text, schema, widget });
      return schema;
    }

    /** A loaded value had no type to be read as until its first schema came. */
    function respell(source: unknown, { path, value }: FunctionContext): void {
      const read = isObject(source) ? asLoaded(value, source) : value;
      if (!answered.has(path) && typeof read !== "object" && read !== value) host().setValue(path, read as Json);
    }

    function ask(context: FunctionContext): unknown {
      const { path, signal } = context;
      const id = concreteId(place, path);
      const values = paths.map((one) => JSON.stringify(context.get(one)));
      const changed = values.findIndex((value, index) => value !== seen.get(path)?.[index]);
      seen.set(path, values);
      const apply = (schemas: Source) => {
        if (signal.aborted) return undefined;
        const source = [schemas[id], schemas[place.id]].find((one) => one !== undefined);
        if (source === undefined) return answered.get(path)?.schema ?? null;
        respell(source, context);
        return translate(source, path);
      };
      const answer = answerFor(dependent, context, Math.max(changed, 0));
      return answer instanceof Promise ? answer.then(apply) : apply(answer);
    }

    return (context) => {
      const { path, signal } = context;
      if (!host().instance.schemaResolver) return translate(place.source.$ref ? { type: "any" } : null, path);
      const drawn = seen.has(path) ? undefined : untilDrawn(dependent, context);
      const result = drawn ? drawn.then(() => (signal.aborted ? undefined : ask(context))) : ask(context);
      if (result instanceof Promise && !answered.has(path)) noteAwaited(path, result);
      return result;
    };
  };
}
