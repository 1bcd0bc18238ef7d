// Gathers specifications/ from the folders of src/, and makes the files in it that list or bundle the others.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { ROOT } from "./bundles.js";

/** A specification's `$id` is this, followed by its path in the folder. */
export const BASE = "https://formloom.example/specifications/";

const FOLDER = join(ROOT, "specifications");
const DIALECT = "https://json-schema.org/draft/2020-12/schema";
const COMMENT = "Made by `npm run build` from the files around it. Do not edit.";

/** For each folder of specifications/, the folder whose subfolders it is gathered from. */
const SOURCES = { ".": "src/form/specifications", layout: "src/features/layouts/nodes", widget: "src/widgets" };

/** The keywords of any draft that hold schemas, by how they hold them. */
const HOLD_ONE = [
  ...["additionalProperties", "unevaluatedProperties", "propertyNames", "additionalItems", "unevaluatedItems"],
  ...["contains", "if", "then", "else", "not", "contentSchema"],
];
const HOLD_LIST = ["allOf", "anyOf", "oneOf", "prefixItems"];
const HOLD_MAP = ["properties", "patternProperties", "dependentSchemas", "$defs", "definitions"];

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
const listPaths = () => readdirSync(FOLDER, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
const each = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));

/** Every file with this name that the build has written, as pairs of its path in the folder and its content. */
export function readAll(name) {
  return listPaths()
    .filter((path) => path.endsWith(`/${name}`))
    .sort()
    .map((path) => [path, readJson(join(FOLDER, path))]);
}

/** The names of the widgets or layout nodes that have a specification. */
export const namesIn = (kind) =>
  readdirSync(join(ROOT, SOURCES[kind]))
    .filter((name) => existsSync(join(ROOT, SOURCES[kind], name, "schema.json")))
    .sort();

/** Every source file with this name, as pairs of its path in specifications/ and the place where it is written. */
function findSources(fileName) {
  return Object.entries(SOURCES)
    .flatMap(([kind, folder]) =>
      namesIn(kind).map((name) => [posix.join(kind, name, fileName), join(ROOT, folder, name, fileName)]),
    )
    .filter(([, source]) => existsSync(source))
    .sort(([one], [other]) => (one < other ? -1 : 1));
}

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

/** The files that list or bundle the others, as pairs of a path in the folder and its content. */
export function generateSpecifications() {
  const file = (path, body) => [path, { $schema: DIALECT, $id: BASE + path, $comment: COMMENT, ...body }];
  const lists = [file("widget/schema.json", listWidgets()), file("layout/schema.json", listLayouts())];
  const written = findSources("schema.json").map(([path, source]) => [path, readJson(source)]);
  return [...lists, file("formloom.schema.json", bundle([...written, ...lists]))];
}

/** Writes specifications/, and removes from it what no longer has a source. Only its README is written by hand. */
export async function writeSpecifications() {
  const copied = ["schema.json", "examples.json"].flatMap(findSources);
  const files = new Map([
    ...copied.map(([path, source]) => [path, readFileSync(source)]),
    ...generateSpecifications().map(([path, schema]) => [path, `${JSON.stringify(schema, null, 2)}\n`]),
  ]);
  for (const [path, content] of files) {
    mkdirSync(dirname(join(FOLDER, path)), { recursive: true });
    writeFileSync(join(FOLDER, path), content);
  }
  for (const path of listPaths().filter((path) => path.endsWith(".json") && !files.has(path))) {
    const file = join(FOLDER, path);
    rmSync(file);
    if (readdirSync(dirname(file)).length === 0) rmdirSync(dirname(file));
  }
}
