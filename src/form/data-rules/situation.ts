import { hasType, isEqual, type Json } from "../../json/value.js";
import type { ValueNode } from "../state/node.js";
import type { Option } from "../x-form.js";

/** How a node stands under the schema. The data rules act on a change in this, never on the state itself. */
export interface Situation {
  applies: boolean;
  /** The subschemas that describe it. */
  owners: readonly unknown[];
  /** Whether a `properties` names it. */
  isDescribed: boolean;
  isRequired: boolean;
  /** Whether it has just one value to take. */
  isFixed: boolean;
  types: string[] | undefined;
  options: Option[] | undefined;
}

export function situationOf({ shape, schemas, isRow }: ValueNode): Situation {
  const { owners, isDescribed } = schemas.binding;
  const { applies, isFixed, options, description } = shape;
  const isRequired = !isRow && shape.isRequired;
  return { applies, owners, isDescribed, isRequired, isFixed, types: description.ownTypes, options };
}

/** Whether a node's control could hold a value at all, valid or not. */
export function offers({ types, options }: Situation, value: Json | undefined): boolean {
  if (value === undefined) return true;
  const hasOfferedType = types?.some((type) => hasType(value, type === "integer" ? "number" : type)) ?? true;
  return hasOfferedType && (options?.some((option) => isEqual(option.value, value)) ?? true);
}

export const overlap = (a: readonly unknown[], b: readonly unknown[]): boolean => a.some((one) => b.includes(one));
