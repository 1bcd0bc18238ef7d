// The widget for each `format`, and the options that go with it.
import { getOwn, isObject, isString, toList, type Json } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import { numberIn, stringIn } from "../read.js";
import { literal } from "../write.js";
import { dateControl } from "./dates.js";
import type { Field } from "./definition.js";
import { labelOf } from "./texts.js";

const SCALARS = ["string", "number", "integer"];
const SEARCHABLE = ["select2", "selectize", "choices"];
const RICH_TEXT = ["xhtml", "bbcode", "jodit"];
const CODE = (
  "actionscript batchfile c c++ cpp coffee csharp css dart django ejs erlang golang groovy handlebars haskell haxe html " +
  "ini jade java javascript json less lisp lua makefile matlab mysql objectivec pascal perl pgsql php prql python r " +
  "ruby rust sass scala scss sh smarty sql sqlserver stylus svg twig typescript vbscript xml yaml zig"
).split(" ");

/** Formats that ask for nothing but what the schema gives anyway, or that a layout answers to. */
const PLAIN = [
  ...["", "text", "string", "number", "integer", "checkbox", "select", "table", "tel", "search", "ip", "ipv4", "ipv6"],
  ...["hostname", "uri", "uri-reference", "date-time", "normal", "grid", "grid-strict", "categories", "info", "button"],
];

const TEXT_WIDGETS = ["textarea", "markdown", "password", "email", "url"];
const NUMBER_WIDGETS = { range: "range", stepper: "stepper", rating: "rating", starrating: "rating" };
const ROW_WIDGETS = { tabs: "detail", "tabs-top": "tabs" };
/** The height of a line of text, by CSS unit. */
const LINE_HEIGHTS = { px: 24, em: 1.5, rem: 1.5 };
/** From so many options on, json-editor draws a set as a select. */
const FEWEST_IN_SELECT = 8;

/** Whether json-editor stores a chosen file here, as a data URL. */
export const isFile = (field: Field): boolean => getOwn(field.get("media"), "binaryEncoding") === "base64";

function choiceControl({ format }: Field): XForm {
  if (format === "radio") return { widget: "radios" };
  if (format === "rating" || format === "starrating") return { widget: "rating" };
  return { widget: SEARCHABLE.includes(format) ? "combobox" : "select" };
}

function listControl(field: Field): XForm | undefined {
  const { format, row } = field;
  const widget = getOwn<string>(ROW_WIDGETS, format);
  if (widget) return { widget };
  if (format === "table") return { widget: row?.type === "object" ? "table" : "list" };
  if (row?.options.collapsed) return { widget: "folds" };
  const isSet = SCALARS.includes(`${row?.type}`) && (field.get("uniqueItems") || format === "choices");
  if (isSet && (format === "select" || SEARCHABLE.includes(format)))
    return { widget: row?.get("enum") ? "multiselect" : "tags" };
  const values = isSet ? toList(row?.get("enum")) : [];
  if (values.length && format === "checkbox") return { widget: "checkboxes" };
  if (values.length >= FEWEST_IN_SELECT && !format) return { widget: "multiselect" };
}

/** A mask of digits, letters and fixed characters. */
function maskControl(field: Field): XForm | undefined {
  const { imask } = field.options;
  const mask = getOwn(imask, "mask");
  if (!isString(mask) || !/[0a*]/.test(mask) || /[b-z{}[\]`\\]/.test(mask) || getOwn(imask, "blocks")) return;
  const props = { unmask: getOwn(imask, "returnUnmasked") ? true : undefined };
  return { widget: "masked", mask: mask.replaceAll("9", "\\9").replaceAll("0", "9"), props };
}

function uploadControl(field: Field): XForm {
  const { definition, options } = field;
  const setting = (name: string) => getOwn(options.upload, name) ?? getOwn(definition.host.upload, name);
  const handler = definition.callback("upload", setting("upload_handler"));
  if (!handler) {
    field.warn(["options", "upload"], "Its handler is not in host.callbacks.upload, so the address is typed.");
    return { widget: "url" };
  }
  const send = definition.output.define("upload", ({ input, path }) => {
    const { file, onProgress } = input as { file: unknown; onProgress(share: number): void };
    return new Promise<Json>((success, reject) =>
      handler(`root${path.replaceAll("/", ".")}`, file, {
        success,
        failure: (reason: string) => reject(new Error(reason)),
        updateProgress: (percent = 0) => onProgress(percent / 100),
      }),
    );
  });
  return {
    widget: "upload",
    props: { send, accept: setting("mime_type"), maxSize: setting("max_upload_size") || undefined },
  };
}

/** How many lines fit in `input_height`, if its unit tells. */
function rowsOf({ options }: Field): number | undefined {
  const [, height, unit = ""] = /^(\d+(?:\.\d+)?)([a-z]+)$/.exec(stringIn(options.input_height) ?? "") ?? [];
  const line = getOwn<number>(LINE_HEIGHTS, unit);
  return line && Math.max(2, Math.round(Number(height) / line));
}

function textControl(field: Field): XForm | undefined {
  const { format, options } = field;
  const rows = rowsOf(field);
  if (format === "url" && isObject(options.upload)) return uploadControl(field);
  if (format === "uuid") return { generate: "uuid" };
  // The native picker knows only #rrggbb.
  if (format === "color") return options.colorpicker ? {} : { widget: "color" };
  if (TEXT_WIDGETS.includes(format)) return { widget: format, props: { rows } };
  if (RICH_TEXT.includes(format) || CODE.includes(format)) {
    field.warn(["format"], `There is no editor for "${format}", so its source is edited as plain text.`);
    return { widget: "textarea", props: { rows: rows ?? 8 } };
  }
  if (isFile(field)) return { widget: "file" };
  return maskControl(field);
}

function builtInControl(field: Field): XForm | undefined {
  const { type, format } = field;
  if (type === "array") return listControl(field);
  if (type === "object") return;
  const hasTitles = type === "boolean" && field.options.enum_titles && format !== "checkbox" && !field.options.checkbox;
  if (field.get("enum") || field.get("enumSource") || hasTitles) return choiceControl(field);
  const date = dateControl(field);
  if (date || type === "string") return date ?? textControl(field);
  const widget = (type === "number" || type === "integer") && getOwn<string>(NUMBER_WIDGETS, format);
  if (widget) return { widget, props: { step: numberIn(field.get("step")) || undefined } };
}

/** Warns of the options that only some controls can follow, where this one cannot. */
function warnOfUnfollowed(field: Field, { widget, props }: XForm = {}): void {
  const warn = (name: string, message: string) => field.options[name] && field.warn(["options", name], message);
  if (!props?.rows || !rowsOf(field)) warn("input_height", "Only a textarea has a height, in px, em or rem.");
  if (widget !== "masked") warn("imask", "Only masks of 0, a, * and fixed characters are carried over, on plain text.");
  if (field.format !== "url") warn("upload", 'Only the format "url" uploads.');
}

export function controlOf(field: Field): XForm {
  const { format, definition } = field;
  if (field.isHidden) return { widget: "hidden", generate: format === "uuid" ? "uuid" : undefined };
  const own = definition.widgets.find(format);
  if (own) return { widget: own, props: field.options };
  const control = builtInControl(field);
  warnOfUnfollowed(field, control);
  if (!control && !PLAIN.includes(format))
    field.warn(["format"], `The format "${format}" is not in host.widgets, so a built-in control takes its place.`);
  const unit = definition.translate(field.get("append"));
  if (!unit) return control ?? {};
  // Only a plain box has room for a unit beside it.
  if (!control && SCALARS.includes(`${field.type}`)) return { widget: "affix", props: { suffix: unit } };
  return { ...control, label: `${labelOf(field)} (${literal(unit)})` };
}

/** The buttons of a list or a map. A field's own option comes before the host's. */
export function buttonsOf({ type, options, definition }: Field): XForm {
  const isOn = (name: string) => !!(options[name] ?? definition.host[name]);
  if (type !== "array") return type === "object" && isOn("disable_properties") ? { addable: false } : {};
  return {
    addable: isOn("disable_array_add") ? false : undefined,
    removable: isOn("disable_array_delete") ? false : undefined,
    movable: isOn("disable_array_reorder") ? false : undefined,
    duplicable: isOn("enable_array_copy") || undefined,
  };
}
