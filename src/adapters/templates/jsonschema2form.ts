// The object that pages written for jsonschema2form expect.
import { create, FormloomError } from "../../entries/index.js";
import type { Form, FormOptions, Json, ServerError } from "../../library/types.js";
import { bareList } from "../list.js";
import { defaultTemplates } from "./defaults.js";
import { fill, findEngine, printingAs } from "./engine.js";
import { gather } from "./references.js";
import { subRenderers } from "./renderer.js";
import type { MustacheEngine, Templates, TemplateSettings } from "./types.js";

/** Each method that takes an element defaults to the one that was last rendered into. */
export interface JsonSchema2Form {
  /** Read by `render`, as is `template_data`. */
  template: Required<Templates>;
  template_data: NonNullable<TemplateSettings["variables"]>;
  /** A further check, in the style of tv4. */
  validator?: {
    validate(value: unknown, schema: unknown): boolean;
    error?: { message: string; dataPath?: string } | null;
  };
  /** Has no effect: all text is escaped. */
  htmlEncodeFields: string[];
  /** Renders markup for a template function. A view of your own making is printed as it is. */
  mustache: { render(template: string, view?: object): string };
  /** Sets the schema for the next `render`. `load` returns the schema for a `$ref` or an `extends`. */
  setSchema(schema: unknown, load?: (reference: string) => unknown): void;
  render(settings?: { element?: Element; schema?: unknown; data?: unknown }): void;
  toJSON(element?: Element): Json | undefined;
  /** Shows the errors, and sets the class `invalid` on the element while there are any. */
  validate(element?: Element): boolean;
  /** The form in an element, for its events and `settled()`. */
  getForm(element?: Element): Form;
}

interface Rendered {
  form: Form;
  schema: unknown;
  data: unknown;
}

/** Makes the object. `toOptions` turns its templates into the options of a form. */
export function makeJsonSchema2Form(
  mustache: MustacheEngine | undefined,
  toOptions: (settings: TemplateSettings) => FormOptions,
): JsonSchema2Form {
  const rendered = new WeakMap<Element, Rendered>();
  let last: { element?: Element; schema?: unknown; load?: (reference: string) => unknown } = {};

  function find(element = last.element): Rendered {
    const found = element && rendered.get(element);
    if (!found) throw new FormloomError("there is no form in this element: call render first");
    return found;
  }

  function validatorErrors({ form, schema }: Rendered): ServerError[] {
    const { validator } = jfn;
    if (!validator || validator.validate(form.getData(), schema)) return [];
    return [{ path: validator.error?.dataPath, message: validator.error?.message ?? "The data is not valid" }];
  }

  /** Sets the class without showing errors, which would scold a person who is still typing. */
  function mark(element: Element): void {
    const found = find(element);
    const hasErrors = found.form.getErrors().some(({ keyword }) => keyword !== "server");
    element.classList.toggle("invalid", hasErrors || validatorErrors(found).length > 0);
  }

  const jfn: JsonSchema2Form = {
    template: defaultTemplates(),
    template_data: {},
    htmlEncodeFields: ["title", "description"],
    mustache: {
      render(template, view = {}) {
        const read = (name: string): unknown => {
          const value: unknown = Reflect.get(view, name);
          const result: unknown = typeof value === "function" ? value.call(view, name) : value;
          return typeof result === "function" ? printingAs("", result.bind(view)) : result;
        };
        return subRenderers.get(view)?.(template) ?? fill(findEngine(mustache), template, read);
      },
    },
    setSchema(schema, load) {
      last = { ...last, schema, load };
    },
    render({ element = last.element, schema = last.schema, data } = {}) {
      if (!element?.classList) throw new FormloomError("render needs an element");
      if (schema === undefined) throw new FormloomError("render needs a schema");
      const before = rendered.get(element);
      if (data === undefined) data = before?.data;
      const options = toOptions({ mustache, templates: jfn.template, variables: jfn.template_data });
      const form = create(gather(schema, last.load), { ...options, defaults: "none", widgets: { list: bareList } });
      form.render(element, data);
      before?.form.destroy();
      rendered.set(element, { form, schema, data });
      last = { ...last, element, schema };
      element.classList.add("jfn");
      form.on("change", () => mark(element));
      mark(element);
    },
    // `JSON.stringify` calls a method of this name with a key.
    toJSON: (element) => find(typeof element === "string" ? undefined : element).form.getData(),
    validate(element = last.element) {
      const found = find(element);
      const focused = element!.querySelector<HTMLElement>(":is(input, textarea, select):focus");
      found.form.setErrors([]);
      const errors = found.form.getErrors()[0] ? [] : validatorErrors(found);
      if (errors[0]) found.form.setErrors(errors);
      const isValid = found.form.validate();
      // Pages call this on every keystroke.
      focused?.focus();
      element!.classList.toggle("invalid", !isValid);
      return isValid;
    },
    getForm: (element) => find(element).form,
  };
  return jfn;
}
