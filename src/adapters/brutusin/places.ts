// Places in a schema, and the ids and paths that name them.
import { escapeKey, splitPointer } from "../../json/pointer.js";
import { isObject } from "../../json/value.js";
import type { Source } from "./types.js";

/** How a place is reached from the one above. A branch stays at the same value. */
export type Step = "property" | "item" | "entry" | "branch";

/** One place in a schema, with its references followed. */
export interface Place {
  /** Such as `$.orders[#].tags[*]`. */
  id: string;
  parent?: Place;
  step?: Step;
  /** A property's name, a pattern, or a branch's index. */
  key?: string;
  source: Source;
  isRequired: boolean;
  /** How many branches and resolver's answers lie under this one at the same value. */
  layer: number;
  children: Place[];
  /** Set if the resolver supplies the schema: the ids that it depends on. */
  dependsOn?: string[];
}

const lineage = (place: Place): Place[] => (place.parent ? [...lineage(place.parent), place] : []);
const valueSteps = (place: Place) => lineage(place).filter(({ step }) => step !== "branch");

/** Whether the place stands for many values: it is, or is inside, a row or an entry. */
export const isRepeated = (place: Place): boolean => valueSteps(place).some(({ step }) => step !== "property");

/** The id of the one value at `path`: `$.rows[0].b` or `$.map["k"].b`. */
export function concreteId(place: Place, path: string): string {
  const keys = splitPointer(path);
  // Inside a recursive schema a value lies deeper than its place.
  if (keys.length !== valueSteps(place).length)
    return `$${keys.map((key) => (/^\d+$/.test(key) ? `[${key}]` : `.${key}`)).join("")}`;
  const parts = lineage(place).map(({ step, key }) => {
    const held = step === "branch" ? key : keys.shift();
    return step === "item" ? `[${held}]` : step === "entry" ? `[${JSON.stringify(held)}]` : `.${held}`;
  });
  return `$${parts.join("")}`;
}

/** The absolute ids that a `dependsOn` names. `$` is left out, since it never changes. */
export function dependencyIds({ id, parent, source }: Place): string[] {
  const base = id.endsWith("]") ? id : (parent?.id ?? id);
  return [source.dependsOn]
    .flat()
    .flatMap((path) => (!path || path === "$" ? [] : `${path}`.startsWith("$") ? `${path}` : `${base}.${path}`));
}

/** The keys that lead from a place down to an id, with `*` for every row or entry. */
function keysDown(from: Place | undefined, rest: string): string[] {
  if (!rest) return [];
  const child = from?.children.find(({ id }) => isWithin(from.id + rest, id));
  const part = child ? child.id.slice(from!.id.length) : /^.(?:(?<=\[)[^\]]*\]|[^.[]*)/s.exec(rest)![0];
  const selected = /^\[(?:(\d+)|"(.*)")\]$/.exec(part);
  const key = part.startsWith("[") ? (selected?.[1] ?? selected?.[2] ?? "*") : part.slice(1);
  return [...(child?.step === "branch" ? [] : [key]), ...keysDown(child, rest.slice(part.length))];
}

const isWithin = (id: string, outer: string) => id.startsWith(outer) && /^($|[.[])/.test(id.slice(outer.length));

/** The `x-form` path from a place to an id. It is relative, so that a row reads its own members. */
export function pathTo(place: Place, id: string): string {
  let shared = place;
  while (shared.parent && !isWithin(id, shared.id)) shared = shared.parent;
  const down = keysDown(shared, id.slice(shared.id.length)).map(escapeKey).join("/");
  const levels = valueSteps(place).length - valueSteps(shared).length;
  return (levels ? "../".repeat(levels - 1) : "./") + down;
}

/** The pointer that a path from `pathTo` leads to, starting at the value at `from`. */
export function follow(from: string, path: string): string {
  const parts = from.split("/").slice(0, path.startsWith("./") ? undefined : -1);
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** A schema's `pattern`, which code may have given as a regular expression. */
export const patternText = (pattern: unknown): string => (pattern instanceof RegExp ? pattern.source : `${pattern}`);

/** The children of each object, indexed so that walking a wide object's data takes one look-up for each member. */
const indexes = new WeakMap<Place[], { named: Map<string | undefined, Place>; entries: Place[] }>();

/** The place of a member of an object. Only for a schema that has been translated to its end. */
export function memberOf({ children }: Place, name: string): Place | undefined {
  if (!indexes.has(children))
    indexes.set(children, {
      named: new Map(children.filter(({ step }) => step === "property").map((child) => [child.key, child])),
      entries: children.filter(({ step }) => step === "entry"),
    });
  const { named, entries } = indexes.get(children)!;
  return named.get(name) ?? entries.find(({ key }) => key === undefined || new RegExp(key).test(name));
}

/** The schema that decorators get: a shallow copy in which ids stand for subschemas. */
export function describe({ id, source, isRequired, children }: Place): Source {
  const schema: Source = { ...source, $id: id, required: isRequired };
  const by = (wanted: Step) => children.filter(({ step }) => step === wanted);
  const idsByKey = (places: Place[]) =>
    Object.fromEntries(places.flatMap(({ key, id }) => (key === undefined ? [] : [[key, id]])));
  const additional = by("entry").find(({ key }) => key === undefined);
  if (source.pattern) schema.pattern = new RegExp(patternText(source.pattern));
  if (isObject(source.properties)) schema.properties = idsByKey(by("property"));
  if (isObject(source.patternProperties)) schema.patternProperties = idsByKey(by("entry"));
  if (additional) schema.additionalProperties = additional.id;
  if (by("item")[0]) schema.items = by("item")[0]!.id;
  if (source.oneOf) schema.oneOf = by("branch").map((branch) => branch.id);
  return schema;
}
