import { FormloomError } from "../../json/error.js";
import { isObject, type JsonObject } from "../../json/value.js";
import { expectBounded } from "../bounds.js";
import type { Imported } from "../imported.js";
import { stringIn } from "../read.js";
import { serialised } from "../write.js";
import { pluginName } from "./controls.js";
import { withUsableFormats } from "./dates.js";
import { Job, type MithrilOptions } from "./definition.js";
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
  const job = new Job(host);
  const i18n = withUsableFormats(host.i18n ?? {}, "hostOptions.i18n", job);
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
  const options = { functions: job.functions, widgets, ...(remove && { messages: { remove } }) };
  return { schema: serialised(schema), options, warnings: job.warnings };
}
