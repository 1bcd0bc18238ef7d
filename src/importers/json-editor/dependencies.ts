// `options.dependencies`: the values of other fields for which a field is shown.
import { isEqual, isObject, type Json } from "../../json/value.js";
import { allOf, anyOf, isOtherThan, not, type Condition } from "../conditions.js";
import { joinKeys } from "../write.js";
import type { Field } from "./definition.js";

interface Dependency {
  /** "/" if the keys start at the root, and "" if beside the field. */
  start: string;
  keys: string[];
  wanted: Json;
  /** The fields that the keys lead through, or none if the schema has no such path. */
  route: Field[];
}

const FALSY = [false, 0, "", null, []];

function test(path: string, wanted: Json): Condition {
  if (typeof wanted === "boolean") return wanted ? isOtherThan(path, FALSY) : not(isOtherThan(path, FALSY));
  if (isObject(wanted))
    return allOf(Object.entries(wanted).map(([key, value]) => test(`${path}/${joinKeys([key])}`, [value])));
  const values = Array.isArray(wanted) ? wanted : [wanted];
  const matches: Condition =
    values.length === 1 && !isObject(values[0]) ? { path, equals: values[0] as string } : { path, in: values };
  return acceptsBlank(wanted) ? anyOf(matches, { path, present: false }) : matches;
}

/** Where json-editor has false, "" or [], an untouched field here has no value. */
const acceptsBlank = (wanted: Json) =>
  (Array.isArray(wanted) ? wanted : [wanted]).some((value) => value === false || value === "" || isEqual(value, []));

function routeOf(from: Field, keys: string[]): Field[] {
  const route = [from];
  for (const key of keys) {
    const next = route.at(-1)!.row ?? route.at(-1)!.members.get(key);
    if (!next) return [];
    route.push(next);
  }
  return route.slice(1);
}

export class Dependencies {
  readonly #kept = new Map<Field, Dependency[]>();

  constructor(fields: Iterable<Field>) {
    for (const field of fields)
      if (field.role === "member") this.#read(field);
      else if (field.options.dependencies)
        field.warn(["options", "dependencies"], "Only an object's members can come and go, so it is left out.");
  }

  #read(field: Field): void {
    const { options, definition, parents } = field;
    const kept: Dependency[] = [];
    this.#kept.set(field, kept);
    for (const [dotted, wanted] of Object.entries(isObject(options.dependencies) ? options.dependencies : {})) {
      const written = dotted.split(".");
      const isAbsolute = written.length > 1 && written[0] === (definition.host.form_name_root ?? "root");
      const keys = written.slice(isAbsolute ? 1 : 0);
      const routes = (isAbsolute ? [definition.root] : [...parents]).map((from) => routeOf(from, keys));
      const route = routes.find(({ length }) => length) ?? [];
      const warn = (message: string) => field.warn(["options", "dependencies", dotted], message);
      if (!route.length) warn("The schema has no such field, so this one is shown only if the data has that value.");
      if (this.#waitsFor(route, field)) warn("That field waits for this one, so the dependency is left out.");
      else kept.push({ start: isAbsolute ? "/" : "", keys, wanted, route });
    }
  }

  /** Whether the end of a route can be shown only once another field is. */
  #waitsFor(route: Field[], other: Field): boolean {
    const awaited = new Set(route);
    for (const one of awaited)
      for (const next of this.#kept.get(one)?.flatMap((dependency) => dependency.route) ?? []) awaited.add(next);
    return awaited.has(other);
  }

  /** The condition on which a field is shown, if it has one. */
  showOf(field: Field): Condition | undefined {
    const tests: Condition[] = [];
    /** Each field whose dependencies count, with the path of its object. */
    const counted = new Map([[field, ""]]);
    for (const [dependent, base] of counted)
      for (const { start, keys, wanted, route } of this.#kept.get(dependent) ?? []) {
        const path = (start || base) + joinKeys(keys);
        const target = route.at(-1);
        // A field that is not shown has no value, and yet it must not pass for a blank one.
        if (!acceptsBlank(wanted)) tests.push(test(path, wanted));
        else if (!target) tests.push({ path, present: true }, test(path, wanted));
        else {
          tests.push(test(path, wanted));
          if (!counted.has(target)) counted.set(target, path.slice(0, path.lastIndexOf("/") + 1));
        }
      }
    return tests.length ? allOf(tests) : undefined;
  }
}
