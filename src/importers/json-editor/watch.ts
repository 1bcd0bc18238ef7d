// `watch`: names for other values, whose dotted paths start at the nearest ancestor with a given `id`.
import { isObject, isString, type Json } from "../../json/value.js";
import { partsOf } from "../settings.js";
import { joinKeys } from "../write.js";
import type { Field } from "./definition.js";

const hasId = ({ definition, schema }: Field, id: string) =>
  partsOf(definition.document, schema).some((part) => part.id === id);

/** The nearest ancestors with an id, by how many levels up they are. Two distances tell that there is no single one. */
function ancestorsWith(id: string, field: Field): Map<Field, Set<number>> {
  const found = new Map<Field, Set<number>>();
  const reached = new Map([[field, new Set([0])]]);
  const waiting: [Field, number][] = [[field, 0]];
  for (const [current, distance] of waiting) {
    if (hasId(current, id)) found.set(current, reached.get(current)!);
    else
      for (const parent of current.parents) {
        const next = current.role === "branch" ? distance : distance + 1;
        const known = reached.get(parent) ?? new Set();
        if (known.has(next) || known.size > 1) continue;
        reached.set(parent, known.add(next));
        waiting.push([parent, next]);
      }
  }
  return found;
}

/** An `x-form` path for a watched one, which is "id.a.b", "a.b" or ["id", "a.b"]. */
function pathOf(written: Json, field: Field, warn: (message: string) => void): string | undefined {
  const dotted = Array.isArray(written) && written.every(isString) ? written.join(".") : written;
  if (!isString(dotted)) return void warn("It is no path, so nothing is watched.");
  const [first = "", ...rest] = dotted.split(".");
  const ancestors = ancestorsWith(first, field);
  const isRootName = first === "#" || first === (field.definition.host.form_name_root ?? "root");
  if (!ancestors.size) return fromRoot(isRootName ? rest : [first, ...rest]);
  if (ancestors.size === 1 && ancestors.has(field.definition.root)) return fromRoot(rest);
  const distances = new Set([...ancestors.values()].flatMap((some) => [...some]));
  if (distances.size > 1) warn(`This field is used at several depths below "${first}". It suits only the nearest.`);
  const distance = Math.min(...distances);
  const start = distance ? Array<string>(distance - 1).fill("..") : ["."];
  return joinKeys([...start, ...rest]) || "./..";
}

const fromRoot = (keys: string[]) => `/${joinKeys(keys)}`;

/** The path of each name that a field watches, as its own settings would write it. */
export function watchedBy(field: Field): Map<string, string> {
  const keyword = field.get("vars") ? "vars" : "watch";
  const written = field.get(keyword);
  const watched = new Map<string, string>();
  for (const [name, dotted] of Object.entries(isObject(written) ? written : {})) {
    const path = pathOf(dotted, field, (message) => field.warn([keyword, name], message));
    if (path) watched.set(name, path);
  }
  return watched;
}
