// Members that are stored separately, but asked as one question.
import { holds } from "../conditions/evaluate.js";
import type { Field } from "../field.js";
import { inside } from "../paths.js";
import { textOf } from "../texts.js";
import type { CheckboxesNode, XForm } from "../x-form.js";
import { activeReference, type Part } from "./plan.js";

export type CheckboxesPart = Part<CheckboxesNode>;

/** The group of checkboxes that a field is drawn in, if any. */
export function groupOf(field: Field): CheckboxesPart | undefined {
  const parent = activeReference(field)?.parent as CheckboxesPart | undefined;
  return parent?.node.type === "checkboxes" ? parent : undefined;
}

/** The fields of the checkboxes that a group shows. */
export const boxesOf = (group: CheckboxesPart): Field[] =>
  group.children.flatMap(({ isShown, field }) => (isShown && field) || []);

export const isTicked = ({ value }: Field): boolean => value !== undefined && value !== false && value !== null;

/** Errors belong to fields, so the first checkbox stands for a required group while none is ticked. */
export function groupSettings(field: Field): XForm | undefined {
  const group = groupOf(field);
  if (!group?.node.required) return;
  const { required, title, messages } = group.node;
  const boxes = boxesOf(group);
  const context = inside(group.plan.owner);
  if (boxes[0] !== field || boxes.some(isTicked) || !holds(required, context)) return;
  const standard = field.model.wording.say("requiredChoice", { label: textOf(title, context) || "{label}" });
  return { required: true, messages: { required: standard, ...messages } };
}
