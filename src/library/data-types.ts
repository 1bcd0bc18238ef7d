// The TypeScript type of the data that a schema describes. Types only: nothing here reaches a bundle.
import type { Json, JsonObject } from "../json/value.js";

/**
 * The type of valid data for a builder, a schema written `as const`, or a Standard Schema. It is `Json` wherever the
 * schema's type does not tell.
 */
export type DataOf<S> = unknown extends S
  ? Json
  : S extends { readonly "~standard": { readonly types?: { readonly input: infer Input } | undefined } }
    ? OrJson<Input>
    : Value<S, S>;

/** Data that may be half filled in: any member can be missing, at any depth, and a row can be empty. */
export type PartialData<Data> = Unfinished<Data, undefined>;

/** `Gap` is what a map gives for a key that it lacks. With `never`, data that has maps is still `Json`. */
export type Unfinished<Data, Gap> = Json extends Data
  ? Data
  : Data extends readonly unknown[]
    ? UnfinishedList<Data, Gap>
    : Data extends object
      ? [Gap, string, Record<never, never>] extends [never, keyof Data, Data]
        ? { [Key in keyof Data]: Unfinished<Data[Key], Gap> }
        : { [Key in keyof Data]?: Unfinished<Data[Key], Gap> }
      : Data;

// An array type is written out where it can be, because only that is put off until needed, as recursive data requires.
type UnfinishedList<List extends readonly unknown[], Gap> = List[number][] extends List
  ? (Unfinished<List[number], Gap> | null)[]
  : { [Index in keyof List]: Unfinished<List[Index], Gap> | null };

/** Below, `unknown` stands for "says nothing", because it vanishes from an intersection. */
type OrJson<Type> = unknown extends Type ? Json : Type;

/** A builder carries the keywords that decide the data's type. */
type Keywords<S> = S extends { readonly "~keywords": infer Written } ? Written : S;

type Get<S, Keyword extends string, Otherwise = never> = S extends { readonly [_ in Keyword]: infer Value }
  ? Value
  : Otherwise;

type Members<List> = List extends readonly (infer Member)[] ? Member : List;

/** Leaves out what is only known to be some string. */
type Literal<Name> = string extends Name ? never : Name;

type Mutable<Value> = Json extends Value
  ? Json
  : Value extends object
    ? { -readonly [Key in keyof Value]: Mutable<Value[Key]> }
    : Value;

type Value<S, Root> = OrJson<Read<Keywords<S>, Root>>;

// What stands beside `$ref` is passed over, since older drafts ignore it.
type Read<S, Root> = S extends false
  ? never
  : S extends { readonly $ref: infer Reference }
    ? Read<Follow<Reference, Root>, Root>
    : Own<S, Root> & Every<Get<S, "allOf", []>, Root> & Some<S, "anyOf", Root> & Some<S, "oneOf", Root>;

type Follow<Reference, Root> = Reference extends "#"
  ? Keywords<Root>
  : Reference extends `#/${infer Pointer}`
    ? Descend<Keywords<Root>, Pointer>
    : true;

type Descend<S, Pointer extends string> = Pointer extends `${infer Key}/${infer Rest}`
  ? Descend<Descend<S, Key>, Rest>
  : Keywords<Get<S, Pointer, true>>;

type Every<List, Root> = List extends readonly [infer First, ...infer Rest]
  ? Read<Keywords<First>, Root> & Every<Rest, Root>
  : unknown;

type Some<S, Keyword extends string, Root> = S extends { readonly [_ in Keyword]: readonly [unknown, ...unknown[]] }
  ? Read<Keywords<S[Keyword][number]>, Root>
  : unknown;

type Own<S, Root> = S extends { readonly const: infer Constant }
  ? Mutable<Constant>
  : S extends { readonly enum: readonly (infer Option)[] }
    ? Mutable<Option>
    : S extends { readonly type: infer Names }
      ? Named<Members<Names>, S, Root> | (S extends { readonly nullable: true } ? null : never)
      : S extends { readonly properties: object }
        ? ObjectOf<S, Root>
        : unknown;

interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

type Named<Name, S, Root> = Name extends keyof Scalars
  ? Scalars[Name]
  : Name extends "object"
    ? ObjectOf<S, Root>
    : Name extends "array"
      ? ListOf<S, Root>
      : unknown;

type ListOf<S, Root> = S extends { readonly prefixItems: infer First }
  ? TupleOf<First, Get<S, "items", true>, Root>
  : S extends { readonly items: infer First extends readonly unknown[] }
    ? TupleOf<First, Get<S, "additionalItems", true>, Root>
    : Value<Get<S, "items", true>, Root>[];

type TupleOf<First, Others, Root> = First extends readonly [infer Head, ...infer Tail]
  ? [Value<Head, Root>?, ...TupleOf<Tail, Others, Root>]
  : First extends readonly []
    ? [Others] extends [false]
      ? []
      : Value<Others, Root>[]
    : Json[];

type ObjectOf<S, Root> = S extends { readonly properties: infer Properties }
  ? true extends Hides<Get<Get<S, "x-form">, "layout">>
    ? PartialData<Described<Properties, never, Root>> & Extra<S>
    : Described<Properties, RequiredKeys<S, Properties>, Root> & Extra<S>
  : S extends { readonly patternProperties: object }
    ? JsonObject
    : { [key: string]: Value<Get<S, "additionalProperties", true>, Root> };

/** Other keys are in the type only where the schema describes them, so that a misspelt name is caught. */
type Extra<S> = S extends { readonly additionalProperties: object | true } | { readonly patternProperties: object }
  ? { [key: string]: Json | undefined }
  : unknown;

type Described<Properties, Needed, Root> = Joined<
  { -readonly [Key in keyof Properties as Extract<Key, Needed>]: Value<Properties[Key], Root> } & {
    -readonly [Key in keyof Properties as Exclude<Key, Needed>]?: Value<Properties[Key], Root>;
  }
>;

type Joined<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};

type KeysWhere<Properties, Pattern> = {
  [Key in keyof Properties]: Keywords<Properties[Key]> extends Pattern ? Key : never;
}[keyof Properties];

/** A hidden field raises no errors, so one that can be hidden can be missing from valid data. */
type RequiredKeys<S, Properties> = Exclude<
  Literal<Members<Get<S, "required">>> | KeysWhere<Properties, { readonly required: true }>,
  KeysWhere<Properties, { readonly "x-form": { readonly show: unknown } | { readonly resolve: unknown } }>
>;

/** Includes true if a layout can leave a field out, or if its nodes are not known. */
type Hides<Node> = Node extends readonly unknown[]
  ? number extends Node["length"]
    ? true
    : Hides<Node[number]>
  : [keyof Node & ("show" | "reveal" | "next" | "end" | "aside")] extends [never]
    ? Node extends { readonly items: infer Items }
      ? Hides<Items>
      : false
    : true;

/** Takes any argument if a type is plainly an app's data, and none if it could be the type of a schema. */
export type UnlessSchema<Type> = [Type] extends [never] ? never : true extends CouldBeSchema<Type> ? never : unknown;

type CouldBeSchema<Type> = unknown extends Type
  ? true
  : Type extends boolean | { readonly "~standard": unknown } | { readonly "~keywords": unknown }
    ? true
    : Type extends readonly unknown[]
      ? false
      : Type extends object
        ? JsonObject extends Type
          ? true
          : HasKeywords<Type>
        : false;

// Data has members such as `type`, `items` and `title` too, so those count only with a keyword's kind of value.
type HasKeywords<Type> = [keyof Type & TellingKeyword] extends [never]
  ? "type" extends keyof Type
    ? [Extract<TypeName, Members<Type["type"]>>] extends [never]
      ? false
      : [Exclude<keyof Type, PlainKeyword>] extends [never]
        ? true
        : string extends Type["type"]
          ? false
          : true
    : false
  : string extends keyof Type
    ? unknown extends Type[keyof Type]
      ? true
      : false
    : true;

type TypeName = keyof Scalars | "object" | "array";
type TellingKeyword = "$schema" | "$ref" | "properties" | "allOf" | "anyOf" | "oneOf" | "enum" | "const" | "x-form";
type PlainKeyword =
  | "type"
  | "title"
  | "description"
  | "default"
  | "examples"
  | "format"
  | "pattern"
  | "items"
  | "required"
  | "nullable"
  | "multipleOf"
  | "readOnly"
  | "writeOnly"
  | `${"$" | "x-" | "min" | "max" | "exclusive" | "additional" | "content"}${string}`
  | `${string}${"Items" | "Properties"}`;

/** `NoInfer`, which TypeScript lacks before 5.4. */
export type Given<Type> = [Type][Type extends unknown ? 0 : never];
