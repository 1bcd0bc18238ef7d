import { FormloomError } from "../../json/error.js";
import { getOwn, isObject, isString, toList, type JsonObject } from "../../json/value.js";
import type { FormOptions } from "../../library/types.js";
import { expectBounded } from "../bounds.js";
import { dropRejectedDefaults } from "../defaults.js";
import { HostWidgets, type WidgetHost } from "../host-widgets.js";
import type { Imported } from "../imported.js";
import { LooseSchema } from "../loose.js";
import { Output } from "../output.js";
import { stringIn } from "../read.js";
import { loosenTime } from "./field.js";
import type { Job } from "./job.js";
import { addSteps, joinPages, placeInPages } from "./steps.js";
import { Layer, layerInSchema, Ui } from "./ui.js";
import { warnOfUnread } from "./unread.js";
import { Walk } from "./walk.js";

/** What the page that showed a react-jsonschema-form supplied beside the definition. */
export type RjsfOptions = WidgetHost;

function submitButtonOf(ui: Ui, output: Output): FormOptions["submitButton"] {
  const { value, place } = ui.find("submitButtonOptions") ?? {};
  if (getOwn(value, "norender")) return false;
  if (Object.values(getOwn<object>(value, "props") ?? {}).some(Boolean))
    output.warn(`${place}/props`, "It is not carried over. The button takes its look from the theme.");
  return stringIn(getOwn(value, "submitText")) || true;
}

/**
 * Turns a react-jsonschema-form definition into a schema and the options to run it with. As in Backstage, the `ui:` keys
 * may also stand inside the schema, and a list of schemas gives a step for each.
 */
export function fromRjsf(schema: unknown, uiSchema?: unknown, host?: RjsfOptions): Imported {
  const output = new Output();
  const widgets = new HostWidgets(host, output);
  if (!isObject(uiSchema ?? {})) throw new FormloomError("must be an object", "uiSchema");
  expectBounded(uiSchema, "uiSchema");
  const top = new Layer("uiSchema#", uiSchema ?? {});
  const isPaged = Array.isArray(schema);

  // Both go by a subschema's place, which its copies share.
  const inSchema = new Map<string, Layer>();
  const references = new Map<string, string>();
  const prepare = (part: JsonObject, place: string) => {
    if (isString(part.$ref)) references.set(place, part.$ref);
    const layer = layerInSchema(part, place);
    if (layer) inSchema.set(place, layer);
    for (const key of Object.keys(part)) if (key.startsWith("ui:")) delete part[key];
  };
  const document = new LooseSchema(isPaged ? joinPages(schema) : schema, output, { prepare });

  const root = new Ui(new Layer(""), [...toList(inSchema.get("#")), top]);
  const tableAt = (name: string) => {
    const { value, place = "" } = root.find(name) ?? {};
    return [isObject(value) ? value : {}, place] as const;
  };
  const globals = new Layer("").addOptions(...tableAt("globalOptions"));
  const [byReference, definitionsPlace] = tableAt("definitions");
  const definitions = new Layer(definitionsPlace, byReference);
  const layersOf = (part: JsonObject) => {
    const place = document.placeOf(part);
    return [...toList(definitions.children.get(references.get(place) ?? "")), ...toList(inSchema.get(place))];
  };

  const options: FormOptions = { submitButton: submitButtonOf(root, output) };
  const job: Job = { document, output, widgets, options, isBackstage: isPaged || inSchema.size > 0, gridLayers: [] };
  new Walk(job, globals, layersOf).run(isPaged ? (document.root.allOf as JsonObject[]) : [document.root], top);
  document.each(loosenTime);
  if (isPaged) addSteps(job);
  dropRejectedDefaults(document, output);

  globals.isReached = definitions.isReached = true;
  for (const layer of [top, globals, definitions, ...inSchema.values(), ...job.gridLayers]) warnOfUnread(layer, output);
  if (Object.keys(output.functions).length) options.functions = output.functions;
  const warnings = output.warnings.map((one) => (isPaged ? { ...one, place: placeInPages(one.place) } : one));
  return { schema: document.root, options: { ...options, ...widgets.options }, warnings };
}
