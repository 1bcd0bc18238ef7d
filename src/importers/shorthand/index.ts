import { FormloomError } from "../../json/error.js";
import { isObject, type JsonObject } from "../../json/value.js";
import type { Widget } from "../../library/types.js";
import type { Imported } from "../imported.js";
import { Job, membersOf } from "./specs.js";

/** What the shorthand's host supplies. */
export interface ShorthandOptions {
  /**
   * The editors, as widgets: by a type's name, by a list's symbol, or as `$array` and `$object`. One finds its
   * properties in `settings.props`, and its `defaultValue` goes into each new row.
   */
  types?: { readonly [type: string | symbol]: Widget & { defaultValue?: unknown } };
  /** The arguments that `$computedProps` gets after the form's value. */
  computedPropsRest?: readonly unknown[];
}

/** Turns a json-form shorthand, an object of specs, into a schema and the options to run it with. */
export function fromShorthand(definition: unknown, host: ShorthandOptions = {}): Imported {
  if (!isObject(definition))
    throw new FormloomError('fromShorthand expects an object of specs, such as { name: "string", tags: ["string"] }');
  if (!isObject(host as unknown)) throw new FormloomError("must be an object", "hostOptions");
  const { types = {}, computedPropsRest: rest = [] } = host;
  if (!Array.isArray(rest)) throw new FormloomError("must be a list", "hostOptions.computedPropsRest");
  if (!isObject(types as unknown)) throw new FormloomError("must be an object", "hostOptions.types");
  const widgets: Record<string, Widget> = {};
  const editors = new Map(
    Reflect.ownKeys(types).map((type, index) => {
      const editor = types[type];
      if (typeof editor !== "function")
        throw new FormloomError("must be a widget", `hostOptions.types.${type.toString()}`);
      // The prefix keeps an editor called "text" from replacing the built-in that "string" needs.
      const widget = typeof type === "string" ? `editor-${type}` : `list-editor-${index}`;
      widgets[widget] = editor;
      return [type, { widget, defaultValue: editor.defaultValue }];
    }),
  );
  const job = new Job(rest, editors);
  const { keywords, form } = membersOf(definition, { job, place: "", label: "", isInRow: false, depth: 0 });
  const widget = editors.get("$object")?.widget;
  const schema = { ...keywords, "x-form": { ...form, ...(widget && { widget }) } as JsonObject };
  return { schema, options: { functions: job.functions, widgets }, warnings: job.warnings };
}
