// Taking secrets out of work that is going to be stored, and putting back those that the host has supplied again.
import { appendKey, splitPointer } from "../../json/pointer.js";
import { getOwn, isContainer, isEqual, isObject, type Json } from "../../json/value.js";
import type { Schema } from "../../schema/schema.js";
import { forbidsRemembering } from "../../text/autocomplete.js";
import type { Model } from "../model.js";
import type { XForm } from "../x-form.js";
import { workOf, type Work } from "./carry-over.js";
import type { ValueNode } from "./node.js";
import type { Note } from "./notes.js";
import type { Key } from "./position.js";
import { possibleAt, possibleBelow } from "./possible.js";

/** The keys that lead to a place. Undefined stands for any row, or for an entry without a name. */
type Route = Key[];

/** Where earlier schemas of a form had secrets. A value is still one when its field has gone. */
const formerSecrets = new WeakMap<Model, Route[]>();

/** A place in the data, which may be one that the form does not have now. */
class Place {
  constructor(
    private readonly node: ValueNode,
    /** Collects the places that are found to be secret. */
    private readonly met: Route[] = [],
    private readonly schemas: Schema[] = possibleAt(node),
    private readonly route: Route = [],
    /** The former secrets at or below it. */
    private readonly former: Route[] = formerSecrets.get(node.model) ?? [],
  ) {}

  /** True if any branch or condition would make it one. The node adds what layouts and the `ui` option say. */
  get isSecret(): boolean {
    const { shape, model } = this.node;
    const hides = ({ widget = "", autocomplete }: XForm = {}) =>
      !!model.definition.widgets[widget]?.isSecret || forbidsRemembering(autocomplete);
    const asksTo = ({ source }: Schema) =>
      source.format === "password" || source.writeOnly === true || hides(source["x-form"] as XForm);
    if (this.former.some(({ length }) => length === this.route.length)) return true;
    const isSecret = hides(shape.settings) || this.schemas.some(asksTo);
    if (isSecret) this.met.push(this.route);
    return isSecret;
  }

  below(key: Key): Place {
    const { node, route } = this;
    const child = typeof key === "number" ? (node.rows[key] ?? node.items.sample) : node.member(key ?? "");
    const isAnyRow = typeof key === "number" && child.field.role !== "position";
    const former = this.former.filter((one) => [key, undefined].includes(one[route.length]));
    return new Place(child, this.met, possibleBelow(this.schemas, key), [...route, isAnyRow ? undefined : key], former);
  }
}

/** A secret, and the innermost row that it is in, if any, as pointers. */
type Found = Map<string, { value: Json; row: string | undefined }>;

function strip(value: Json | undefined, place: Place, found?: Found, path = "", row?: string): Json | undefined {
  if (value === undefined) return;
  if (place.isSecret) return void found?.set(path, { value, row });
  if (isObject(value)) {
    const members = Object.keys(value).map((key) => [
      key,
      strip(value[key], place.below(key), found, appendKey(path, key), row),
    ]);
    return Object.fromEntries(members.filter(([, member]) => member !== undefined));
  }
  if (!Array.isArray(value)) return value;
  // A row that is itself a secret keeps its place, empty, so that the others keep theirs.
  return value.map((item, index) => {
    const at = appendKey(path, index);
    const kept = strip(item, place.below(index), found, at, at);
    return kept === undefined ? "" : kept;
  });
}

function stripNote(note: Note, place: Place): Note {
  const { origin, isEmpty, isExtra, typedKey, value, shelf, members, rows, unnamed, sample } = note;
  if (place.isSecret) return { origin, isEmpty, isExtra, typedKey };
  const each = (notes: Note["members"], keyOf: (key: string) => Key) =>
    notes &&
    Object.fromEntries(Object.entries(notes).map(([key, one]) => [key, stripNote(one, place.below(keyOf(key)))]));
  return {
    ...note,
    value: strip(value, place),
    shelf: shelf?.map((entry) => stripNote(entry, place)),
    members: each(members, String),
    rows: each(rows, Number),
    unnamed: unnamed?.map((entry) => stripNote(entry, place.below(undefined))),
    sample: sample && stripNote(sample, place.below(Infinity)),
  };
}

export interface StoredWork extends Work {
  /** For each secret in a row that is as it was loaded, where the loaded data has it. Rows may have moved since. */
  moved?: Record<string, string>;
}

/** A model's work without its secrets, and those of its data and of what was loaded. */
function split(model: Model, met?: Route[]): [Work, inData: Found, inLoaded: Found] {
  const work = workOf(model);
  const root = new Place(model.root, met);
  const [inData, inLoaded]: [Found, Found] = [new Map(), new Map()];
  const bare = {
    ...work,
    data: strip(work.data, root, inData),
    loaded: strip(work.loaded, root, inLoaded),
    clean: strip(work.clean, root),
    notes: work.notes && stripNote(work.notes, root),
  };
  return [bare, inData, inLoaded];
}

/** Makes what one model holds as secret stay so in the model that follows it, whatever its schema says. */
export function passOnSecrets(before: Model, next: Model): void {
  const routes = [...(formerSecrets.get(before) ?? [])];
  split(before, routes);
  formerSecrets.set(next, [...new Map(routes.map((route) => [JSON.stringify(route), route])).values()]);
}

export function workToStore(model: Model): StoredWork {
  const [work, inData, inLoaded] = split(model);
  const signature = (path: string, value: Json) => JSON.stringify([path.replace(/\/\d+\b/g, "/*"), value]);
  const sources = new Map([...inLoaded].map(([path, { value }]) => [signature(path, value), path]));
  const moved = [...inData].flatMap(([path, { value, row }]) => {
    const from = isEqual(inLoaded.get(path)?.value, value) ? path : sources.get(signature(path, value));
    return row && from ? [[path, from]] : [];
  });
  return { ...work, moved: moved.length ? Object.fromEntries(moved) : undefined };
}

const at = (data: Json | undefined, keys: string[]) => keys.reduce<Json | undefined>(getOwn, data);

/** Sets a value in data, if what it belongs in is there. */
function put(data: Json | undefined, path: string, value: Json | undefined): Json | undefined {
  const keys = splitPointer(path);
  const key = keys.pop();
  if (key === undefined) return value;
  const parent = at(data, keys);
  const hasPlace = isContainer(parent) && (isObject(parent) || getOwn(parent, key) !== undefined);
  if (hasPlace && value !== undefined)
    Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  return data;
}

/** One that is in a row only goes to a row which is otherwise the same, so that none gets another's password. */
function fill(stored: Json | undefined, supplied: Json | undefined, found: Found): Json | undefined {
  let data = structuredClone(stored);
  for (const [path, { value, row }] of found)
    if (!row || isEqual(at(stored, splitPointer(row)), at(supplied, splitPointer(row)))) data = put(data, path, value);
  return data;
}

/** Stored work, with the secrets that a model has now. */
export function withSecretsOf(model: Model, stored: StoredWork): Work {
  const [supplied, inData, inLoaded] = split(model);
  const loaded = fill(stored.loaded, supplied.loaded, inLoaded);
  let data = fill(stored.data, supplied.data, inData);
  for (const [path, from] of Object.entries(stored.moved ?? {})) data = put(data, path, at(loaded, splitPointer(from)));
  return { ...stored, data, loaded, clean: fill(stored.clean, supplied.loaded, inLoaded) };
}
