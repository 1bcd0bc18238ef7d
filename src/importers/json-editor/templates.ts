// Values and options that follow watched values: `template` and `enumSource`.
import { getOwn, isObject, isString, toList, toText, type Json, type JsonObject } from "../../json/value.js";
import type { FunctionContext, XForm } from "../../library/types.js";
import { numberIn, spelt } from "../read.js";
import { literal } from "../write.js";
import type { Field } from "./definition.js";
import { asType } from "./values.js";
import { watchedBy } from "./watch.js";

type Variables = Record<string, unknown>;
type Template = (variables: Variables) => unknown;

export const PLACEHOLDER = /\{\{\s*([\w.-]+(?: +[\w.-]+)*)\s*\}\}/g;

/** Whether a template does more than join values, in the syntax of any engine that json-editor can plug in. */
export const hasLogic = (template: string): boolean =>
  /\{\{|\{%|<%|\$\{/.test(template.replace(PLACEHOLDER, "")) || template.includes("{{{");

const fill = (template: string, variables: Variables) =>
  template.replace(PLACEHOLDER, (_, name: string) => {
    const read = (outer: unknown, key: string) =>
      key === "length" && Array.isArray(outer) ? outer.length : getOwn(outer, key);
    return spelt(name.split(".").reduce(read, variables) ?? "");
  });

/** A template or the name of a callback, as a function. It is undefined, with a warning, if it cannot be run. */
export function compile(source: Json | undefined, field: Field, keys: string[]): Template | undefined {
  const { definition } = field;
  const engine = definition.host.template;
  const callback = definition.callback("template", source);
  if (callback) return callback;
  if (isString(source) && hasLogic(source) && typeof engine === "object") return engine.compile(source) as Template;
  if (!isString(source) || hasLogic(source))
    return void field.warn(keys, "It does more than join values, so it is left out. Pass its engine as host.template.");
  if (/^[\w$]+$/.test(source) && (keys[0] === "enumSource" || field.get("watch")))
    return void field.warn(keys, `"${source}" is not in host.callbacks.template, so it is left out.`);
  return (variables) => fill(source, variables);
}

export const readWatched = (watched: Map<string, string>, { get }: FunctionContext): Variables =>
  Object.fromEntries([...watched].map(([name, path]) => [name, get(path)]));

export function computedValue(field: Field): XForm {
  const source = field.get("template");
  const template = source && compile(source, field, ["template"]);
  if (!template) return {};
  const watched = watchedBy(field);
  const { type, schema, definition } = field;
  schema.readOnly = true;
  const compute = definition.output.define("template", (context) => {
    const variables = readWatched(watched, context);
    // Before anything is answered, the template would give only its punctuation.
    if (watched.size && Object.values(variables).every((value) => value === undefined)) return undefined;
    const value = template(variables) as Json | undefined;
    return value === undefined || value === "" ? undefined : asType(value, type);
  });
  return { compute };
}

type Choice = { value: Json; label: string };

/** One part of an `enumSource`, as a function from the watched values to its options. */
function optionsOf(part: JsonObject, field: Field, keys: string[]): (watched: Variables) => Choice[] {
  const [value, title, filter] = ["value", "title", "filter"].map((name) =>
    part[name] ? compile(part[name], field, [...keys, name]) : undefined,
  );
  const { source, slice, sort } = part;
  const { type } = field;
  // json-editor ascends for "desc", and descends for anything else.
  const direction = sort === "desc" ? 1 : -1;
  return (watched) => {
    const items = isString(source) ? getOwn(watched, source) : source;
    const choices = (Array.isArray(items) ? items : [])
      .slice(...toList(slice).map(numberIn))
      .filter((item, i) => !filter || filter({ item, i, watched }))
      .flatMap((item, i) => {
        const stored = (value ? value({ item, i }) : item) as Json | undefined;
        // A row that is still blank offers nothing.
        if (stored == null || stored === "") return [];
        return { value: asType(stored, type), label: spelt(title?.({ item, i }) || toText(stored)) };
      });
    return sort
      ? choices.sort((a, b) => direction * (a.value! < b.value! ? -1 : Number(a.value! > b.value!)))
      : choices;
  };
}

const distinct = (choices: Choice[]) => [...new Map(choices.map((one) => [toText(one.value), one])).values()];

export function sourcedOptions(field: Field): XForm {
  const written = field.get("enumSource");
  if (!written || field.get("enum")) return {};
  const watched = watchedBy(field);
  const parts = Array.isArray(written)
    ? written.map((part) => (isObject(part) ? part : { source: part }))
    : [{ source: written, value: field.get("enumValue") ?? null }];
  for (const { source } of parts)
    if (!Array.isArray(source) && !watched.has(source as string))
      field.warn(["enumSource"], `${JSON.stringify(source)} is not watched, so it gives no options.`);
  const lists = parts.map((part, index) => optionsOf(part, field, ["enumSource", `${index}`]));
  const choices = (variables: Variables) => distinct(lists.flatMap((list) => list(variables)));
  // json-editor does not hold a value to these options, and saves "" while there are none.
  const props = { free: true };

  const { source, ...refinements } = parts[0] ?? {};
  const path = parts.length === 1 && !Object.values(refinements).some(Boolean) && watched.get(source as string);
  if (path) return { optionsFrom: { path }, props };
  if (!watched.size)
    return { options: choices({}).map(({ value, label }) => ({ value, label: literal(label) })), props };
  const optionsFrom = field.definition.output.define("options", (context) => choices(readWatched(watched, context)));
  return { optionsFrom, props };
}
