import { limitError, type Limits } from "../json/copy.js";
import { FormloomError } from "../json/error.js";
import { sometimesApplied, type Schema } from "./schema.js";

/** The schemas that no condition or branch stands in front of. */
function unconditional(root: Schema): Set<Schema | undefined> {
  const found = new Set<Schema | undefined>([root]);
  for (const schema of found)
    if (schema)
      for (const next of [...schema.all, ...schema.properties.values(), schema.items, schema.additional])
        found.add(next);
  return found;
}

/**
 * Refuses references that loop without consuming data, or that multiply beyond the limit. The first schema is the
 * root. A loop that only a condition or branch leads to is cut instead: published schemas have them in corners that
 * their users never reach.
 */
export function refuseLoops(schemas: Schema[], limits: Limits): void {
  /** How many schemas can apply to one value through each; 0 while that is being counted. */
  const sizes = new Map<Schema, number>();
  let certain: Set<Schema | undefined> | undefined;

  function measure(schema: Schema, depth: number, referrer?: Schema): number {
    let size = sizes.get(schema);
    if (size === 0) {
      if ((certain ??= unconditional(schemas[0]!)).has(schema) || !referrer!.all.includes(schema))
        throw new FormloomError("is a $ref loop that consumes no data", schema.place);
      referrer!.all = referrer!.all.filter((other) => other !== schema);
    }
    if (size !== undefined) return size;
    if (depth > limits.depth) throw limitError("depth", limits, schema.place);
    const { all, conditionals, choices, negated } = schema;
    if (!all.length && !conditionals.length && !choices.length && !negated) return 1;
    sizes.set(schema, 0);
    const tests = conditionals.map((rule) => rule.test);
    // A dynamic reference may never reach its written target, so the walk's own depth limit guards that one.
    const inner = [...all, ...sometimesApplied(schema), ...tests, ...(negated ?? [])];
    size = inner.reduce((sum, child) => sum + measure(child, depth + 1, schema), 1);
    if (size > limits.references) throw limitError("references", limits, schema.place);
    sizes.set(schema, size);
    return size;
  }

  for (const schema of schemas) measure(schema, 0);
}
