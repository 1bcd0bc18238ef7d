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
  types: string[] | undefined;
  options: Option[] | undefined;
}

export function situationOf({ shape, schemas }: ValueNode): Situation {
  const { owners, isDescribed } = schemas.binding;
  return { applies: shape.applies, owners, isDescribed, types: shape.description.ownTypes, options: shape.options };
}

/** Whether a node's control could hold a value at all, valid or not. */
export function offers({ types, options }: Situation, value: Json | undefined): boolean {
  if (value === undefined) return true;
  const hasOfferedType = types?.some((type) => hasType(value, type === "integer" ? "number" : type)) ?? true;
  return hasOfferedType && (options?.some((option) => isEqual(option.value, value)) ?? true);
}

export const overlap = (a: readonly unknown[], b: readonly unknown[]): boolean => a.some((one) => b.includes(one));
