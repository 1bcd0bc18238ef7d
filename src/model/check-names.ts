import { FormloomError } from "../json/error.js";
import { isObject } from "../json/value.js";
import { expectKnown } from "../text/spelling.js";
import { tell } from "./consult.js";
import type { ModelHooks } from "./extension.js";

const SETTINGS = "widget props label hint placeholder width class autocomplete suggestions messages";

export const NEEDS_MORE = "Does it need formloom.all?";

/** Throws if an `x-form` names a setting or a widget that this form does not have. */
export function checkNames(form: unknown, place: string, widgets: object, extensions: ModelHooks[]): void {
  if (!isObject(form)) throw new FormloomError("must be an object", place);
  const known = SETTINGS.split(" ");
  tell({ extensions }, (hooks) => known.push(...(hooks.settings ?? [])));
  for (const key in form) expectKnown(key, known, "setting", place, NEEDS_MORE);
  if (form.widget) expectKnown(form.widget, Object.keys(widgets), "widget", place, NEEDS_MORE);
}
