// Definitions of rjsf, JSON Forms and json-editor: a JSON Schema, alone or bundled with a UI schema and data.
import type { Json, JsonObject } from "formloom";
import { eachSubschema } from "../src/importers/subschemas.js";
import { getOwn, isObject } from "./json.js";
import { declaresDraft, looksLikeSchema, namesType } from "./shapes.js";

export type SchemaLibrary = "rjsf" | "jsonForms" | "jsonEditor";

/** The names that those libraries give to the parts of a bundle, and whose name each is. */
const UI_KEYS = { uiSchema: "rjsf", uischema: "jsonForms", ui: "rjsf" } as const;
const DATA_KEYS = { formData: "rjsf", startval: "jsonEditor", data: "jsonForms" } as const;

const keyIn = <Key extends string>(bundle: JsonObject, names: Record<Key, SchemaLibrary>) =>
  (Object.keys(names) as Key[]).find((key) => key in bundle);

export const isSchema = (value: Json): boolean => declaresDraft(value) || looksLikeSchema(value) || namesType(value);

function isBundle(value: Json): value is JsonObject & { schema: JsonObject } {
  if (!isObject(value) || !isObject(value.schema) || isSchema(value)) return false;
  const { schema } = value;
  const hasParts = !!(keyIn(value, UI_KEYS) ?? keyIn(value, DATA_KEYS));
  return (
    isUiSchema(value[keyIn(value, UI_KEYS) ?? "ui"]) || (isSchema(schema) && (hasParts || !!libraryOfSchema(schema)))
  );
}

interface Parts {
  schema: Json;
  ui?: Json;
  data?: Json;
  /** Whatever else a bundle holds. */
  rest: JsonObject;
}

/** A definition's parts. One that is no bundle is all schema. */
export function partsOf(definition: Json): Parts {
  if (!isObject(definition) || !isObject(definition.schema) || isSchema(definition))
    return { schema: definition, rest: {} };
  const [uiKey = "ui", dataKey = "data"] = [keyIn(definition, UI_KEYS), keyIn(definition, DATA_KEYS)];
  const { schema, [uiKey]: ui, [dataKey]: data, ...rest } = definition;
  return { schema, ui: ui ?? undefined, data, rest };
}

const isUiKey = (key: string) => key.startsWith("ui:");

/** Configs have keys such as "ui:build" too, so only those that rjsf itself reads are a sign. */
const UI_SIGN =
  /^ui:(widget|field|options|globalOptions|order|title|description|help|placeholder|label|autofocus|autocomplete|disabled|readonly|emptyValue|classNames|enum[A-Z]\w+|submitButtonOptions)$/;
const hasUiSign = (value: Json): boolean =>
  typeof value === "object" &&
  Object.entries(value ?? {}).some(([key, inner]) => UI_SIGN.test(key) || hasUiSign(inner));

/** Its other keys name members. A document that merely holds a form, as a Backstage template does, has texts there. */
const isRjsfUi = (value: Json | undefined) =>
  isObject(value) &&
  hasUiSign(value) &&
  Object.entries(value).every(([key, inner]) => isUiKey(key) || key === "classNames" || typeof inner === "object");

/** A host may have layouts of its own, so an element is told by its controls and not by its type. */
function isElement(value: Json | undefined): boolean {
  if (!isObject(value) || typeof value.type !== "string") return false;
  if (typeof value.scope === "string") return value.scope.startsWith("#");
  return (
    Array.isArray(value.elements) &&
    (/^(Vertical|Horizontal)Layout$/.test(value.type) || value.elements.some(isElement))
  );
}

/** Whether a value is what rjsf or JSON Forms takes beside a schema. */
export const isUiSchema = (value: Json | undefined): boolean => isElement(value) || isRjsfUi(value);

const EDITOR_OPTIONS = [
  ...["dependencies", "enum_titles", "error_messages", "infoText", "inputAttributes", "collapsed", "compact", "hidden"],
  ...["input_width", "input_height", "expand_height", "show_opt_in", "keep_oneof_values", "remove_empty_properties"],
  ...["autocomplete", "button", "upload", "flatpickr", "imask", "cleave"],
];
const isEditorOption = (key: string) => EDITOR_OPTIONS.includes(key) || /^(grid|disable)_/.test(key);

/** The formats that only json-editor gives to each type. */
const EDITOR_FORMATS: Record<string, RegExp> = {
  object: /^(grid|grid-strict|categories)$/,
  array: /^(table|tabs|tabs-top|checkbox|select|select2|selectize|choices)$/,
  boolean: /^(checkbox|select)$/,
  string: /^(select2|selectize|choices|starrating|jodit|xhtml|bbcode|signature)$/,
  integer: /^(stepper|starrating|rating)$/,
  number: /^stepper$/,
};

function hasEditorKeywords({ type, format, options, watch, enumSource, headerTemplate }: JsonObject): boolean {
  if (type === "button" || type === "info" || typeof headerTemplate === "string" || enumSource) return true;
  if (isObject(watch) && Object.values(watch).some((path) => typeof path === "string")) return true;
  if (isObject(options) && Object.keys(options).some(isEditorOption)) return true;
  return typeof type === "string" && typeof format === "string" && !!getOwn<RegExp>(EDITOR_FORMATS, type)?.test(format);
}

/** The library whose keywords a schema has. With any `x-form`, it was written or converted for Formloom. */
function libraryOfSchema(root: JsonObject): SchemaLibrary | undefined {
  const schemas: JsonObject[] = [];
  eachSubschema(root, (schema) => schemas.push(schema));
  if (schemas.some((schema) => "x-form" in schema)) return;
  if (schemas.some((schema) => Object.keys(schema).some(isUiKey))) return "rjsf";
  return schemas.some(hasEditorKeywords) ? "jsonEditor" : undefined;
}

/** The library that a definition was written for, if it is one of these three. */
export function libraryOf(value: Json): SchemaLibrary | undefined {
  // Backstage gives a schema for each page.
  if (Array.isArray(value)) {
    const isPaged = value.every((page) => isObject(page) && isSchema(page));
    return isPaged && libraryOfSchema({ allOf: value }) === "rjsf" ? "rjsf" : undefined;
  }
  if (!isBundle(value)) return isObject(value) && isSchema(value) ? libraryOfSchema(value) : undefined;
  const { ui } = partsOf(value);
  if (isUiSchema(ui)) return isElement(ui) ? "jsonForms" : "rjsf";
  const [uiKey, dataKey] = [keyIn(value, UI_KEYS), keyIn(value, DATA_KEYS)];
  return libraryOfSchema(value.schema) ?? (uiKey ? UI_KEYS[uiKey] : DATA_KEYS[dataKey!]);
}

/** A schema and its UI schema as one definition. */
export const bundleOf = (schema: Json, ui: Json): JsonObject => ({
  schema,
  [isElement(ui) ? "uischema" : "uiSchema"]: ui,
});
