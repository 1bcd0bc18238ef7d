import { FormloomError } from "../../json/error.js";
import { isObject, type JsonObject } from "../../json/value.js";
import type { FormOptions } from "../../types.js";
import { expectBounded } from "../bounds.js";
import type { Imported, ImportWarning } from "../imported.js";
import { pluginName } from "./controls.js";
import { serialised, stringIn, type Job, type MithrilOptions } from "./definition.js";
import { objectOf, sitesOf } from "./fields.js";
import { FIELD_TEXTS } from "./unused.js";

export type { MithrilOptions };

const HOST_OPTIONS = ["context", "section", "disabled", "readonly", "i18n", "plugins"];
const TEXTS = [...FIELD_TEXTS, "deleteItem"];

function checkInput(definition: unknown, host: MithrilOptions): asserts definition is unknown[] {
  if (!Array.isArray(definition) || (definition.length > 0 && !definition.some(isObject)))
    throw new FormloomError('fromMithril expects a list of fields, such as [{ id: "name", type: "text" }]');
  expectBounded(definition);
  if (!isObject(host as unknown)) throw new FormloomError("must be an object", "hostOptions");
  if (!Array.isArray(host.context ?? [])) throw new FormloomError("must be a list of objects", "hostOptions.context");
  for (const [type, plugin] of Object.entries(host.plugins ?? {}))
    if (typeof plugin !== "function") throw new FormloomError("must be a widget", `hostOptions.plugins.${type}`);
}

/** Turns a mithril-ui-form definition, a list of fields, into a schema and the options to run it with. */
export function fromMithril(definition: unknown, host: MithrilOptions = {}): Imported {
  checkInput(definition, host);
  const warnings = new Map<string, ImportWarning>();
  const functions: NonNullable<FormOptions["functions"]> = {};
  let count = 0;
  const job: Job = {
    host,
    warn: (place, message) => warnings.set(`${place} ${message}`, { place, message }),
    define(kind, work) {
      const name = `${kind}${++count}`;
      functions[name] = work;
      return name;
    },
  };
  const i18n = host.i18n ?? {};
  for (const name of Object.keys(host))
    if (!HOST_OPTIONS.includes(name))
      job.warn(`hostOptions.${name}`, 'Not used: give data to "render", and listen for "change"');
  for (const name of Object.keys(i18n))
    if (!TEXTS.includes(name)) job.warn(`hostOptions.i18n.${name}`, "The form has no such text");

  const sites = sitesOf(definition, { place: "", scopes: [], guard: true, isReadOnly: !!host.readonly, i18n, job });
  const hasSection = sites.some(({ field }) => field.type === "section" && field.id === host.section);
  if (host.section && !hasSection)
    job.warn("hostOptions.section", `No section is called "${host.section}", so all are shown`);
  const schema = objectOf(sites, hasSection ? host.section : undefined);
  if (host.disabled) (schema["x-form"] as JsonObject).disabled = true;

  const widgets = Object.fromEntries(
    Object.entries(host.plugins ?? {}).map(([type, plugin]) => [pluginName(type), plugin]),
  );
  const remove = stringIn(i18n.deleteItem);
  const options = { functions, widgets, ...(remove && { messages: { remove } }) };
  return { schema: serialised(schema), options, warnings: [...warnings.values()] };
}
