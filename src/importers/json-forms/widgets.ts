// The widget that a value's kind and a Control's options ask for.
import { isString, toList, type JsonObject } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import { numberIn, stringIn } from "../read.js";
import { addSettings, keysOf, keywordOf } from "../settings.js";
import { joinKeys } from "../write.js";
import { DATE_FORMATS, dateSettings } from "./dates.js";
import type { Job } from "./job.js";
import { choicesOf, fixedPartsOf, isFlat, itemsOf, kindOf } from "./kinds.js";
import { keysOfScope } from "./scopes.js";

/** A value, and the options that apply to it. */
export interface Asked {
  schemas: JsonObject[];
  options: JsonObject;
  /** Where those options are written. */
  place: string;
  /** Whether its rows have a UI schema. */
  hasDetail?: boolean;
}

/** The options that are carried over, or that ask for what Formloom does anyway. */
const KNOWN_OPTIONS = [
  ...["detail", "format", "multi", "slider", "step", "toggle", "autocomplete", "suggestion", "orientation", "trim"],
  ...["readonly", "readOnly", "focus", "placeholder", "label", "title", "description", "help", "restrict"],
  ...["showSortButtons", "disableAdd", "disableRemove", "elementLabelProp", "childLabelProp", "labelRef"],
  ...["dateSaveFormat", "timeSaveFormat", "dateTimeSaveFormat", "showUnfocusedDescription"],
];

/** Every enum is searchable in the original. Up to so many options, a select is quicker to use. */
const MOST_IN_SELECT = 15;

/** JSON Forms stores a time with no offset, which the format "time" does not allow. */
const TIME = "^([01]\\d|2[0-3]):[0-5]\\d:([0-5]\\d|60)(\\.\\d+)?([Zz]|[+-]\\d\\d(:?\\d\\d)?)?$";

export function warnOfOptions(options: JsonObject, place: string, job: Job, known = KNOWN_OPTIONS): void {
  for (const name of Object.keys(options))
    if (!known.includes(name)) job.warn(`${place}/${joinKeys([name])}`, "This option is not carried over.");
}

function dateWidget(format: string, { schemas, options, place }: Asked, job: Job): XForm {
  const { widget, option, standard } = DATE_FORMATS.get(format)!;
  const spelling = stringIn(options[option]) ?? standard;
  const formatted = schemas.filter((part) => part.format === format);
  // Left to itself, the form falls back to a text box for a loaded value that the native control cannot show.
  if (formatted.length && spelling === standard && format !== "time") return {};
  const found = dateSettings(widget, spelling, job.output);
  if (!found) job.warn(`${place}/${option}`, "This spelling cannot be written, so the value is typed as text.");
  const settings = found ?? { widget: "text", placeholder: spelling };
  // The schema must accept what the control stores, and another Control of the value must still find it a date.
  for (const part of formatted) {
    delete part.format;
    if (spelling === standard) part.pattern ??= TIME;
    addSettings(part, settings);
  }
  return settings;
}

function textWidget(asked: Asked, job: Job): XForm {
  const { schemas, options } = asked;
  const keyword = (name: string) => keywordOf(job.document, schemas, name);
  const format = [options.format, keyword("format")].filter(isString).find((name) => DATE_FORMATS.has(name));
  if (format) return dateWidget(format, asked, job);
  if (options.format === "password") return { widget: "password" };
  if (options.restrict && keyword("maxLength")) return { widget: "count", props: { multiline: !!options.multi } };
  if (options.multi) return { widget: "textarea" };
  const suggestions = toList(options.suggestion).filter(isString);
  return { suggestions: suggestions.length ? suggestions : undefined, width: options.trim ? 20 : undefined };
}

function numberWidget({ schemas, options }: Asked, { document }: Job): XForm {
  const hasEnds = ["minimum", "maximum"].every((name) => keywordOf(document, schemas, name) !== undefined);
  const step = numberIn(options.step) ?? 0;
  if (options.slider && hasEnds) return { widget: "range", props: step > 0 ? { step } : undefined };
  return step > 0 ? { widget: "stepper", props: { step } } : { width: options.trim ? 10 : undefined };
}

function choiceWidget({ schemas, options }: Asked, { document }: Job): XForm {
  if (options.format === "radio") return { widget: "radios", props: { inline: options.orientation !== "vertical" } };
  const isSearched = options.autocomplete ?? choicesOf(document, schemas)!.length > MOST_IN_SELECT;
  return { widget: isSearched ? "combobox" : "select" };
}

function rowTitleOf({ options, place }: Asked, rows: JsonObject[], job: Job): string | undefined {
  const name = ["elementLabelProp", "childLabelProp", "labelRef"].find((name) => options[name]);
  if (!name) return;
  const read = (text: string) => (name === "labelRef" ? keysOfScope(text.replace("#/items", "#")) : text.split("."));
  const paths = toList(options[name]).filter(isString).map(read);
  const members = keysOf(job.document, rows);
  if (paths.every(([key]) => members.includes(key!))) return paths.map((keys) => `{{${joinKeys(keys)}}}`).join(" ");
  job.warn(`${place}/${name}`, "The rows have no such member, so their titles are chosen as usual.");
}

function listWidget(asked: Asked, job: Job): XForm {
  const { document } = job;
  const { schemas, options, hasDetail } = asked;
  const rows = itemsOf(document, schemas);
  const holdsObjects = kindOf(document, rows) !== "choice" && keysOf(document, rows).length > 0;
  const isTuple = fixedPartsOf(document, schemas).some((part) => part.prefixItems);
  return {
    widget: !holdsObjects || isTuple ? undefined : hasDetail || !isFlat(document, rows) ? "folds" : "table",
    rowTitle: rowTitleOf(asked, rows, job),
    movable: !!options.showSortButtons,
    addable: options.disableAdd ? false : undefined,
    removable: options.disableRemove ? false : undefined,
  };
}

const BY_KIND = new Map<string | undefined, (asked: Asked, job: Job) => XForm>([
  ["string", textWidget],
  ["number", numberWidget],
  ["integer", numberWidget],
  ["choice", choiceWidget],
  ["array", listWidget],
  ["boolean", ({ options }) => ({ widget: options.toggle ? "switch" : undefined })],
]);

/** The settings of a built-in widget. Where a date is stored in a spelling of its own, the subschemas are changed too. */
export const widgetSettings = (asked: Asked, job: Job): XForm =>
  BY_KIND.get(kindOf(job.document, asked.schemas))?.(asked, job) ?? {};
