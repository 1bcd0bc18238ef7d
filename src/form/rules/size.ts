// Whether a value could go on for too long to be filled in, drawn or checked unasked.
import { closure, memoize } from "../../schema/outline.js";
import { sometimesApplied, type Schema } from "../../schema/schema.js";
import type { ValueNode } from "../state/node.js";

/** An optional object with more fields than this is left alone until a person opens it. */
const SMALL = 12;

/** Counts the fields that drawing a schema could bring, but no further than is needed to call it large. */
const weigh = memoize((root: Schema): number => {
  const pending = [root];
  let fields = 0;
  for (const schema of pending) {
    for (const applied of closure(schema)) {
      fields += applied.properties.size;
      // Branches can multiply without adding a field.
      if (fields > SMALL || pending.length > SMALL * SMALL) return Infinity;
      pending.push(...applied.properties.values(), ...sometimesApplied(applied).slice(0, SMALL));
    }
  }
  return fields;
});

/** Whether a node's schema is recursive, or has many fields. */
export const isLarge = (node: ValueNode): boolean => node.schemas.binding.owners.some((owner) => weigh(owner) > SMALL);

/** Whether a node is described by the same subschema as one above it. */
export function isRepeated(node: ValueNode): boolean {
  const { owners } = node.schemas.binding;
  return node.lineage.slice(1).some(({ schemas }) => schemas.binding.owners.some((owner) => owners.includes(owner)));
}
