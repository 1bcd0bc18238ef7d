import type { Json, JsonObject } from "../../types.js";

const DATA_KEYWORD = /^(enum|const|default|examples|x-form)$/;
const MAP_KEYWORD = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;

const isObject = (value: unknown): value is JsonObject => typeof value === "object" && !!value && !Array.isArray(value);

const mapValues = (object: JsonObject, change: (value: Json, key: string) => Json): JsonObject =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/**
 * A copy of a schema that holds whatever `load` gives for its references, and has `allOf` in place of `extends`. It
 * names no draft, since these schemas mix them.
 */
export function gather(schema: unknown, load?: (reference: string) => unknown): unknown {
  const loaded: JsonObject = {};
  const pointers = new Map<string, string>();

  function follow(reference: string): string {
    if (!pointers.has(reference)) {
      const found = load?.(reference);
      const name = `loaded-${pointers.size}`;
      // Noted before it is read, because it may refer to itself.
      pointers.set(reference, isObject(found) ? `#/$defs/${name}` : reference);
      if (isObject(found)) loaded[name] = convert(found);
    }
    return pointers.get(reference)!;
  }

  function convert(source: Json): Json {
    if (Array.isArray(source)) return source.map(convert);
    if (!isObject(source)) return source;
    const { extends: bases, ...copy } = mapValues(source, (value, key) => {
      if (key === "$ref" && typeof value === "string") return follow(value);
      if (MAP_KEYWORD.test(key) && isObject(value)) return mapValues(value, convert);
      return DATA_KEYWORD.test(key) ? value : convert(value);
    });
    delete copy.$schema;
    if (load) delete copy.$id;
    if (!bases) return copy;
    const parts = [bases].flat().map((base) => (typeof base === "string" ? { $ref: follow(base) } : base));
    return { ...copy, allOf: [...[copy.allOf ?? []].flat(), ...parts] };
  }

  if (!isObject(schema)) return schema;
  const root = convert(schema) as JsonObject;
  return Object.keys(loaded)[0] ? { ...root, $defs: { ...(root.$defs as JsonObject), ...loaded } } : root;
}
