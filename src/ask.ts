import { create } from "./create.js";
import { extension } from "./extension.js";
import { FormloomError } from "./json/error.js";
import { Given, type GivenOptions } from "./model/given/given.js";
import type { Form, FormError, FormOptions, Json } from "./types.js";

export type { InvalidValue } from "./model/given/intake.js";

/** The options of `ask`. */
export interface AskOptions extends FormOptions, GivenOptions {}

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

function finish(form: Form, given: Given): unknown {
  const left = form.getErrors();
  if (left.some(({ keyword }) => keyword === "pending"))
    throw new FormloomError(
      "cannot be false where a check is async: await the form's settled()",
      "options.interactive",
    );
  // A value that was refused is missing too, but the reason for refusing it says more.
  const refused = [...given.invalid.values()].flatMap(({ errors }) => errors);
  const errors = [...refused, ...left.filter(({ path }) => !given.invalid.has(path))];
  if (errors[0]) throw new MissingValuesError(errors);
  return given.convert(form.getData());
}

/** The same form, handing out big integers as the converter makes them. */
function withConverter(form: Form, given: Given): Form {
  const getData = () => given.convert(form.getData()) as Json | undefined;
  return {
    ...form,
    getData,
    on(type, listener) {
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
  const given = new Given(values, options);
  const form = create(schema, { ...options, extensions: [...(options.extensions ?? []), extension(given.hooks)] });
  // Starting the form is what takes the values in, and reports those that are not valid.
  form.setData(undefined);
  if (options.interactive === false) return finish(form, given);
  return options.bigInteger ? withConverter(form, given) : form;
}
