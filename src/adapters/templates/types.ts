/** The part of the `mustache` package, 4.1 or later, that is used. */
export interface MustacheEngine {
  parse(template: string): unknown;
  render(template: string, view: unknown, partials: undefined, config: { escape(value: unknown): string }): string;
}

/** Mustache text for each part of a form, by the names that jsonschema2form gave them. */
export interface Templates {
  /** By type, or "string.<typehint>", "string_enum" and its parts, "boolean_selected" and "default". */
  types?: Record<string, string>;
  label?: string;
  /** An object. `{{html}}` is its members. */
  nesting?: string;
  /** The value of `{{nestingtag}}`. */
  nestingtag?: string;
  array_header?: string;
  array_footer?: string;
  button_add?: string;
  button_del?: string;
}

/**
 * Returns markup, a value or lambda for a section, or a promise of one.
 * `this` holds the field's variables, escaped. `raw` gives one as it is, for
 * comparing or looking up: what it returns is not safe in markup.
 */
export type TemplateFunction = (this: Record<string, unknown>, name: string, raw: (name: string) => unknown) => unknown;

/** What `templateOptions` takes. */
export interface TemplateSettings {
  /** Default: the global `Mustache`. */
  mustache?: MustacheEngine;
  templates?: Templates;
  /** Constants, functions and promises that every template can name. */
  variables?: Record<string, TemplateFunction | Promise<unknown> | string | number | boolean | object | null>;
}

/** Settings that have been checked, and that later changes by the host do not reach. */
export type Setup = Required<TemplateSettings>;
