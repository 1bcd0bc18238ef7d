// Writes what the uiSchema says of one value into its subschema.
import { isContainer, isString, toList } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import { stringIn } from "../read.js";
import { addSettings, keysOf, partsOf, settingsOf } from "../settings.js";
import type { Job, Site } from "./job.js";
import { optionSettings } from "./options.js";
import { textSettings } from "./texts.js";
import { widgetSettings } from "./widgets.js";

/** The format `time`, but for needing an offset, which the original's control never writes. */
const TIME = "^([01]\\d|2[0-3]):[0-5]\\d(:([0-5]\\d|60)(\\.\\d+)?)?([Zz]|[+-]\\d\\d:\\d\\d)?$";

/** The original's time control stores the time on the clock, where a form would add the person's offset. */
function clockTime({ output }: Job): XForm["transform"] {
  return {
    from: output.define("readTime", ({ value }) => value),
    to: output.define("writeTime", ({ value }) => (isString(value) ? value.replace(/(z|[+-]\d\d:\d\d)$/i, "") : value)),
  };
}

function listSettings({ ui, type }: Site): XForm {
  const unlessOff = (name: string) => (ui.get(name) === false ? false : undefined);
  if (type === "object") return { addable: unlessOff("expandable") };
  if (type !== "array") return {};
  return {
    addable: unlessOff("addable"),
    removable: unlessOff("removable"),
    movable: unlessOff("orderable"),
    duplicable: ui.get("copyable") === true || undefined,
  };
}

/** From this many members on, a form may fold the unused ones away at the end, unless their object has a layout. */
const MANY_MEMBERS = 6;

/** An empty layout keeps the members in their order, as the original does. */
function layoutOf({ schema, type }: Site, { document }: Job): XForm["layout"] {
  if (type !== "object" || partsOf(document, schema).some((part) => settingsOf(part).layout)) return;
  return keysOf(document, schema).length >= MANY_MEMBERS ? [] : undefined;
}

function suggestionsOf({ type, values, keyword }: Site, widget: string | undefined) {
  const examples = keyword("examples");
  if (type !== "string" || values || (widget ?? "text") !== "text" || !Array.isArray(examples)) return;
  return [...examples, ...toList(keyword("default"))].filter((one) => !isContainer(one));
}

/** The rest are spelt out, since a member that a condition brings would otherwise follow the one that decides it. */
function orderOf(order: unknown[], keys: string[]): string[] {
  const names = order.flatMap((name) => stringIn(name) ?? []);
  const rest = keys.filter((key) => !names.includes(key));
  const at = names.includes("*") ? names.indexOf("*") : names.length;
  return [...names.slice(0, at), ...rest, ...names.slice(at)];
}

/** The settings that Formloom reads from the schema's own keywords. */
function addKeywords({ schema, ui, type, keyword }: Site, widget: string | undefined, { document }: Job): void {
  const order = type === "object" ? ui.get("order") : undefined;
  if (Array.isArray(order)) schema.propertyOrder = orderOf(order, keysOf(document, schema));

  const selector = (keyword("oneOf") ?? keyword("anyOf")) ? ui.get("optionsSchemaSelector") : undefined;
  if (isString(selector)) schema.discriminator ??= { propertyName: selector };

  const readOnly = ui.get("readonly");
  if (typeof readOnly === "boolean") schema.readOnly = readOnly && !ui.handsDown("readonly");
  // Nobody can fill in a hidden field, so a missing one is for the server to supply.
  if (widget === "hidden" && (keyword("default") ?? keyword("const")) === undefined) schema.readOnly = true;

  // The original's file control writes a data URL whatever the format.
  if (widget === "file" && ["binary", "byte"].includes(keyword("format") as string)) schema.format = "data-url";
}

/** Lets a subschema accept the times that the original saves. Call it once its widget has been chosen. */
export function loosenTime(schema: Site["schema"]): void {
  if (schema.format !== "time") return;
  delete schema.format;
  schema.pattern ??= TIME;
}

export function dressField(site: Site, job: Job, { isBranch = false } = {}): void {
  const { ui, keyword } = site;
  const handling = ui.get("deprecatedHandling");
  const isDeprecated = (how: string) => handling === how && keyword("deprecated") === true;
  const chosen = widgetSettings(site, job);
  const widget = isDeprecated("hide") ? "hidden" : chosen.widget;
  const isDisabled = (ui.get("disabled") === true && !ui.handsDown("disabled")) || isDeprecated("disable");
  if (ui.peek("emptyValue") === null && ui.find("emptyValue")) job.options.empty = "null";

  addKeywords(site, widget, job);
  addSettings(site.schema, {
    ...chosen,
    widget,
    ...textSettings(site, job),
    // A branch's title names the branch, and not the value.
    ...(isBranch && { label: undefined }),
    ...optionSettings(site, widget),
    ...listSettings(site),
    layout: isBranch ? undefined : layoutOf(site, job),
    suggestions: suggestionsOf(site, widget),
    transform: widget === "time" ? clockTime(job) : undefined,
    autofocus: ui.get("autofocus") ? true : undefined,
    autocomplete: stringIn(ui.get("autocomplete")),
    class: stringIn(ui.get("classNames")),
    disabled: isDisabled || undefined,
  });
}
