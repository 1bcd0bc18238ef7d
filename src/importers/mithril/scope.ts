// Where a name leads: to the object that holds a field, to one above it, or to the host's context.
import { getOwn } from "../../json/value.js";
import type { FunctionContext } from "../../library/types.js";
import { joinKeys } from "../write.js";
import type { Site } from "./definition.js";

/** The keys of `a.b[0].c`. */
export const splitPath = (path: string): string[] => path.split(/[.[\]]/).filter(Boolean);

const valueAt = (start: unknown, keys: readonly string[]): unknown =>
  keys.reduce((value, key) => getOwn(value, key), start);

/** The places that keys may mean, nearest first. A field of that name hides whatever lies further out. */
export function lookUp({ scopes, job }: Site, keys: readonly string[]): { paths: string[]; given: unknown } {
  const owner = scopes.findIndex(({ ids }) => ids.has(keys[0]!));
  const paths = scopes.slice(0, owner + 1 || undefined).map(({ prefix }) => prefix + joinKeys(keys));
  const context = scopes[owner]?.prefix === "" ? [] : (job.host.context ?? []);
  return { paths, given: context.map((entry) => valueAt(entry, keys)).find((value) => value !== undefined) };
}

/** The list that an option path starts from. An answer of the same name, such as the field's own, does not hide it. */
export function readSource(site: Site, name: string, context: FunctionContext): unknown {
  return read({ ...site, scopes: site.scopes.filter(({ answers }) => !answers.has(name)) }, [name], context);
}

/** The value that keys have now, for a function of the running form. */
export function read(site: Site, keys: readonly string[], { get }: FunctionContext): unknown {
  const { paths, given } = lookUp(site, keys);
  return paths.map((path) => get(path)).find((value) => value !== undefined) ?? given;
}
