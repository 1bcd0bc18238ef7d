// The references of a jsonschema2form schema, which a function of the page supplies.
import { isObject } from "../../json/value.js";
import { checkDepth, mapValues } from "../values.js";

const DATA_KEYWORD = /^(enum|const|default|examples|dependentRequired|x-form)$/;
const MAP_KEYWORD = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;

/** What a builder or a date stands for. */
function toJson(value: unknown): unknown {
  const source = value as { toJSON?: unknown } | undefined;
  return typeof source?.toJSON === "function" ? source.toJSON() : value;
}

/**
 * A copy of a schema that holds whatever `load` gives for its references, and has `allOf` in place of `extends`. It
 * names no draft, since these schemas mix them.
 */
export function gather(schema: unknown, load?: (reference: string) => unknown): unknown {
  const loaded: Record<string, unknown> = {};
  const pointers = new Map<string, string>();

  function follow(reference: string): string {
    if (!pointers.has(reference)) {
      const found = load?.(reference);
      const name = `loaded-${pointers.size}`;
      // Noted before it is read, because it may refer to itself.
      pointers.set(reference, isObject(found) ? `#/$defs/${name}` : reference);
      if (isObject(found)) loaded[name] = convert(found, 0);
    }
    return pointers.get(reference)!;
  }

  function convert(given: unknown, depth: number): unknown {
    checkDepth(depth, "#");
    const source = toJson(given);
    const convertInner = (inner: unknown) => convert(inner, depth + 1);
    if (Array.isArray(source)) return source.map(convertInner);
    if (!isObject(source)) return source;
    const { extends: bases, ...copy } = mapValues(source, (value, key) => {
      if (key === "$ref" && typeof value === "string") return follow(value);
      if (MAP_KEYWORD.test(key) && isObject(value)) return mapValues(value, convertInner);
      return DATA_KEYWORD.test(key) ? value : convertInner(value);
    });
    delete copy.$schema;
    if (load) delete copy.$id;
    if (!bases) return copy;
    const parts = [bases].flat().map((base) => (typeof base === "string" ? { $ref: follow(base) } : base));
    return { ...copy, allOf: [...[copy.allOf ?? []].flat(), ...parts] };
  }

  const root = convert(schema, 0);
  if (!isObject(root) || Object.keys(loaded).length === 0) return root;
  return { ...root, $defs: { ...(root.$defs as object), ...loaded } };
}
