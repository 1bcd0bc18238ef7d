// Where a schema names one of its fields. Each mention has the `path` of a string or a key in the schema, and `renamed`,
// which gives its text for the field's new name.
import { isObject } from "../json.js";
import { isSamePath, placesOf } from "./places.js";

const PLACEHOLDER = /(?<=\{\{\s*)[^{}|\s](?:[^{}|]*[^{}|\s])?(?=\s*(?:\|[^{}]*)?\}\})/g;

const escapeKey = (key) => `${key}`.replaceAll("~", "~0").replaceAll("/", "~1");
const unescapeKey = (part) => part.replaceAll("~1", "/").replaceAll("~0", "~");
const entriesOf = (value) =>
  Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];
const beside = (field) => ({ field, base: field.slice(0, -1) });

/** For each part of an `x-form` path, the keys of the value that it has reached by then. */
function stopsOf(text, { field, base }) {
  let keys = base;
  return text.split("/").map((part, index) => {
    if (index === 0 && (part === "" || part === ".")) keys = part ? field : [];
    else if (part !== ".") keys = part === ".." ? keys.slice(0, -1) : [...keys, unescapeKey(part)];
    return keys;
  });
}

/** An `x-form` path with another name for the value at `target`. */
function renameIn(text, start, target, name) {
  const stops = stopsOf(text, start);
  const isTarget = (keys) =>
    keys.length === target.length &&
    target.every((key, index) => key === keys[index] || (key === "*" && /^\d+$/.test(keys[index])));
  const rename = (part, index) =>
    unescapeKey(part) === target.at(-1) && isTarget(stops[index]) ? escapeKey(name) : part;
  return text.split("/").map(rename).join("/");
}

/** The strings in some settings that hold paths, as `{ path, text, start, isText?, node? }`. */
function* inSettings(value, path, start) {
  const [above, key] = [path.at(-2), path.at(-1)];
  if (typeof value === "string") yield { path, text: value, start, isText: key !== "path" && above !== "dependsOn" };
  for (const [name, inner] of entriesOf(value)) {
    // The other paths of `optionsFrom` start inside an item of its list.
    if (name === "schema" || (key === "optionsFrom" && name !== "path")) continue;
    if (name === "layout") yield* inLayout(inner, [...path, name], start.field);
    else yield* inSettings(inner, [...path, name], start);
  }
}

/** The same for the layout of the object at `keys`. `node` is the path of a node that draws a field. */
function* inLayout(value, path, keys) {
  const inside = { field: keys, base: keys };
  if (typeof value === "string") yield { path, text: value, start: inside, node: path };
  const start = typeof value?.field === "string" ? beside(stopsOf(value.field, inside).at(-1)) : inside;
  for (const [name, inner] of entriesOf(value)) {
    const at = [...path, name];
    if (typeof name === "number" || name === "items" || name === "after") yield* inLayout(inner, at, keys);
    else if (name === "field" && start !== inside) yield { path: at, text: inner, start: inside, node: path };
    else if (name !== "reveal") yield* inSettings(inner, at, start);
    else for (const [option, nodes] of entriesOf(inner)) yield* inLayout(nodes, [...at, option], keys);
  }
}

/** The paths and placeholders in `x-form` that lead to, or through, the value at `target`. */
function inForms(places, target) {
  return places
    .flatMap(({ schema, path, keys }) => [...inSettings(schema["x-form"], [...path, "x-form"], beside(keys))])
    .map(({ path, text, start, isText, node }) => {
      const follow = (one, name) => renameIn(one, start, target, name);
      const renamed = (name) => (isText ? text.replace(PLACEHOLDER, (one) => follow(one, name)) : follow(text, name));
      return { path, text, node, renamed };
    })
    .filter(({ text, renamed }) => renamed(`${target.at(-1)}2`) !== text);
}

/** The keys and lists of names in one subschema that name a member of its object. */
function* inKeywords({ schema, path }, name) {
  const renamed = (other) => other;
  const lists = [[["required"], schema.required]];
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
function inReferences(places, keyPaths) {
  return places.flatMap(({ schema: { $ref }, path }) => {
    const parts = typeof $ref === "string" && $ref.startsWith("#/") ? $ref.split("/") : [];
    const isPart = (key, index) => [escapeKey(key), encodeURIComponent(escapeKey(key))].includes(parts[index + 1]);
    const passed = keyPaths.find((keyPath) => keyPath.every(isPart));
    const renamed = (name) => parts.with(passed.length, encodeURIComponent(escapeKey(name))).join("/");
    return passed ? { path: [...path, "$ref"], renamed } : [];
  });
}

/** The subschemas that describe the same object as the parent of the field at `path`, that parent included. */
export function ownersOf(schema, path) {
  const places = placesOf(schema);
  const parent = places.find((place) => isSamePath(place.path, path.slice(0, -2)));
  return places.filter(({ keys }) => isSamePath(keys, parent.keys));
}

/** Every mention of the field at `path`, with its own key. `isKey` tells a key from a string. */
export function mentionsOf(schema, path) {
  const places = placesOf(schema);
  const owners = ownersOf(schema, path);
  const named = owners.flatMap((owner) => [...inKeywords(owner, path.at(-1))]);
  const keyPaths = named.filter(({ isKey }) => isKey).map((mention) => mention.path);
  return [...named, ...inReferences(places, keyPaths), ...inForms(places, [...owners[0].keys, path.at(-1)])];
}
