// Every subschema that could apply at a place, whatever the data. What is out of the data has no other description.
import { isString } from "../../json/value.js";
import { withAlternatives } from "../../schema/outline.js";
import { childSchemas, type Schema } from "../../schema/schema.js";
import type { ValueNode } from "./node.js";
import type { Key } from "./position.js";

/** Those for a member or an item. An entry that has no name yet may get any. */
export function possibleBelow(schemas: Schema[], key: Key): Schema[] {
  const below = (schema: Schema) => {
    const named = key === undefined ? schema.patterns.map(([, inner]) => inner) : childSchemas(schema, key);
    if (key !== undefined && named.length) return named;
    const isMember = key === undefined || isString(key);
    return named.concat(
      (isMember ? (schema.additional ?? schema.unevaluatedProperties) : schema.unevaluatedItems) ?? [],
    );
  };
  return withAlternatives(schemas.flatMap(below));
}

export const possibleAt = ({ parent, key, model }: ValueNode): Schema[] =>
  parent ? possibleBelow(possibleAt(parent), key) : withAlternatives([model.definition.compiler.root]);
