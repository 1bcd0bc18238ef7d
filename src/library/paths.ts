// RFC 6901 pointers into data of a known type. Types only: nothing here reaches a bundle.
import type { Json } from "../json/value.js";

/** The type of the value at a pointer. It is `Json | undefined` where the type of the data or of the path does not tell. */
export type ValueAt<Data, Path extends string> = Path extends unknown
  ? [Exclude<Find<Data, Path>, Absent>] extends [never]
    ? Json | undefined
    : OrUndefined<Find<Data, Path>>
  : never;

/**
 * The type for a path parameter, as in `<Path extends string>(path: CheckedPath<Data, Path>)`. It refuses only a literal
 * that leads nowhere. It follows that one path, so it is exact at any depth and costs the same for data of any size.
 */
export type CheckedPath<Data, Path extends string> = (Leads<Data, Path> extends true ? Path : never) | Near<Data, Path>;

/** Any string, with the completion of `CheckedPath`. */
export type Offered<Data, Path extends string> = Path | Near<Data, Path> | (string & {});

/** What an editor offers while a path is typed: the members of the last place on it that exists. */
type Near<Data, Path extends string, Above extends string = ""> = Path extends `/${infer Key}/${infer Rest}`
  ? [Exclude<Member<Data, Key>, Absent>] extends [never]
    ? `${Above}/${Keys<Data, 0>}`
    : Near<Member<Data, Key>, `/${Rest}`, `${Above}/${Key}`>
  : IsPattern<Above> extends true
    ? never
    : `${Above}/${Keys<Data, 0>}`;

/** The pointers into the data, as a union. Below a type that is met higher up, or five levels, it takes any ending. */
export type PathOf<Data> = Json extends Data ? string : "" | Below<Data, never, Data, []>;

// `Seen` has every type that is listed higher up, not only those on the way, or types that refer to each other would
// multiply.
type Below<Data, Seen, Level, Depth extends unknown[]> = Json extends Data
  ? `/${string}`
  : Data extends object
    ? true extends IsAmong<Data, Seen> | (Depth["length"] extends 5 ? true : never)
      ? `/${string}`
      : Each<Data, Keys<Data, number>, Seen | Level, [...Depth, 0]>
    : never;

type Each<Data, Key, Seen, Depth extends unknown[]> = Key extends string
  ? `/${Key}${"" | Below<Member<Data, Key>, Seen, Extract<Data[keyof Data & Inside<Data>], object>, Depth>}`
  : never;

type Inside<Data> = Data extends readonly unknown[] ? number : PropertyKey;

type IsAmong<Data, Seen> = Seen extends unknown
  ? [Data, Seen, keyof Data, keyof Seen] extends [Seen, Data, keyof Seen, keyof Data]
    ? true
    : never
  : never;

/** Stands for no such place, since no JSON is a symbol. An optional member's `undefined` is a place. */
type Absent = symbol;

type OrUndefined<Found> = Found extends Absent ? undefined : Found;

/** True for `string` and for the type of a template string. */
type IsPattern<Text extends string> = Record<never, never> extends Record<Text, 0> ? true : false;

type Leads<Data, Path extends string> = Path extends unknown
  ? IsPattern<Path> extends true
    ? true
    : Json extends Data
      ? true
      : [Exclude<Find<Data, Path>, Absent>] extends [never]
        ? false
        : true
  : never;

type Find<Data, Path extends string> = Path extends ""
  ? Data
  : Path extends `/${infer Key}/${infer Rest}`
    ? Find<Member<Data, Key>, `/${Rest}`>
    : Path extends `/${infer Key}`
      ? Member<Data, Key>
      : Absent;

type Member<Data, Key extends string> = unknown extends Data
  ? Json | undefined
  : Data extends readonly unknown[]
    ? Row<Data, Key>
    : Data extends object
      ? Property<Data, Replace<Replace<Key, "~1", "/">, "~0", "~">>
      : Absent;

type Row<List extends readonly unknown[], Key> = Key extends `${number}` & keyof List
  ? List[Key]
  : Key extends `${number}` | "-"
    ? number extends List["length"]
      ? List[number] | undefined
      : `${number}` extends Key
        ? List[number] | undefined
        : Absent
    : Absent;

type Property<Data, Key> = Key extends keyof Data
  ? Data[Key] | (string extends keyof Data ? undefined : never)
  : Key extends `${infer Index extends number & keyof Data}`
    ? Data[Index] | (number extends keyof Data ? undefined : never)
    : Absent;

/** The keys of an object or a list, as a pointer spells them. */
type Keys<Data, Index extends number> = Data extends readonly unknown[]
  ? (keyof Data & `${number}`) | (number extends Data["length"] ? `${Index}` : never)
  : Data extends object
    ? Index extends 0
      ? Literal<Escaped<keyof Data>>
      : Escaped<keyof Data>
    : never;

type Literal<Text> = Text extends string ? (IsPattern<Text> extends true ? never : Text) : never;

type Escaped<Key> = Key extends string | number ? Replace<Replace<`${Key}`, "~", "~0">, "/", "~1"> : never;

type Replace<
  Text extends string,
  From extends string,
  To extends string,
> = Text extends `${infer Start}${From}${infer End}` ? `${Start}${To}${Replace<End, From, To>}` : Text;
