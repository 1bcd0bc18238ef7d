import type { BuiltInExtension } from "../dom/extension.js";
import { Prefill, type PrefillOptions } from "../features/prefill/prefill.js";
import { FormloomError } from "../json/error.js";
import { create, withLastExtension } from "./create.js";
import type { Form, FormError, FormOptions, Json } from "./types.js";

/** The options of `ask`. */
export interface AskOptions extends FormOptions, PrefillOptions {}

/** An object, or a URL query whose keys are dotted names or pointers. */
export type GivenValues = object | string | undefined;

/** What `ask` throws when it may not ask and the given values are not enough. */
export class MissingValuesError extends FormloomError {
  constructor(readonly errors: FormError[]) {
    super(
      `values are missing or not valid:${errors.map(({ path, message }) => `\n${path || '""'}: ${message}`).join("")}`,
    );
  }
}

function finish(form: Form, prefill: Prefill): unknown {
  const left = form.getErrors();
  if (left.some(({ keyword }) => keyword === "pending"))
    throw new FormloomError(
      "cannot be false where a check is async: await the form's settled()",
      "options.interactive",
    );
  // A value that was refused is missing too, but the reason for refusing it says more.
  const refused = [...prefill.invalid.values()].flatMap(({ errors }) => errors);
  const errors = [...refused, ...left.filter(({ path }) => !prefill.invalid.has(path))];
  if (errors.length) throw new MissingValuesError(errors);
  return prefill.convert(form.getData());
}

/** The same form, handing out big integers as the converter makes them. */
function withConverter(form: Form, prefill: Prefill): Form {
  const getData = () => prefill.convert(form.getData()) as Json | undefined;
  return {
    ...form,
    getData,
    on(type, listener) {
      if (type === "edit") return form.on(type, listener);
      const call = listener as (...values: unknown[]) => unknown;
      return form.on(type, (first: unknown, second?: unknown) =>
        type === "action" ? call(first, getData()) : call(getData(), second),
      );
    },
  };
}

/** Returns the complete data, or throws a `MissingValuesError` that names each path which is missing or not valid. */
export function ask(schema: unknown, given: GivenValues, options: AskOptions & { interactive: false }): unknown;
/** Makes a form that holds the valid given values without showing them, and asks for the rest. */
export function ask(schema: unknown, given?: GivenValues, options?: AskOptions & { interactive?: true }): Form;
export function ask(schema: unknown, given?: GivenValues, options?: AskOptions): unknown;
export function ask(schema: unknown, values?: GivenValues, options: AskOptions = {}): unknown {
  const prefill = new Prefill(values, options);
  const extension: BuiltInExtension = { features: { prefill: (model) => prefill.featureFor(model) } };
  const form = create(schema, withLastExtension(extension, options));
  // Starting the form is what takes the values in, and reports those that are not valid.
  form.setData(undefined);
  if (options.interactive === false) return finish(form, prefill);
  return options.bigInteger ? withConverter(form, prefill) : form;
}
