// Members that are stored separately, but asked as one question.
import type { CheckboxesNode, Field, LayoutPart } from "../../../../form/api.js";

export type CheckboxesPart = LayoutPart<CheckboxesNode>;

/** The group of checkboxes that a field is drawn in, if any. */
export function groupOf(field: Field): CheckboxesPart | undefined {
  const parent = field.placement?.parent;
  return parent?.type === "checkboxes" ? (parent as CheckboxesPart) : undefined;
}

/** The fields of the checkboxes that a group shows. */
export const boxesOf = (group: CheckboxesPart): Field[] =>
  group.children.flatMap(({ isShown, field }) => (isShown && field) || []);

export const isTicked = ({ value }: Pick<Field, "value">): boolean =>
  value !== undefined && value !== false && value !== null;
