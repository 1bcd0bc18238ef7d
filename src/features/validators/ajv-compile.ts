// Has a user's Ajv compile the form's schema, without changing that instance.
import { FormloomError } from "../../json/error.js";
import { getOwn, isEqual, isObject, isString, toObject, type Json } from "../../json/value.js";
import { GATHERED, type Compiler } from "../../schema/compile.js";

/** The part of an Ajv 8 instance that a form uses. */
export interface AjvInstance {
  compile(schema: never): unknown;
  getSchema(key: string): unknown;
  addSchema(schema: never, key: string): unknown;
  removeSchema(schema: never): unknown;
  getKeyword?(keyword: string): unknown;
  addFormat?(name: string, test: (text: string) => boolean): unknown;
  readonly formats?: object;
  readonly refs?: object;
  readonly opts?: { allErrors?: boolean };
}

interface Validator {
  (data: Json): boolean | Promise<unknown>;
  schema: Json;
  errors?: object[] | null;
}

/** Keywords that hold data, and those whose keys are names. */
const DATA = ["const", "enum", "default", "example", "examples"];
const MAPS = [
  "properties",
  "patternProperties",
  "$defs",
  "definitions",
  "dependencies",
  "dependentSchemas",
  "dependentRequired",
  "schemas",
];

/** What Formloom reads beyond the standard, and Ajv's strict mode refuses unless it has been taught them. */
const ANNOTATIONS = ["enumNames", "example", "discriminator"];

/**
 * What goes before the name of a format that is lent to Ajv. An instance remembers each test by its name for good, so
 * no two forms may use the same one.
 */
export const LENT = /^formloom-\d+-/;
let loans = 0;

/** A copy of a schema with the value that `revise` gives for each keyword, and without those for which it gives none. */
function revised(revise: (keyword: string, value: Json) => Json | undefined, value: Json, isMap = false): Json {
  if (Array.isArray(value)) return value.map((item) => revised(revise, item));
  if (!isObject(value)) return value;
  const copy = (key: string, inner: Json | undefined) =>
    inner === undefined || (!isMap && DATA.includes(key))
      ? inner
      : revised(revise, inner, !isMap && MAPS.includes(key));
  return toObject(Object.entries(value).map(([key, inner]) => [key, copy(key, isMap ? inner : revise(key, inner))]));
}

/** Compiles the form's schema, and leaves the instance with the schemas and formats that it had. */
export function compileWith(ajv: AjvInstance, compiler: Compiler, schemas: Record<string, unknown> = {}): Validator {
  const { root } = compiler;
  // The form applies `errorMessage` itself, at the field.
  const isOwnKeyword = (keyword: string) =>
    /^(?:x-form|x-formloom-.*|errorMessage)$/.test(keyword) ||
    (ANNOTATIONS.includes(keyword) && !ajv.getKeyword?.(keyword));
  const prefix = `formloom-${loans++}-`;
  const lent = new Set<string>();
  const lendFormat = (name: string) => {
    const { formats, assertFormats } = compiler.options;
    const test = getOwn<(text: string) => boolean>(formats, name);
    if (!test || !ajv.addFormat || getOwn(ajv.formats, name)) return name;
    ajv.addFormat(prefix + name, (text) => assertFormats === false || test(text));
    lent.add(prefix + name);
    return prefix + name;
  };
  const revise = (keyword: string, value: Json) =>
    isOwnKeyword(keyword) ? undefined : keyword === "format" && isString(value) ? lendFormat(value) : value;
  const clean = (schema: unknown) => revised(revise, schema as Json) as never;
  const earlierIds = new Set(Object.keys(ajv.refs ?? {}));
  const schema = clean(root.forbidden ? false : root.source);
  const id = getOwn(schema, "$id");
  const added: never[] = [];
  try {
    const known = isString(id) ? (ajv.getSchema(id) as Validator | undefined) : undefined;
    if (known && isEqual(clean(known.schema), schema)) return known;
    const documents = Object.entries({ ...getOwn<object>(root.source, GATHERED), ...schemas });
    for (const [uri, document] of documents.filter(([uri]) => uri !== id && !ajv.getSchema(uri))) {
      const copy = clean(document);
      ajv.addSchema(copy, uri);
      added.push(uri as never, copy);
    }
    if (!known) added.push(schema);
    return ajv.compile(schema) as Validator;
  } catch (cause) {
    throw new FormloomError(`cannot compile the schema (${cause})`, "options.ajv", { cause });
  } finally {
    for (const name of lent) Reflect.deleteProperty(ajv.formats ?? {}, name);
    for (const one of added) if (typeof one !== "boolean") ajv.removeSchema(one);
    // Removing a schema leaves behind each `$id` inside it.
    for (const uri of Object.keys(ajv.refs ?? {})) if (!earlierIds.has(uri)) ajv.removeSchema(uri as never);
  }
}
