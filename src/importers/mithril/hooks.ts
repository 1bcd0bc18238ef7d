// The functions of a JavaScript definition, and the values that a field starts with.
import { getOwn, isEqual, isObject, type JsonObject } from "../../json/value.js";
import type { FunctionContext, XForm } from "../../library/types.js";
import { spelt } from "../read.js";
import { joinKeys, serialised } from "../write.js";
import { type Control, type Site } from "./definition.js";
import { filledIn, hasPlaceholder } from "./texts.js";

const GENERATORS = { id: "id", guid: "uuid", timestamp: "timestamp" };

/** The field's own `transform` stands between the data and what its type does. */
export function transformOf({ from, to }: Control, { field, job }: Site): XForm["transform"] {
  const own = typeof field.transform === "function" ? field.transform : undefined;
  if (!own && !from) return;
  const convert = (direction: string, value: unknown) => (own ? serialised(own(direction, value)) : value);
  return {
    from: job.define("from", ({ value }) => {
      const stored = convert("from", value);
      return from && stored !== undefined ? from(stored) : stored;
    }),
    to: job.define("to", (context) => convert("to", to ? to(context.value, context) : context.value)),
  };
}

/** `effect` gets a copy of the holding object. What it changes there, or returns, is then written to the form. */
export function effectOf({ field: { effect }, job, scopes }: Site): string | undefined {
  if (typeof effect !== "function") return;
  return job.define("effect", ({ get, value }: FunctionContext) => {
    const before = (get("./..") ?? {}) as JsonObject;
    const draft = structuredClone(before);
    const above = scopes.slice(1).map(({ prefix }) => get(prefix.slice(0, -1)));
    const changes = (result: unknown) => {
      const after = serialised(isObject(result) ? { ...draft, ...result } : draft);
      const changed = Object.keys({ ...before, ...after }).filter(
        (key) => !isEqual(getOwn(before, key), getOwn(after, key)),
      );
      return Object.fromEntries(changed.map((key) => [joinKeys([key]), getOwn(after, key)]));
    };
    const result = effect(draft, value, [...above, ...(job.host.context ?? [])]);
    return result instanceof Promise ? result.then(changes) : changes(result);
  });
}

/** What fills a new row. */
export function newItemOf({ field: { onNewItem, id }, job }: Site): string | undefined {
  if (typeof onNewItem !== "function") return;
  return job.define("newItem", ({ get, path }) => serialised(onNewItem(get(".."), id, Number(path.split("/").at(-1)))));
}

/** A field's `value` as its control would store it. Under the field's own `transform`, only its author knows that. */
export const startValue = (value: unknown, control: Control | undefined, { field }: Site): unknown =>
  typeof field.transform === "function" ? value : (control?.start?.(value) ?? value);

/** What fills a new value, if a plain `default` cannot. */
export function generatorOf(control: Control | undefined, site: Site): string | undefined {
  const { field, job, place } = site;
  const { autogenerate, value } = field;
  if (hasPlaceholder(value))
    return job.define("value", (context) => startValue(filledIn(value, site, context), control, site));
  const name = autogenerate ? getOwn<string>(GENERATORS, spelt(autogenerate)) : undefined;
  if (autogenerate && !name) job.warn(`${place}/autogenerate`, 'Only "id", "guid" and "timestamp" can be generated');
  return name;
}
