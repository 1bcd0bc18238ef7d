// An author's likely mistakes that do not keep a form from working.
import { getOwn } from "../json/value.js";
import { findFaultOfDefault } from "../schema/defaults.js";
import { allowedTypes, allowedValues, closure, impliedType, memoize, withAlternatives } from "../schema/outline.js";
import { childSchemas, type Schema } from "../schema/schema.js";
import { childrenOf } from "./conditions/nesting.js";
import type { Definition } from "./definition.js";

const namesChildren = (schema: Schema): boolean => childrenOf(schema).length > 0;

/** Whether a schema, or one of its branches, takes an object or a list and leaves open what is in it. */
const isFreeForm: (schema: Schema) => boolean = memoize((schema: Schema) => {
  const schemas = closure(schema);
  // The rest of such a schema comes later, from the host.
  if (schemas.some(({ source }) => getOwn(source["x-form"], "resolve"))) return true;
  const types = allowedTypes(schemas) ?? [impliedType(schemas) ?? "object"];
  if (allowedValues(schemas) || !(types.includes("object") || types.includes("array"))) return false;
  const outcomes = schemas.flatMap(({ conditionals }) => conditionals.flatMap((rule) => [rule.then, rule.else]));
  const conditional = withAlternatives(
    outcomes.filter((outcome) => outcome !== undefined),
    { withTests: true },
  );
  if ([...schemas, ...conditional].some(namesChildren)) return false;
  return schemas.every(({ choices }) => choices.every(({ branches }) => branches.some(isFreeForm)));
});

function schemasForKey(schema: Schema, key: string): Schema[] {
  if (key === "*") return childrenOf(schema);
  const forItem = /^\d+$/.test(key) ? [...childSchemas(schema, Number(key)), schema.unevaluatedItems] : [];
  return [...childSchemas(schema, key), schema.unevaluatedProperties, ...forItem].filter((one) => one !== undefined);
}

/** The first key of a `ui` pointer that nothing in the schema fits. */
function findStrayKey(root: Schema, keys: string[]): string | undefined {
  let reached = [root];
  for (const key of keys) {
    if (reached.some(isFreeForm)) return;
    const schemas = withAlternatives(reached, { withTests: true });
    reached = schemas.flatMap((schema) => schemasForKey(schema, key)).filter(({ forbidden }) => !forbidden);
    if (!reached.length) return schemas.some(({ required }) => required.has(key)) ? undefined : key;
  }
}

export function warnOfStrayPointers(definition: Definition): void {
  for (const { pointer, keys } of definition.ui) {
    const key = findStrayKey(definition.compiler.root, keys);
    if (key !== undefined)
      definition.warn(`options.ui["${pointer}"]`, `fits nothing in the schema, which has no "${key}" there`);
  }
}

/** Each default is judged once, by the subschema that holds it, so this costs what the defaults weigh. */
export function warnOfRejectedDefaults(definition: Definition): void {
  for (const schema of definition.compiler.sites.keys()) {
    const value = schema.source.default;
    const fault = value !== undefined && findFaultOfDefault(schema, value, definition.compiler);
    if (!fault) continue;
    const where = fault.path && ` at ${fault.path}`;
    definition.warn(`${schema.place}/default`, `its own schema rejects this default, by "${fault.keyword}"${where}`);
  }
}
