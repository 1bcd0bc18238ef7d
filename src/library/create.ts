import type { BuiltInExtension } from "../dom/extension.js";
import type { Widget } from "../dom/widget.js";
import { standardOf, toJsonSchema, validatorsFor } from "../features/validators/index.js";
import { Definition, merge } from "../form/definition.js";
import { standardWidgets } from "../widgets/standard-table.js";
import { makeForm, type Setup } from "./form.js";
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

function setUp(schema: unknown, options: FormOptions): Setup {
  const extensions: BuiltInExtension[] = [...new Set(options.extensions?.flat())];
  const widgets = mergeWidgets([...extensions.map((extension) => extension.widgets), options.widgets]);
  const standard = standardOf(schema);
  const definition = new Definition(standard ? toJsonSchema(standard) : schema, options, [...extensions, { widgets }]);
  warnOfUnknownOptions(definition, extensions);
  const features = [...validatorsFor(definition, options.ajv, standard), ...definition.features];
  const layoutNodes = merge(extensions.map((extension) => extension.layoutNodes));
  const hooks = extensions.flatMap((extension) => extension.page ?? []);
  return { definition, features, tables: { widgets, layoutNodes, hooks }, options };
}

/** Holds the way to add an entry's own extensions, which a form keeps when it is given other options. */
const BUILT_IN = Symbol();

type Options = FormOptions & { [BUILT_IN]?: (options: FormOptions) => FormOptions };

function createForm(schema: unknown, options: Options = {}): Form {
  const builtIn = options[BUILT_IN];
  return makeForm(setUp(schema, options), (next, given, before) =>
    setUp(next, given ? (builtIn?.(given) ?? given) : before),
  );
}

/**
 * Makes a form from a JSON Schema, or from anything that implements Standard JSON Schema, such as a Zod schema.
 * Throws a `FormloomError` if the schema is broken. Needs no DOM until `render`.
 */
export const create = createForm as Create;

function extended(options: Options = {}, first: Extension[], last: Extension[]): Options {
  const add = (given: FormOptions) => ({ ...given, extensions: [...first, ...(given.extensions ?? []), ...last] });
  return { ...add(options), [BUILT_IN]: (given) => add(options[BUILT_IN]?.(given) ?? given) };
}

/** The same options, with some extensions before their own. */
export const withExtensions = (extensions: Extension[], options?: FormOptions): FormOptions =>
  extended(options, extensions, []);

/** The same options, with an extension after their own. */
export const withLastExtension = (extension: Extension, options: FormOptions): FormOptions =>
  extended(options, [], [extension]);
