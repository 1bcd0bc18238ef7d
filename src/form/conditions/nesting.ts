import { alwaysApplied, sometimesApplied, type Schema } from "../../schema/schema.js";

export const childrenOf = (schema: Schema): Schema[] =>
  [
    ...schema.properties.values(),
    ...schema.patterns.map(([, child]) => child),
    ...schema.prefix,
    schema.items,
    schema.additional,
    schema.unevaluatedItems,
    schema.unevaluatedProperties,
  ].filter((child) => child !== undefined);

/** Every subschema that can describe a member or an item, at any depth. The root is one if it contains itself. */
export function nestedSchemas(root: Schema): Set<Schema> {
  const besides = (schema: Schema) => [...alwaysApplied(schema, root.anchors), ...sometimesApplied(schema)];
  const reach = (start: Schema[], next: (schema: Schema) => Schema[]) => {
    const found = new Set(start);
    for (const schema of found) for (const other of next(schema)) found.add(other);
    return found;
  };
  const children = [...reach([root], besides)].flatMap(childrenOf);
  return reach(children, (schema) => [...besides(schema), ...childrenOf(schema)]);
}
