// The fluent builder. Its keyword methods are made from the table in keywords.ts, and typed in builder-types.ts.
import { copyJson, withDefaultLimits } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { isObject, isString, type Json, type JsonObject } from "../json/value.js";
import type { Builder, Empty, Subschema } from "./builder-types.js";
import { ADDITIVE, KINDS, RENAMED, type Kind } from "./keywords.js";
import { saveJson } from "./save.js";

/** Nested builders become JSON here, and what the caller does to a value later has no effect. */
function copy(given: unknown, place: string): Json {
  const value = copyJson(given, withDefaultLimits(), place);
  if (value === undefined) throw new FormloomError("needs a value", place);
  return value;
}

function joined(old: Json | undefined, more: Json): Json {
  if (Array.isArray(old) && Array.isArray(more)) return [...new Set([...old, ...more])];
  return isObject(old) && isObject(more) ? { ...old, ...more } : more;
}

function checkName(name: unknown, method: string): string {
  if (!isString(name)) throw new FormloomError("needs a name, as a string", method);
  return name;
}

// The methods are added when the first builder is made, so that importing this module does nothing.
let hasMethods = false;

class SchemaBuilder {
  readonly #source: JsonObject | boolean;

  constructor(source: JsonObject | boolean) {
    this.#source = source;
    if (!hasMethods) this.#addMethods();
  }

  #addMethods(): void {
    hasMethods = true;
    const add = (name: string, value: (this: SchemaBuilder, ...given: unknown[]) => SchemaBuilder) =>
      Object.defineProperty(SchemaBuilder.prototype, name, { value, writable: true, configurable: true });
    for (const kind of Object.values<Kind>(KINDS))
      for (const keyword of kind.keywords)
        add(RENAMED[keyword] ?? keyword, function (...given) {
          return this.#checked(keyword, kind, given);
        });
    for (const type of ["string", "number", "integer", "boolean", "null"])
      add(type, function () {
        return this.#with("type", type);
      });
  }

  #checked(keyword: string, kind: Kind, given: unknown[]): SchemaBuilder {
    if (!kind.read && given.length > 1) throw new FormloomError("takes one value", keyword);
    const value = copy(kind.read ? kind.read(given) : given[0], keyword);
    if (!kind.accepts(value)) throw new FormloomError(`must be ${kind.expected}`, keyword);
    const isAdded = ADDITIVE.includes(keyword) && isObject(this.#source);
    return this.#with(keyword, isAdded ? joined((this.#source as JsonObject)[keyword], value) : value);
  }

  #with(keyword: string, value: Json): SchemaBuilder {
    const source = this.#source;
    const keywords: JsonObject = isObject(source) ? source : source ? {} : { not: {} };
    return new SchemaBuilder({ ...keywords, [keyword]: value });
  }

  object(properties?: unknown): SchemaBuilder {
    const typed = this.#with("type", "object");
    return properties === undefined ? typed : typed.#checked("properties", KINDS.schemasByName, [properties]);
  }

  array(items?: unknown): SchemaBuilder {
    const typed = this.#with("type", "array");
    return items === undefined ? typed : typed.#checked("items", KINDS.schemaOrList, [items]);
  }

  property(name: unknown, member: unknown, ...others: unknown[]): SchemaBuilder {
    if (others.length > 0) throw new FormloomError("takes a name and a schema", "property");
    return this.#checked("properties", KINDS.schemasByName, [{ [checkName(name, "property")]: member ?? null }]);
  }

  keyword(name: unknown, value: unknown): SchemaBuilder {
    const keyword = checkName(name, "keyword");
    return this.#with(keyword, copy(value, keyword));
  }

  json(): Json {
    return copy(this.#source, "#");
  }

  toJSON(): Json {
    return this.json();
  }

  save(...parts: unknown[]): Promise<void> {
    return saveJson(this.#source, parts);
  }
}

/** Starts a builder: empty, or from a schema that you have. */
export function schema<const S extends Subschema = Empty>(
  start?: S,
): Builder<S extends { readonly "~keywords": infer Keywords } ? Keywords : S> {
  const source = copy(start === undefined ? {} : start, "schema");
  if (!isObject(source) && typeof source !== "boolean")
    throw new FormloomError("must be an object, true or false", "schema");
  return new SchemaBuilder(source) as never;
}

/** A function that does what a method does on an empty builder. */
const shortcut = <Name extends keyof Builder<Empty>>(name: Name) =>
  ((...given: unknown[]) => (schema()[name] as (...given: unknown[]) => unknown)(...given)) as Builder<Empty>[Name];

/** Starts a builder of one or more types. */
export const type = /* @__PURE__ */ shortcut("type");
/** Starts a builder of type "string". */
export const string = /* @__PURE__ */ shortcut("string");
/** Starts a builder of type "number". */
export const number = /* @__PURE__ */ shortcut("number");
/** Starts a builder of type "integer". */
export const integer = /* @__PURE__ */ shortcut("integer");
/** Starts a builder of type "boolean". */
export const boolean = /* @__PURE__ */ shortcut("boolean");
/** Starts a builder of type "null". */
export const nullType = /* @__PURE__ */ shortcut("null");
/** Starts a builder of type "object", with its `properties` if they are given. */
export const object = /* @__PURE__ */ shortcut("object");
/** Starts a builder of type "array", with its `items` if they are given. */
export const array = /* @__PURE__ */ shortcut("array");
