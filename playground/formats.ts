// The kinds of definition that the playground reads. To add one, give it a row in FORMATS.
import type { FormOptions, ImportWarning, Json } from "formloom/all";
import { libraryOf, partsOf, type SchemaLibrary } from "./bundles.js";
import { placesOf } from "./design/places.js";
import { isEqual, pretty } from "./json.js";
import {
  declaresDraft,
  isCrd,
  isFormBuilder,
  isMithril,
  isMson,
  isOpenApi,
  isShorthand,
  looksLikeSchema,
  namesType,
} from "./shapes.js";

type Library = typeof Formloom;

interface Format {
  name: string;
  /** Whether a value says that it has this format. Every format is asked this before any is asked `resembles`. */
  claims?(value: Json): boolean;
  /** Whether a value that no format claims has this one's shape. The first row that says so wins. */
  resembles?(value: Json): boolean;
  /** The function of Formloom that imports it. */
  importer?: Extract<keyof Library, `from${string}`>;
  /** Whether it holds several forms, so that its importer also takes one of `listChoices`. */
  hasChoices?: boolean;
  /** For a format that may be a bundle, with data of its own: its importer's arguments. */
  unbundle?(parts: ReturnType<typeof partsOf>): unknown[];
}

const isFor = (library: SchemaLibrary) => (value: Json) => libraryOf(value) === library;

const TABLE = {
  schema: {
    name: "JSON Schema",
    claims: (value) => declaresDraft(value) && !libraryOf(value),
    resembles: looksLikeSchema,
  },
  document: { name: "JSON document" },
  openApi: { name: "OpenAPI", claims: isOpenApi, importer: "fromOpenApi", hasChoices: true },
  crd: { name: "Kubernetes CRD", claims: isCrd, importer: "fromCrd", hasChoices: true },
  rjsf: {
    name: "react-jsonschema-form",
    claims: isFor("rjsf"),
    importer: "fromRjsf",
    unbundle: ({ schema, ui }) => [schema, ui],
  },
  jsonForms: {
    name: "JSON Forms",
    claims: isFor("jsonForms"),
    importer: "fromJsonForms",
    unbundle: ({ schema, ui, rest: { config } }) => [schema, ui, config ? { config } : {}],
  },
  jsonEditor: {
    name: "json-editor",
    claims: isFor("jsonEditor"),
    importer: "fromJsonEditor",
    unbundle: ({ schema, rest }) => [schema, rest],
  },
  mson: { name: "MSON", claims: isMson, importer: "fromMson" },
  formBuilder: { name: "Form Builder", claims: isFormBuilder, importer: "fromFormBuilder" },
  mithril: { name: "mithril-ui-form", resembles: isMithril, importer: "fromMithril" },
  shorthand: { name: "Shorthand", resembles: isShorthand, importer: "fromShorthand" },
} satisfies Record<string, Format>;

/** Share links hold these keys, so they never change. */
export type FormatKey = keyof typeof TABLE;
export const FORMATS: Record<FormatKey, Format> = TABLE;
const KEYS = Object.keys(FORMATS) as FormatKey[];

/** The format that a value most likely has. */
export const recognise = (value: Json): FormatKey =>
  KEYS.find((key) => FORMATS[key].claims?.(value)) ??
  KEYS.find((key) => FORMATS[key].resembles?.(value)) ??
  (namesType(value) ? "schema" : "document");

/** What a form is made from. */
export interface Source {
  format: FormatKey;
  definition: Json;
  choice?: object;
}

export const isSameSource = (one: Source, other: Source | undefined): boolean =>
  one.format === other?.format &&
  pretty(one.choice) === pretty(other.choice) &&
  isEqual(one.definition, other.definition);

/** The source for a file that has no schema. */
export function inferredSource(data: Json = {}): Source {
  const definition = Formloom.infer([data], { merge: true });
  // In a config, null marks a value that is yet to be given, and says nothing of its type.
  for (const { schema } of placesOf(definition)) if (schema.type === "null") delete schema.type;
  return { format: "schema", definition };
}

/** The arguments of a source's importer. */
export const argumentsOf = ({ format, definition, choice }: Source): unknown[] =>
  FORMATS[format].unbundle?.(partsOf(definition)) ?? (choice ? [definition, choice] : [definition]);

/** The data that a definition brings along. */
export const bundledData = ({ format, definition }: Source): Json | undefined =>
  FORMATS[format].unbundle && partsOf(definition).data;

interface Converted {
  schema: Json;
  options: FormOptions;
  warnings: ImportWarning[];
}

/** A source in Formloom's own terms, made by `library`, which is the Formloom that will draw it. */
export function toSchema(library: Library, source: Source): Converted {
  const { format, definition } = source;
  const { importer } = FORMATS[format];
  // An importer checks what it is given.
  if (importer) return (library[importer] as (...given: unknown[]) => Converted)(...argumentsOf(source));
  // In a list, since `infer` would read a document that is one string as JSON text.
  const schema = format === "document" ? library.infer([definition], { merge: true }) : definition;
  return { schema, options: {}, warnings: [] };
}
