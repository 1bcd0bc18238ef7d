// Reads specifications/, and makes the files in it that list or bundle the others.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./bundles.js";

/** A specification's `$id` is this, followed by its path in the folder. */
export const BASE = "https://formloom.example/specifications/";

const FOLDER = join(ROOT, "specifications");
const DIALECT = "https://json-schema.org/draft/2020-12/schema";
const COMMENT = "Made by `npm run build` from the files around it. Do not edit.";

/** The keywords of any draft that hold schemas, by how they hold them. */
const HOLD_ONE = [
  ...["additionalProperties", "unevaluatedProperties", "propertyNames", "additionalItems", "unevaluatedItems"],
  ...["contains", "if", "then", "else", "not", "contentSchema"],
];
const HOLD_LIST = ["allOf", "anyOf", "oneOf", "prefixItems"];
const HOLD_MAP = ["properties", "patternProperties", "dependentSchemas", "$defs", "definitions"];

const read = (path) => JSON.parse(readFileSync(join(FOLDER, path), "utf8"));
const each = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));

/** Every file with this name, as pairs of its path in the folder and its content. */
export function readAll(name) {
  const paths = readdirSync(FOLDER, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  return paths
    .filter((path) => path.endsWith(`/${name}`))
    .sort()
    .map((path) => [path, read(path)]);
}

/** The names of the widgets or layout nodes that have a specification. */
export const namesIn = (kind) =>
  readdirSync(join(FOLDER, kind))
    .filter((name) => existsSync(join(FOLDER, kind, name, "schema.json")))
    .sort();

function listWidgets() {
  const names = namesIn("widget");
  return {
    title: "Widget and its settings",
    description: "Checks `props` against the schema of the built-in widget that is named.",
    type: "object",
    allOf: names.map((name) => ({
      if: { properties: { widget: { const: name } }, required: ["widget"] },
      then: { properties: { props: { $ref: `${name}/schema.json` } } },
    })),
    $defs: {
      name: {
        title: "Widget",
        description: "A built-in widget, or one from `options.widgets`. Default: the one that suits the schema.",
        anyOf: [{ enum: names }, { type: "string" }],
      },
    },
  };
}

function listLayouts() {
  // A step is only ever an item of `steps`.
  const types = namesIn("layout").filter((name) => name !== "field" && name !== "step");
  return {
    title: "Layout node",
    description: "A field, or a way to arrange fields.",
    oneOf: [
      { title: "Field", description: "A path down from the object that has the layout.", type: "string" },
      ...["field", ...types].map((name) => ({ $ref: `${name}/schema.json` })),
    ],
  };
}

/** The bundle's name for a file: "widget/text/schema.json" is "widget.text". */
const definitionName = (path) => path.split("/").slice(0, -1).join(".");

// Editors follow pointers more reliably than embedded `$id`s or `$dynamicRef`, so the bundle has only pointers.
function toDefinition(path, schema) {
  const relocate = (key, value) => {
    if (key !== "$ref" || typeof value !== "string") return value;
    const [file, pointer = ""] = new URL(value, BASE + path).href.slice(BASE.length).split("#");
    return `#/$defs/${definitionName(file)}${pointer}`;
  };
  const { $schema: _schema, $id: _id, $comment: _comment, ...rest } = schema;
  return [definitionName(path), JSON.parse(JSON.stringify(rest, relocate))];
}

function bundle(schemas) {
  const one = { $ref: "#" };
  const list = { type: "array", items: one };
  const typeName = { enum: ["string", "number", "integer", "boolean", "object", "array", "null"] };
  return {
    title: "Formloom form",
    description: "A JSON Schema of any draft, with `x-form` at any depth.",
    type: ["object", "boolean"],
    properties: {
      "x-form": { $ref: "#/$defs/x-form" },
      type: { anyOf: [typeName, { type: "array", items: typeName }] },
      ...each(["$schema", "$id", "$ref", "title", "description", "format", "pattern"], { type: "string" }),
      ...each(["required", "enum", "examples"], { type: "array" }),
      ...each(["const", "default"], true),
      ...each(["minimum", "maximum", "multipleOf"], { type: "number" }),
      ...each(["exclusiveMinimum", "exclusiveMaximum"], { type: ["number", "boolean"] }),
      ...each(["minLength", "maxLength", "minItems", "maxItems"], { type: "integer", minimum: 0 }),
      ...each(["uniqueItems", "readOnly", "writeOnly", "deprecated"], { type: "boolean" }),
      ...each(HOLD_ONE, one),
      ...each(HOLD_LIST, list),
      ...each(HOLD_MAP, { type: "object", additionalProperties: one }),
      items: { anyOf: [one, list] },
      dependencies: { type: "object", additionalProperties: { anyOf: [one, { type: "array" }] } },
    },
    $defs: Object.fromEntries([...schemas].map(([path, schema]) => toDefinition(path, schema))),
  };
}

/** The generated files, as pairs of a path in the folder and its content. */
export function generateSpecifications() {
  const file = (path, body) => [path, { $schema: DIALECT, $id: BASE + path, $comment: COMMENT, ...body }];
  const lists = [file("widget/schema.json", listWidgets()), file("layout/schema.json", listLayouts())];
  const written = readAll("schema.json").filter(([path]) => !lists.some(([listed]) => listed === path));
  return [...lists, file("formloom.schema.json", bundle([...written, ...lists]))];
}
