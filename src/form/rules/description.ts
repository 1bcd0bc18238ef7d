import { toList, toText, typeOf, type Json, type JsonType } from "../../json/value.js";
import { allowedTypes, allowedValues, impliedType, memoize } from "../../schema/outline.js";
import type { Schema } from "../../schema/schema.js";
import type { Option, XForm } from "../x-form.js";
import type { Application } from "./application.js";
import { ListMemo } from "./list-memo.js";

const ANY_TYPE: JsonType[] = ["string", "number", "boolean", "object", "array", "null"];

const NO_SETTINGS: XForm = {};

/** Stands between a description's two lists of schemas in its key. */
const DIVIDER = {};

/** What a set of subschemas says about a value, whatever it holds. Every node with that set shares it. */
export class Description {
  static readonly #known = new ListMemo<Description>();

  /** The `x-form` of its subschemas. */
  readonly settings: XForm;
  /** The types that its subschemas allow together, or undefined if they name none. */
  readonly declaredTypes: JsonType[] | undefined;
  /** The same, whichever branch is taken. */
  readonly ownTypes: string[] | undefined;
  /** The values to choose from, if only some are allowed. */
  readonly options: Option[] | undefined;
  /** The types to offer, if the subschemas tell. */
  readonly types: JsonType[] | undefined;
  #anyTypes: JsonType[] | undefined;

  static of(applied: readonly Application[]): Description {
    const sorted = [...applied].sort((a, b) => b.specificity - a.specificity);
    const schemas = sorted.map(({ schema }) => schema);
    const ownSchemas = sorted.filter(({ ownBranching }) => !ownBranching).map(({ schema }) => schema);
    if (ownSchemas.length === schemas.length) return this.#known.get(schemas, () => new Description(schemas, schemas));
    return this.#known.get([...schemas, DIVIDER, ...ownSchemas], () => new Description(schemas, ownSchemas));
  }

  private constructor(
    /** The most specific first. */
    readonly schemas: Schema[],
    /** Those that are no branch of a choice at this value. */
    private readonly ownSchemas: Schema[],
  ) {
    const forms = schemas.flatMap(({ source }) => source["x-form"] ?? []);
    this.settings = forms.length ? Object.assign({}, ...forms.reverse()) : NO_SETTINGS;
    this.declaredTypes = allowedTypes(schemas) as JsonType[] | undefined;
    this.ownTypes = ownSchemas === schemas ? this.declaredTypes : allowedTypes(ownSchemas);
    this.options = listOptions(schemas);
    this.types = typesToOffer(this.declaredTypes, schemas);
  }

  /** The types to offer if the subschemas do not tell, the likeliest first. */
  get anyTypes(): JsonType[] {
    return (this.#anyTypes ??= [...new Set([typeOf(this.keyword("default") ?? ""), ...ANY_TYPE])]);
  }

  /** The value of a keyword in the most specific subschema that has it. */
  keyword(name: string): Json | undefined {
    for (const { source } of this.schemas) if (Object.hasOwn(source, name)) return source[name];
  }

  /** The same, leaving out its branch: a branch's title names the branch. */
  ownKeyword(name: string): Json | undefined {
    for (const { source } of this.ownSchemas) if (source[name]) return source[name];
  }
}

/** Null is left out beside a single other type: it is that control's empty state. */
function typesToOffer(declared: JsonType[] | undefined, schemas: Schema[]): JsonType[] | undefined {
  if (declared?.length === 2 && declared.includes("null")) return declared.filter((type) => type !== "null");
  if (declared?.length) return declared;
  const implied = impliedType(schemas) as JsonType | undefined;
  return implied && [implied];
}

const namesIn = memoize(({ source, values }: Schema) =>
  toList(source.enumNames).flatMap((name, index) => (name ? [[values?.[index], name] as const] : [])),
);

function listOptions(schemas: Schema[]): Option[] | undefined {
  const values = allowedValues(schemas);
  if (!values) return;
  const names = new Map(schemas.flatMap(namesIn));
  return [...new Set(values)].map((value) => ({ value, label: toText(names.get(value) ?? value) }));
}
