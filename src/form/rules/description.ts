import { isString, typeOf, type Json, type JsonType } from "../../json/value.js";
import { allowedTypes, allowedValues, impliedType } from "../../schema/outline.js";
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
  #anyTypes: JsonType[] | undefined;

  static of(applied: readonly Application[]): Description {
    const schemasOf = (applications: readonly Application[]) => applications.map(({ schema }) => schema);
    const schemas = schemasOf([...applied].sort((a, b) => b.specificity - a.specificity));
    if (applied.length === 1 && !applied[0]!.ownBranching)
      return this.#known.get(schemas, () => new Description(schemas, schemas, schemas));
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
    const forms = schemas.flatMap(({ source }) => source["x-form"] ?? []);
    this.settings = forms.length ? Object.assign({}, ...forms.reverse()) : NO_SETTINGS;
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
    const schemas = ANNOTATIONS.includes(name) ? this.ranked : this.schemas;
    for (const { source } of schemas) if (Object.hasOwn(source, name)) return source[name];
  }

  /** Its `description`, for which a `markdownDescription` in the same subschema stands in. A branch's comes last. */
  get text(): Json | undefined {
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

/** Null is left out beside a single other type: it is that control's empty state. */
function typesToOffer(declared: JsonType[] | undefined, schemas: Schema[]): JsonType[] | undefined {
  if (declared?.length === 2 && declared.includes("null")) return declared.filter((type) => type !== "null");
  if (declared?.length) return declared;
  const implied = impliedType(schemas) as JsonType | undefined;
  return implied && [implied];
}
