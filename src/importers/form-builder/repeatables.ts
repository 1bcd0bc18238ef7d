// Repeatable controls, fieldsets and pages, as lists.
import type { JsonObject } from "../../json/value.js";
import type { FieldNode, LayoutNode, Text, XForm } from "../../library/types.js";
import { expectBounded } from "../bounds.js";
import { anyOf } from "../conditions.js";
import { numberIn } from "../read.js";
import type { Control } from "./controls.js";
import { asJson, Members, tidy, type Scope } from "./members.js";
import { placeOf, type Instance } from "./service.js";
import { join, markdownOf, plainOf } from "./texts.js";

const HAS_SECOND_ROW = { path: "1", present: true };

/** The rows to start with are a tuple's positions: they are drawn at once, but not stored until they are answered. */
function toList(instance: Instance, label: Text | undefined, row: Control, scope: Scope): Control {
  const minimum = Math.max(0, Math.round(numberIn(instance.repeatableMinimum ?? 1) ?? 0));
  const maximum = Math.round(numberIn(instance.repeatableMaximum) ?? 0);
  const setting = { ...scope, values: { control: label ?? "", count: "{number}" } };
  const heading = plainOf(instance, "repeatableHeading", scope);
  const isValue = row.schema.type !== "object";
  const withForm = (form: XForm): JsonObject => ({ ...row.schema, "x-form": asJson({ ...row.form, label, ...form }) });
  const items = withForm({ required: isValue || undefined });
  scope.service.copies.spend(minimum * expectBounded(items), placeOf(instance));
  const first = Array.from({ length: minimum }, (_, index) =>
    withForm({
      label: label && join(label, { when: minimum > 1 || HAS_SECOND_ROW, text: ` ${index + 1}` }),
      // Without a heading the list has the label, and the row would only repeat it.
      hideLabel: !heading || undefined,
      required: isValue ? anyOf(row.form.required, minimum > 1, HAS_SECOND_ROW) : undefined,
    }),
  );
  const schema: JsonObject = { type: "array", items };
  if (minimum) schema.prefixItems = first;
  if (maximum > 0) schema.maxItems = Math.max(minimum, maximum);
  const form = {
    widget: "list",
    label: heading ?? label,
    hint: markdownOf(instance, "repeatableLede", scope),
    summaryLabel: row.form.summaryLabel,
    optionalText: !isValue || row.form.required ? "" : row.form.optionalText,
    addLabel: plainOf(instance, "repeatableAdd", setting) ?? plainOf(scope.service.find("button.add"), "value", scope),
    removeLabel: plainOf(instance, "repeatableDelete", setting),
  };
  return { schema, form: tidy(form) };
}

/** A list of answers to one control. */
export const repeatControl = (instance: Instance, control: Control, scope: Scope): Control =>
  toList(instance, control.form.label, control, scope);

/** A list of objects at `scope.prefix`, each with the nodes that `fill` makes. */
export function repeatGroup(
  instance: Instance,
  texts: Pick<XForm, "label" | "hint">,
  scope: Scope,
  fill: (row: Scope) => LayoutNode[],
): FieldNode | undefined {
  const members = new Members();
  const layout = fill({ ...scope, members, prefix: [] });
  const row = { schema: members.toSchema(scope), form: { hint: texts.hint, layout } };
  const { schema, form } = toList(instance, texts.label, row, scope);
  return scope.members.add(scope.prefix, { control: instance, schema, node: { field: "", ...form } }, scope);
}
