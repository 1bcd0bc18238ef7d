// The schema of the form that edits one field, put together from specifications/.
import specification from "../../specifications/formloom.schema.json";

const TYPES = {
  string: "Text",
  number: "Number",
  integer: "Whole number",
  boolean: "Yes or no",
  object: "Group",
  array: "List",
};
const forTypes = (...types) => ({ show: { path: "type", in: types } });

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

const section = (title, ...items) => ({ type: "section", title, items });
const fold = (title, ...items) => ({ type: "fold", title, items });
const columns = (...items) => ({ type: "columns", items });

/** The schema for a field's keywords and settings side by side, and `isRequired`. Conditions suggest `paths`. */
export function fieldForm(field, { isMember, paths }) {
  const { $defs, properties: keywords } = structuredClone(specification);
  // They describe the specification's file, and would head the form.
  delete $defs.widget.title;
  delete $defs.widget.description;
  const { comparison } = $defs.condition.$defs;
  const [path, equals, ...otherTests] = Object.keys(comparison.properties);
  comparison["x-form"] = { layout: [{ field: path, suggestions: paths }, equals, fold("Other tests", ...otherTests)] };

  const properties = { isRequired: { title: "Required", type: "boolean" } };
  for (const [name, settings] of Object.entries(KEYWORDS)) properties[name] = { ...keywords[name], "x-form": settings };
  for (const name of SETTINGS) properties[name] = $defs["x-form"].properties[name];
  // A list of types, or a type that is not on offer, is edited by the specification's own schema.
  const isPlain = field.type === undefined || (typeof field.type === "string" && Object.hasOwn(TYPES, field.type));
  properties.type = isPlain ? { type: "string", "x-form": KEYWORDS.type } : { ...keywords.type, title: "Type" };
  if (field.type === "string") properties.enum.items = { type: "string" };

  // A limit that is already there stays on show whatever the type, or it would be set aside and so deleted.
  const limits = (names, ...types) => ({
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
