import { isString, typeOf, type Json, type JsonObject, type JsonType } from "../../json/value.js";
import { allowedTypes, allowedValues, impliedType, memoize } from "../../schema/outline.js";
import type { Schema } from "../../schema/schema.js";
import type { XForm } from "../x-form.js";
import { Application } from "./application.js";
import { ListMemo } from "./list-memo.js";
import { isRuledOut } from "./negation.js";
import { switchedTypes } from "./type-switch.js";

const ANY_TYPE: JsonType[] = ["string", "number", "boolean", "object", "array", "null"];

/** The keywords in which an extension replaces its base. For the others, the first schema that has one counts. */
const ANNOTATIONS = ["default", "title", "description"];

const NO_SETTINGS: XForm = {};

/** Stands between a description's lists of schemas in its key. */
const DIVIDER = {};

/** What a set of subschemas says about a value, whatever it holds. Every node with that set shares it. */
export class Description {
  static readonly #known = new ListMemo<Description>();
  static readonly #ofOne = memoize((schema: Schema) => {
    const schemas = [schema];
    return new Description(schemas, schemas, schemas);
  });

  /** The `x-form` of its subschemas. */
  readonly settings: XForm;
  /** The types that its subschemas allow together, or undefined if they name none. */
  readonly declaredTypes: JsonType[] | undefined;
  /** The same, whichever branch is taken. */
  readonly ownTypes: string[] | undefined;
  /** The values to choose from, if only some are allowed. */
  readonly values: Json[] | undefined;
  /** The types to offer, if the subschemas tell. */
  readonly types: JsonType[] | undefined;
  /** Whether some of those types have subschemas of their own, which do not apply now. */
  readonly isSwitched: boolean;
  readonly #keywords: JsonObject;
  #anyTypes: JsonType[] | undefined;

  static of(applied: readonly Application[]): Description {
    if (applied.length === 1 && !applied[0]!.ownBranching) return this.#ofOne(applied[0]!.schema);
    const schemasOf = (applications: readonly Application[]) => applications.map(({ schema }) => schema);
    const schemas = schemasOf([...applied].sort((a, b) => b.specificity - a.specificity));
    const byRank = [...applied].sort(Application.compare);
    const [ranked, own] = [schemasOf(byRank), schemasOf(byRank.filter(({ ownBranching }) => !ownBranching))];
    const key = [...schemas, DIVIDER, ...ranked, DIVIDER, ...own];
    return this.#known.get(key, () => new Description(schemas, ranked, own));
  }

  private constructor(
    /** Those that a condition brings first, then in the order that they were written. */
    readonly schemas: Schema[],
    /** The same, the most specific first. */
    private readonly ranked: Schema[],
    /** Those of them that are no branch of a choice at this value. */
    private readonly ownSchemas: Schema[],
  ) {
    this.#keywords = keywordsOf(schemas, ranked);
    this.settings = "x-form" in this.#keywords ? settingsOf(schemas) : NO_SETTINGS;
    this.declaredTypes = allowedTypes(schemas) as JsonType[] | undefined;
    this.ownTypes = ownSchemas === schemas ? this.declaredTypes : allowedTypes(ownSchemas);
    const values = allowedValues(schemas);
    this.values = values && [...new Set(values)].filter((value) => !isRuledOut(value, schemas));
    const switched = switchedTypes(schemas, ANY_TYPE) as JsonType[] | undefined;
    this.isSwitched = !!switched;
    this.types = typesToOffer(switched ?? this.declaredTypes, schemas);
  }

  /** The types to offer if the subschemas do not tell, the likeliest first. */
  get anyTypes(): JsonType[] {
    return (this.#anyTypes ??= [...new Set([typeOf(this.keyword("default") ?? ""), ...ANY_TYPE])]);
  }

  /** The value of a keyword in the most specific subschema that has it. */
  keyword(name: string): Json | undefined {
    return Object.hasOwn(this.#keywords, name) ? this.#keywords[name] : undefined;
  }

  /** Its `description`, for which a `markdownDescription` in the same subschema stands in. A branch's comes last. */
  get text(): Json | undefined {
    if (!("description" in this.#keywords || "markdownDescription" in this.#keywords)) return;
    const textIn = ({ source: { markdownDescription: marked, description } }: Schema) =>
      (isString(marked) && marked) || description;
    const schema = this.ownSchemas.find(textIn) ?? this.ranked.find((one) => textIn(one) !== undefined);
    return schema && textIn(schema);
  }

  /** Every `default`, the most specific first. */
  get defaults(): Json[] {
    return this.ranked.map(({ source }) => source.default).filter((value) => value !== undefined);
  }

  /** The value of a keyword, leaving out its branch: a branch's title names the branch. */
  ownKeyword(name: string): Json | undefined {
    for (const { source } of this.ownSchemas) if (source[name]) return source[name];
  }
}

/** Each keyword as the first of the schemas has it, and each annotation as the first in rank has it. */
function keywordsOf(schemas: Schema[], ranked: Schema[]): JsonObject {
  if (schemas.length === 1) return schemas[0]!.source;
  const keywords: JsonObject = Object.assign(Object.create(null), ...schemas.map(({ source }) => source).reverse());
  for (const name of ANNOTATIONS)
    if (name in keywords) keywords[name] = ranked.find(({ source }) => Object.hasOwn(source, name))!.source[name]!;
  return keywords;
}

function settingsOf(schemas: Schema[]): XForm {
  const forms = schemas.flatMap(({ source }) => source["x-form"] ?? []);
  return forms.length ? Object.assign({}, ...forms.reverse()) : NO_SETTINGS;
}

/** Null is left out beside a single other type: it is that control's empty state. */
function typesToOffer(declared: JsonType[] | undefined, schemas: Schema[]): JsonType[] | undefined {
  if (declared?.length === 2 && declared.includes("null")) return declared.filter((type) => type !== "null");
  if (declared?.length) return declared;
  const implied = impliedType(schemas) as JsonType | undefined;
  return implied && [implied];
}
