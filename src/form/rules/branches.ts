// The alternatives of a choice as a person sees them: one flat list, however the schema nests them.
import type { Json, JsonType } from "../../json/value.js";
import { allowedTypes, allowedValues, closure, impliedType, memoize } from "../../schema/outline.js";
import { propertyKeys, propertySchemas } from "../../schema/outline.js";
import { Schema, unmappedFault, type Choice } from "../../schema/schema.js";

/** One alternative of a choice. */
export interface Branch {
  /** The subschema taken at each level of nesting. */
  route: [Choice, Schema][];
  /** All that applies when this branch is taken, outermost first. */
  schemas: Schema[];
  /** The subschemas to apply for it. */
  subschemas: Schema[];
  type: JsonType | undefined;
  values: Json[] | undefined;
}

/** A schema that only informs the form, and asserts nothing. */
export const hintSchema = (source: Schema["source"], facts: Partial<Schema>): Schema =>
  Object.assign(new Schema(source, ""), facts);

/** OpenAPI leaves a discriminator's value implicit. Spelling it out lets it be matched and filled like a `const`. */
function implicitTag({ discriminator, branches }: Choice, branch: Schema): Schema[] {
  if (!discriminator) return [];
  const { key } = discriminator;
  const own = allowedValues(propertySchemas(closure(branch), key));
  const values = discriminator.values[branches.indexOf(branch)]!.filter((value) => own?.includes(value) ?? true);
  if (!values.length) return [];
  const tag = hintSchema({}, { values, checks: [(value) => unmappedFault(discriminator, value)] });
  return [hintSchema({}, { properties: new Map([[key, tag]]) })];
}

function expand(choice: Choice, route: Branch["route"], outerSubschemas: Schema[]): Branch[] {
  return choice.branches.flatMap((branch): Branch[] => {
    const taken: Branch["route"] = [...route, [choice, branch]];
    const subschemas = [...outerSubschemas, branch, ...implicitTag(choice, branch)];
    const own = closure(branch);
    const [inner, another] = own.flatMap((schema) => schema.choices);
    const isMereUnion = inner && !another && !propertyKeys(own).length && !taken.some(([outer]) => outer === inner);
    if (isMereUnion) return expand(inner, taken, subschemas);
    const schemas = subschemas.flatMap(closure);
    const values = allowedValues(schemas);
    const types = (allowedTypes(schemas) ?? [impliedType(schemas)]) as (JsonType | undefined)[];
    if (values || types.length < 2)
      return types.slice(0, 1).map((type) => ({ route: taken, schemas, subschemas, type, values }));
    return types.map((type) => ({
      route: taken,
      schemas,
      subschemas: [...subschemas, hintSchema({}, { types: [type!] })],
      type,
      values,
    }));
  });
}

export const branchesOf = memoize((choice: Choice) => expand(choice, [], []));

/** The properties that have one fixed value in a branch. */
export const tagsOf = memoize(({ schemas }: Branch): [key: string, value: Json][] =>
  propertyKeys(schemas).flatMap((key) => {
    const values = allowedValues(propertySchemas(schemas, key));
    return values?.length === 1 ? [[key, values[0]!] as [string, Json]] : [];
  }),
);

/** The innermost value of an annotation such as `title` that a branch itself gives. */
export const branchNote = ({ route }: Branch, keyword: string): Json | undefined =>
  closure(route.at(-1)![1]).find(({ source }) => source[keyword])?.source[keyword];
