// Where a schema names one of its fields.
import type { Json } from "formloom";
import { getOwn, isObject } from "../json.js";
import { isSamePath, type Path, type Place, placesOf } from "./places.js";

type Value = Json | undefined;

interface Mention {
  /** Leads to a string, or to a member whose key is meant. */
  path: Path;
  isKey?: boolean;
  /** The layout node that draws the field, if this is one. */
  node?: Path;
  /** Its text for the field's new name. */
  renamed(name: string): string;
}

/** Where the paths of some settings start in the data: "." at `field`, and a plain name at `base`. */
interface Start {
  field: string[];
  base: string[];
}

/** A string that is a path or, if it `isText`, may have paths in placeholders. */
interface PathHolder {
  path: Path;
  text: string;
  start: Start;
  isText?: boolean;
  node?: Path;
}

const PLACEHOLDER = /(?<=\{\{\s*)[^{}|\s](?:[^{}|]*[^{}|\s])?(?=\s*(?:\|[^{}]*)?\}\})/g;

const escapeKey = (key: string | number) => `${key}`.replaceAll("~", "~0").replaceAll("/", "~1");
const unescapeKey = (part: string) => part.replaceAll("~1", "/").replaceAll("~0", "~");
const entriesOf = (value: Value): [string | number, Json][] =>
  Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];
const beside = (field: string[]): Start => ({ field, base: field.slice(0, -1) });

/** For each part of an `x-form` path, the keys of the value that it has reached by then. */
function stopsOf(text: string, { field, base }: Start) {
  let keys = base;
  return text.split("/").map((part, index) => {
    if (index === 0 && (part === "" || part === ".")) keys = part ? field : [];
    else if (part !== ".") keys = part === ".." ? keys.slice(0, -1) : [...keys, unescapeKey(part)];
    return keys;
  });
}

/** An `x-form` path with another name for the value at `target`. */
function renameIn(text: string, start: Start, target: string[], name: string) {
  const stops = stopsOf(text, start);
  const isTarget = (keys: string[]) =>
    keys.length === target.length &&
    target.every((key, index) => key === keys[index] || (key === "*" && /^\d+$/.test(keys[index]!)));
  const rename = (part: string, index: number) =>
    unescapeKey(part) === target.at(-1) && isTarget(stops[index]!) ? escapeKey(name) : part;
  return text.split("/").map(rename).join("/");
}

/** The strings in some settings that hold paths. */
function* inSettings(value: Value, path: Path, start: Start): Generator<PathHolder> {
  const [above, key] = [path.at(-2), path.at(-1)];
  if (typeof value === "string") yield { path, text: value, start, isText: key !== "path" && above !== "dependsOn" };
  for (const [name, inner] of entriesOf(value)) {
    // The other paths of `optionsFrom` start inside an item of its list.
    if (name === "schema" || (key === "optionsFrom" && name !== "path")) continue;
    if (name === "layout") yield* inLayout(inner, [...path, name], start.field);
    else yield* inSettings(inner, [...path, name], start);
  }
}

/** The same for the layout of the object at `keys`. */
function* inLayout(value: Value, path: Path, keys: string[]): Generator<PathHolder> {
  const inside = { field: keys, base: keys };
  if (typeof value === "string") yield { path, text: value, start: inside, node: path };
  const field = getOwn(value, "field");
  const start = typeof field === "string" ? beside(stopsOf(field, inside).at(-1)!) : inside;
  for (const [name, inner] of entriesOf(value)) {
    const at = [...path, name];
    if (typeof name === "number" || name === "items" || name === "after") yield* inLayout(inner, at, keys);
    else if (name === "field" && typeof inner === "string") yield { path: at, text: inner, start: inside, node: path };
    else if (name !== "reveal") yield* inSettings(inner, at, start);
    else for (const [option, nodes] of entriesOf(inner)) yield* inLayout(nodes, [...at, option], keys);
  }
}

/** The paths and placeholders in `x-form` that lead to, or through, the value at `target`. */
function inForms(places: Place[], target: string[]): Mention[] {
  return places
    .flatMap(({ schema, path, keys }) => [...inSettings(schema["x-form"], [...path, "x-form"], beside(keys))])
    .map(({ path, text, start, isText, node }) => {
      const follow = (one: string, name: string) => renameIn(one, start, target, name);
      const renamed = (name: string) =>
        isText ? text.replace(PLACEHOLDER, (one) => follow(one, name)) : follow(text, name);
      return { path, text, node, renamed };
    })
    .filter(({ text, renamed }) => renamed(`${target.at(-1)}2`) !== text);
}

/** The keys and lists of names in one subschema that name a member of its object. */
function* inKeywords({ schema, path }: Place, name: string): Generator<Mention> {
  const renamed = (other: string) => other;
  const lists: [Path, Value][] = [[["required"], schema.required]];
  for (const keyword of ["properties", "dependentSchemas", "dependentRequired", "dependencies"])
    for (const [key, inner] of entriesOf(schema[keyword])) {
      if (key === name) yield { path: [...path, keyword, key], isKey: true, renamed };
      lists.push([[keyword, key], inner]);
    }
  for (const [at, names] of lists)
    for (const [index, one] of Array.isArray(names) ? names.entries() : [])
      if (one === name) yield { path: [...path, ...at, index], renamed };
}

/** The references that lead to, or through, one of these keys. */
function inReferences(places: Place[], keyPaths: Path[]): Mention[] {
  return places.flatMap(({ schema: { $ref }, path }) => {
    const parts = typeof $ref === "string" && $ref.startsWith("#/") ? $ref.split("/") : [];
    const isPart = (key: string | number, index: number) =>
      [escapeKey(key), encodeURIComponent(escapeKey(key))].includes(parts[index + 1] ?? "");
    const passed = keyPaths.find((keyPath) => keyPath.every(isPart));
    if (!passed) return [];
    const renamed = (name: string) => parts.with(passed.length, encodeURIComponent(escapeKey(name))).join("/");
    return { path: [...path, "$ref"], renamed };
  });
}

/** The subschemas that describe the same object as the parent of the field at `path`, that parent included. */
export function ownersOf(schema: Value, path: Path): Place[] {
  const places = placesOf(schema);
  const parent = places.find((place) => isSamePath(place.path, path.slice(0, -2)))!;
  return places.filter(({ keys }) => isSamePath(keys, parent.keys));
}

/** Every mention of the field at `path`, with its own key. */
export function mentionsOf(schema: Value, path: Path): Mention[] {
  const name = `${path.at(-1)}`;
  const places = placesOf(schema);
  const owners = ownersOf(schema, path);
  const named = owners.flatMap((owner) => [...inKeywords(owner, name)]);
  const keyPaths = named.filter(({ isKey }) => isKey).map((mention) => mention.path);
  return [...named, ...inReferences(places, keyPaths), ...inForms(places, [...owners[0]!.keys, name])];
}
