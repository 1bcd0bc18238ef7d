// The schema of the form that edits one field, put together from specifications/.
import type { JsonObject } from "formloom";
import specification from "../../specifications/formloom.schema.json";

const TYPES = {
  string: "Text",
  number: "Number",
  integer: "Whole number",
  boolean: "Yes or no",
  object: "Group",
  array: "List",
};
const forTypes = (...types: string[]) => ({ show: { path: "type", in: types } });

/** The JSON Schema keywords on show, each with its `x-form`. */
export const KEYWORDS = {
  title: { label: "Title" },
  description: { label: "Description" },
  type: { label: "Type", widget: "select", options: Object.entries(TYPES).map(([value, label]) => ({ value, label })) },
  enum: { label: "Allowed values" },
  format: { label: "Format", suggestions: ["email", "uri", "date", "time", "date-time", "uuid"] },
  pattern: { label: "Pattern" },
  minLength: { label: "Least length" },
  maxLength: { label: "Greatest length" },
  minimum: { label: "Minimum" },
  maximum: { label: "Maximum" },
  minItems: { label: "Fewest items" },
  maxItems: { label: "Most items" },
};

/** The settings of `x-form` on show. */
export const SETTINGS = [
  "widget",
  "props",
  "label",
  "hint",
  "placeholder",
  "width",
  "options",
  "show",
  "required",
  "disabled",
  "rules",
];

type Item = string | object;

/** What the form takes from the specification. */
interface Specification {
  properties: Record<string, object | boolean>;
  $defs: {
    widget: { title?: string; description?: string };
    condition: { $defs: { comparison: { properties: object; "x-form"?: object } } };
    "x-form": { properties: Record<string, object> };
  };
}

const section = (title: string, ...items: Item[]) => ({ type: "section", title, items });
const fold = (title: string, ...items: Item[]) => ({ type: "fold", title, items });
const columns = (...items: Item[]) => ({ type: "columns", items });

/** The schema for a field's keywords and settings side by side, and `isRequired`. Conditions suggest `paths`. */
export function fieldForm(field: JsonObject, { isMember, paths }: { isMember: boolean; paths: string[] }): object {
  const { $defs, properties: keywords } = structuredClone<Specification>(specification);
  // They describe the specification's file, and would head the form.
  delete $defs.widget.title;
  delete $defs.widget.description;
  const { comparison } = $defs.condition.$defs;
  const [path, equals, ...otherTests] = Object.keys(comparison.properties);
  comparison["x-form"] = { layout: [{ field: path, suggestions: paths }, equals, fold("Other tests", ...otherTests)] };

  const keyword = (name: string) => keywords[name] as object;
  const properties: Record<string, object | undefined> = { isRequired: { title: "Required", type: "boolean" } };
  for (const [name, settings] of Object.entries(KEYWORDS)) properties[name] = { ...keyword(name), "x-form": settings };
  for (const name of SETTINGS) properties[name] = $defs["x-form"].properties[name];
  // A list of types, or a type that is not on offer, is edited by the specification's own schema.
  const isPlain = field.type === undefined || (typeof field.type === "string" && Object.hasOwn(TYPES, field.type));
  properties.type = isPlain ? { type: "string", "x-form": KEYWORDS.type } : { ...keyword("type"), title: "Type" };
  if (field.type === "string") properties.enum = { ...properties.enum, items: { type: "string" } };

  // A limit that is already there stays on show whatever the type, or it would be set aside and so deleted.
  const limits = (names: string[], ...types: string[]) => ({
    ...columns(...names),
    ...(!names.some((name) => name in field) && forTypes(...types)),
  });
  const tabs = [
    section(
      "Basics",
      columns("title", "type"),
      "description",
      { field: "isRequired", show: isMember },
      "enum",
      limits(["format", "pattern"], "string"),
      limits(["minLength", "maxLength"], "string"),
      limits(["minimum", "maximum"], "number", "integer"),
      limits(["minItems", "maxItems"], "array"),
    ),
    section("Look", columns("widget", "width"), "props", fold("Texts", "label", "hint", "placeholder"), "options"),
    section("Conditions", "show", "required", "disabled", "rules"),
  ];
  return {
    $schema: specification.$schema,
    $defs,
    $ref: "#/$defs/widget",
    properties,
    "x-form": { layout: { type: "tabs", items: tabs } },
  };
}
