import type { BuiltInExtension } from "../dom/extension.js";
import type { Widget } from "../dom/widget.js";
import { standardOf, toJsonSchema, validatorsFor } from "../features/validators/index.js";
import { Definition, merge } from "../form/definition.js";
import { standardWidgets } from "../widgets/standard-table.js";
import { makeForm } from "./form.js";
import { warnOfUnknownOptions } from "./option-names.js";
import type { Create, Extension, Form, FormOptions } from "./types.js";

/** A widget that declares no traits stands for the same kind of control as the one that it replaces. */
function replacing(replaced: Widget | undefined, widget: Widget): Widget {
  const hasTraits = Object.keys(widget).some((key) => key !== "answer");
  if (!replaced || replaced === widget || hasTraits) return widget;
  const { answer: _answer, ...traits } = replaced;
  return Object.assign<Widget, object, object>((field) => widget(field), traits, widget);
}

function mergeWidgets(tables: (Record<string, Widget> | undefined)[]): Record<string, Widget> {
  const widgets = merge([standardWidgets]);
  for (const [name, widget] of tables.flatMap((table) => Object.entries(table ?? {})))
    widgets[name] = replacing(widgets[name], widget);
  return widgets;
}

function createForm(schema: unknown, options: FormOptions = {}): Form {
  const extensions: BuiltInExtension[] = [...new Set(options.extensions?.flat())];
  const widgets = mergeWidgets([...extensions.map((extension) => extension.widgets), options.widgets]);
  const standard = standardOf(schema);
  const definition = new Definition(standard ? toJsonSchema(standard) : schema, options, [...extensions, { widgets }]);
  warnOfUnknownOptions(definition, extensions);
  const features = [...validatorsFor(definition, options.ajv, standard), ...definition.features];
  const layoutNodes = merge(extensions.map((extension) => extension.layoutNodes));
  const hooks = extensions.flatMap((extension) => extension.page ?? []);
  return makeForm(definition, features, { widgets, layoutNodes, hooks }, options);
}

/**
 * Makes a form from a JSON Schema, or from anything that implements Standard JSON Schema, such as a Zod schema.
 * Throws a `FormloomError` if the schema is broken. Needs no DOM until `render`.
 */
export const create = createForm as Create;

/** The same options, with some extensions before their own. */
export const withExtensions = <Options extends FormOptions>(extensions: Extension[], options?: Options) => ({
  ...options,
  extensions: [...extensions, ...(options?.extensions ?? [])],
});
