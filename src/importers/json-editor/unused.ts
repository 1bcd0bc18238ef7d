// Warns of the options and keywords that nothing here answers to.
import { isObject } from "../../json/value.js";
import type { Definition, Field } from "./definition.js";

/** Carried over, on a field and on the host alike. */
const SHARED = [
  "disable_array_add",
  "disable_array_delete",
  "disable_array_reorder",
  "enable_array_copy",
  "disable_properties",
  "object_layout",
  "no_additional_properties",
  "upload",
];

/** They take away a control that the form does not have, or ask for what it does anyway. */
const NEEDLESS = [
  ...["disable_edit_json", "disable_collapse", "remove_empty_properties", "keep_oneof_values"],
  ...["disable_array_delete_all_rows", "disable_array_delete_last_row", "has_placeholder_option", "show_opt_in"],
];

const OF_FIELD = [
  ...["dependencies", "enum_titles", "enum", "hidden", "compact", "collapsed", "checkbox", "layout", "button"],
  ...["grid_columns", "grid_break", "grid_offset", "infoText", "tooltip", "error_messages", "patternmessage"],
  ...["inputAttributes", "input_height", "placeholder_option_text", "flatpickr", "imask"],
];
const OF_HOST = ["widgets", "callbacks", "template", "translateProperty", "refs", "form_name_root", "schema"];
/** The settings of flatpickr that are followed, or that the date's control warns of itself. */
const OF_FLATPICKR = [
  "mode",
  "dateFormat",
  "enableSeconds",
  "minDate",
  "maxDate",
  "minTime",
  "maxTime",
  "disable",
  "enable",
];

const unusedIn = (options: object, used: string[]) =>
  Object.entries(options).flatMap(([name, value]) =>
    value && ![...SHARED, ...NEEDLESS, ...used].includes(name) ? name : [],
  );

export function warnOfUnused(field: Field): void {
  const { options, format, definition } = field;
  // The host's own widget gets all the options as its props.
  if (definition.widgets.find(format)) return;
  for (const name of unusedIn(options, format === "button" ? [...OF_FIELD, "async"] : OF_FIELD))
    field.warn(["options", name], "This option is not carried over.");
  for (const name of Object.keys(isObject(options.inputAttributes) ? options.inputAttributes : {}))
    if (!["placeholder", "autocomplete"].includes(name))
      field.warn(["options", "inputAttributes", name], "This attribute is not carried over.");
  for (const name of Object.keys(isObject(options.flatpickr) ? options.flatpickr : {}))
    if (!OF_FLATPICKR.includes(name))
      field.warn(["options", "flatpickr", name], "The browser's own picker is used, which has no such setting.");
  if (options.collapsed && field.role === "root") field.warn(["options", "collapsed"], "The whole form does not fold.");
  if (options.keep_oneof_values === false)
    field.warn(["options", "keep_oneof_values"], "Answers still carry over to a branch that accepts them.");
  if (field.get("access")) field.warn(["access"], "There are no levels of access, so it is shown to everyone.");
  if (options.switcher === false)
    field.warn(["options", "switcher"], "Branches that differ in type keep their picker.");
  if (field.get("defaultProperties")) field.warn(["defaultProperties"], "The other members are shown too.");
}

export function warnOfUnusedHost({ host, output }: Definition): void {
  for (const name of unusedIn(host, OF_HOST)) output.warn(`host.${name}`, "This option is not carried over.");
}
