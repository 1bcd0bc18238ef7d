// The builder as TypeScript sees it. `S` holds the keywords that decide the data's type, which `DataOf` reads.
import type { Json, JsonObject, JsonType, XForm } from "../library/types.js";
import type { KeywordOf } from "./keywords.js";

/** A builder, a plain schema, true or false. */
export type Subschema = object | boolean;

/** Subschemas by name. */
export interface Subschemas {
  readonly [name: string]: Subschema;
}

/** Draft 3 also has "any", and schemas in a list of types. */
type TypeName = JsonType | "any";

/** A JSON value that may have been written `as const`. */
type Constant = Json | readonly Constant[] | { readonly [key: string]: Constant };

/** A schema without keywords. */
export type Empty = Record<never, never>;

type Merged<Old, New> = WorkedOut<Flat<Omit<Old, keyof New> & New>>;
type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] };
/** Reads each member now. Left for later, a long chain of calls would pass the compiler's limit on depth. */
type WorkedOut<Type> = [Type[keyof Type]] extends [unknown] ? Type : never;
type With<S, Keyword extends string, Value> = Builder<Merged<S extends object ? S : Empty, Record<Keyword, Value>>>;
type Current<S, Keyword extends string, Otherwise> = S extends Record<Keyword, infer Value> ? Value : Otherwise;
type Adding<S, Keyword extends string, More> = With<S, Keyword, Merged<Current<S, Keyword, Empty>, More>>;
type RequiredIn<S> = S extends { required: readonly (infer Name)[] } ? Name : never;

interface TakesList<S, Keyword extends string, Item> {
  <const List extends readonly Item[]>(list: List): With<S, Keyword, List>;
  <const List extends readonly Item[]>(...list: List): With<S, Keyword, List>;
}

type KeywordMethods<S> = {
  [Keyword in Exclude<KeywordOf<"text">, "$ref">]: (text: string) => Builder<S>;
} & {
  [Keyword in KeywordOf<"number" | "count">]: (limit: number) => Builder<S>;
} & {
  [Keyword in KeywordOf<"bound">]: (limit: number | boolean) => Builder<S>;
} & {
  [Keyword in KeywordOf<"flag">]: <Flag extends boolean = true>(flag?: Flag) => With<S, Keyword, Flag>;
} & {
  [Keyword in KeywordOf<"value">]: <const Value extends Constant>(value: Value) => With<S, Keyword, Value>;
} & {
  [Keyword in KeywordOf<"values">]: TakesList<S, Keyword, Constant>;
} & {
  [Keyword in Exclude<KeywordOf<"schema" | "schemaOrList">, "then">]: <const Inner extends Subschema>(
    schema: Inner,
  ) => With<S, Keyword, Inner>;
} & {
  [Keyword in KeywordOf<"schemas">]: TakesList<S, Keyword, Subschema>;
} & {
  [Keyword in KeywordOf<"schemasByName">]: <const More extends Subschemas>(schemas: More) => Adding<S, Keyword, More>;
};

/** What a builder gives: plain JSON, which still tells `create` the type of its data. */
type Built<S> = (S extends boolean ? S : JsonObject) & { readonly "~keywords": S };

/** A schema in the making. It never changes: each method returns a new builder. */
export interface Builder<S = unknown> extends KeywordMethods<S> {
  /** For the compiler alone. */
  readonly "~keywords": S;

  type<const Names extends readonly (TypeName | object)[]>(names: Names): With<S, "type", Names>;
  type<Name extends TypeName>(...names: [Name, ...Name[]]): With<S, "type", Name>;
  string(): With<S, "type", "string">;
  number(): With<S, "type", "number">;
  integer(): With<S, "type", "integer">;
  boolean(): With<S, "type", "boolean">;
  null(): With<S, "type", "null">;
  object(): With<S, "type", "object">;
  object<const More extends Subschemas>(properties: More): Adding<Merged<S, { type: "object" }>, "properties", More>;
  array(): With<S, "type", "array">;
  array<const Item extends Subschema>(items: Item): With<Merged<S, { type: "array" }>, "items", Item>;

  /** Adds one member to `properties`. */
  property<Name extends string, const Inner extends Subschema>(
    name: Name,
    schema: Inner,
  ): Adding<S, "properties", Record<Name, Inner>>;
  /** Draft 3's flag, on the member itself. `create` understands it in a schema that names no draft. */
  required<Flag extends boolean = true>(flag?: Flag): With<S, "required", Flag>;
  /** Adds to the members that must be there. */
  required<Name extends string>(names: readonly Name[]): With<S, "required", (RequiredIn<S> | Name)[]>;
  required<const Names extends readonly string[]>(
    ...names: Names
  ): With<S, "required", (RequiredIn<S> | Names[number])[]>;
  dependentRequired(names: { readonly [name: string]: readonly string[] }): Builder<S>;
  dependencies(rules: { readonly [name: string]: Subschema | string }): Builder<S>;
  disallow(...names: TypeName[] | [readonly (TypeName | object)[]]): Builder<S>;
  $ref<Reference extends string>(reference: Reference): With<S, "$ref", Reference>;
  $vocabulary(vocabularies: { readonly [uri: string]: boolean }): Builder<S>;
  /** The keyword `then`. A method of that name would make `await` take the builder for a promise. */
  thenSchema(schema: Subschema): Builder<S>;
  /** Adds settings to `x-form`. */
  xForm<const Settings extends XForm>(settings: Settings): Adding<S, "x-form", Settings>;
  /** Sets any keyword, such as one of your own, to any JSON value. */
  keyword<Name extends string, const Value>(
    name: Name,
    value: Value,
  ): string extends Name ? Builder<S> : With<S, Name, Value>;

  /** A fresh copy of the schema. */
  json(): Built<S>;
  /** The same, for `JSON.stringify` and `create`. */
  toJSON(): Built<S>;
  /** Writes the schema to the path that the parts make, and its folder if need be. Needs Node 20.16 or later. */
  save(path: string | URL, ...parts: string[]): Promise<void>;
  /** The same, with a callback that gets the error, or null. */
  save(path: string | URL, ...rest: [...parts: string[], callback: (error: Error | null) => void]): Promise<void>;
}
