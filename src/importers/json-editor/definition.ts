// A json-editor schema, read as that library reads it: field by field, with what `$ref` and `allOf` bring merged in.
import { appendKey } from "../../json/pointer.js";
import { ensure, getOwn, isObject, isString, toList, type Json, type JsonObject } from "../../json/value.js";
import { HostWidgets, type WidgetHost } from "../host-widgets.js";
import { LooseSchema } from "../loose.js";
import { Output } from "../output.js";
import { stringIn } from "../read.js";
import { partsOf } from "../settings.js";
import { subschemasOf } from "../subschemas.js";
import { rewriteSpellings } from "./values.js";

/** Your own widgets by `format`, and what json-editor got from its constructor and from `JSONEditor.defaults`. */
export interface JsonEditorHost extends WidgetHost {
  /** `template` and `upload` callbacks by name. Their first argument, which was the editor, is undefined. */
  callbacks?: Record<string, Record<string, (...parameters: never[]) => unknown>>;
  /** A template engine, for templates that do more than join values. */
  template?: string | { compile(template: string): (variables: never) => unknown };
  /** Translates titles, descriptions, option titles and help. */
  translateProperty?: (text: string) => string;
  /** Schemas that references point to, by URL. */
  refs?: Record<string, unknown>;
  /** A global option, such as `disable_array_reorder`. */
  [option: string]: unknown;
}

const MEMBERS = ["properties", "patternProperties", "additionalProperties"];
const ROWS = ["items", "prefixItems", "additionalItems"];
const BRANCHES = ["oneOf", "anyOf", "then", "else"];

/** A subschema that json-editor draws an editor for. */
export class Field {
  /** Itself, and what always applies with it. */
  readonly parts: JsonObject[];
  /** The fields that it is a child or a branch of. A member of a shared definition has several. */
  readonly parents = new Set<Field>();
  readonly options: JsonObject;
  #members?: Map<string, Field>;

  constructor(
    readonly definition: Definition,
    readonly schema: JsonObject,
    readonly role: "root" | "member" | "row" | "branch",
    readonly key?: string,
  ) {
    this.parts = partsOf(definition.document, schema, ["allOf"]);
    const options = this.parts.map((part) => part.options).filter(isObject);
    this.options = Object.fromEntries(options.reverse().flatMap(Object.entries));
  }

  get(keyword: string): Json | undefined {
    return this.parts.find((part) => Object.hasOwn(part, keyword))?.[keyword];
  }

  get format(): string {
    return stringIn(this.get("format")) ?? "";
  }

  /** Its type, leaving null aside, unless it has several. */
  get type(): Json | undefined {
    const types = toList(this.get("type")).filter((type) => type !== "null");
    return types.length === 1 ? types[0] : !types.length && this.get("properties") ? "object" : undefined;
  }

  get title(): string | undefined {
    return this.definition.translate(this.get("title"));
  }

  get isHidden(): boolean {
    return !!this.options.hidden || this.format === "hidden";
  }

  /** The field of every row, unless it is no list or a tuple. */
  get row(): Field | undefined {
    return this.definition.fields.get(this.get("items"));
  }

  /** Its members by name, those of its branches too. */
  get members(): Map<string, Field> {
    return (this.#members ??= this.definition.membersIn(partsOf(this.definition.document, this.schema)));
  }

  /** Warns of a keyword, or of something inside it, at the place where that is written. */
  warn(keys: string[], message: string): void {
    const isThere = (part: JsonObject) => keys.reduce<Json | undefined>(getOwnOf, part) !== undefined;
    const place = this.definition.document.placeOf(this.parts.find(isThere) ?? this.schema);
    this.definition.output.warn(keys.reduce(appendKey, place), message);
  }
}

const getOwnOf = (outer: Json | undefined, key: string) => getOwn(outer, key);

/** One import: the copy of the schema that it edits, its fields, and what it gathers. */
export class Definition {
  readonly output = new Output();
  readonly widgets: HostWidgets;
  readonly document: LooseSchema;
  readonly fields = new Map<Json | undefined, Field>();
  readonly root: Field;

  constructor(
    source: unknown,
    readonly host: JsonEditorHost,
  ) {
    this.widgets = new HostWidgets(host, this.output);
    this.document = new LooseSchema(source, this.output, { prepare: rewriteSpellings, schemas: host.refs });
    this.root = new Field(this, this.document.root, "root");
    this.fields.set(this.root.schema, this.root);
    for (const field of this.fields.values()) if (field.role !== "branch") this.#findChildren(field);
  }

  #findChildren(field: Field): void {
    for (const { schema, keyword, key } of partsOf(this.document, field.schema).flatMap(subschemasOf)) {
      const isBranch = BRANCHES.includes(keyword);
      if (!isBranch && !MEMBERS.includes(keyword) && !ROWS.includes(keyword)) continue;
      const role = isBranch ? "branch" : ROWS.includes(keyword) && key === undefined ? "row" : "member";
      const name = keyword === "properties" ? key : undefined;
      const found = ensure(this.fields, schema, () => new Field(this, schema, role, name));

      found.parents.add(field);
    }
  }

  /** The members that some parts list, by name. Where several describe one, the first speaks for it. */
  membersIn(parts: JsonObject[]): Map<string, Field> {
    const members = new Map<string, Field>();
    for (const [key, schema] of parts.flatMap((part) => Object.entries(part.properties ?? {}))) {
      const member = this.fields.get(schema);
      if (member && !members.has(key)) members.set(key, member);
    }
    return members;
  }

  /** A text of the schema, through the host's `translateProperty`. */
  translate(written: Json | undefined): string | undefined {
    const text = stringIn(written);
    const translated = text && this.host.translateProperty?.(text);
    return isString(translated) && translated ? translated : text;
  }

  /** One of the host's callbacks, without its first argument. */
  callback(scope: string, name: Json | undefined): ((...parameters: unknown[]) => unknown) | undefined {
    const found = isString(name) && getOwn<unknown>(getOwn(this.host.callbacks, scope), name);
    return typeof found === "function" ? (...parameters) => found(undefined, ...parameters) : undefined;
  }
}
