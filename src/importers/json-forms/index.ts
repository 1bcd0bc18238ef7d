import { FormloomError } from "../../json/error.js";
import { isObject, isString } from "../../json/value.js";
import type { FormOptions } from "../../library/types.js";
import { expectBounded } from "../bounds.js";
import type { Imported } from "../imported.js";
import { addSettings, settingsOf } from "../settings.js";
import { compact } from "../write.js";
import { Job, type JsonFormsHost } from "./job.js";
import { arrange, generated } from "./layout.js";
import { warnOfOptions, widgetSettings } from "./widgets.js";

export type { JsonFormsHost };

/** What no Control has seen to is drawn as JSON Forms would draw it, by its kind and by `config`. */
function addStandardWidgets(job: Job): void {
  job.document.each((schema, place) => {
    job.texts.expectKeys(schema, place);
    if (job.controlled.has(schema) || !(schema.type ?? schema.items)) return;
    const settings = widgetSettings({ schemas: [schema], options: job.config, place: "host.config" }, job);
    if (!settingsOf(schema).widget) addSettings(schema, { ...settings, ...settingsOf(schema), rules: undefined });
  });
}

/** Turns the schema and the UI schema of a JSON Forms form into a schema and the options to run it with. */
export function fromJsonForms(schema: unknown, uiSchema?: unknown, host?: JsonFormsHost | null): Imported {
  if (uiSchema != null && !(isObject(uiSchema) && (isString(uiSchema.type) || !Object.keys(uiSchema).length)))
    throw new FormloomError('must be an element with a type, such as { type: "VerticalLayout", elements }', "uiSchema");
  expectBounded(uiSchema, "uiSchema");
  const job = new Job(schema, host ?? {});
  const { root } = job.document;
  const { hideRequiredAsterisk, ...config } = job.config;
  warnOfOptions(config, "host.config", job);

  const ui = uiSchema?.type ? { element: uiSchema, place: "uiSchema" } : generated("#", "uiSchema");
  arrange(ui, { schemas: [root], keys: [], passed: [] }, job);
  addStandardWidgets(job);

  const { functions, warnings } = job.output;
  const options: FormOptions = {
    ...compact({
      locale: host?.i18n?.locale,
      readOnly: host?.readonly ? true : undefined,
      mark: hideRequiredAsterisk ? "none" : undefined,
    }),
    ...(Object.keys(functions).length > 0 && { functions }),
    ...job.widgets.options,
  };
  return { schema: root, options, warnings };
}
