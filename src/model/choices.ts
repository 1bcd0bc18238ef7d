import { fingerprint, isObject, toList, toText, type Json } from "../json/value.js";
import { allowedValues } from "../schema/outline.js";
import type { Field } from "./field.js";
import type { Option, OptionSetting } from "./x-form.js";

/** The field whose `x-form` gives this one its options: itself, or the list that it is an item of. */
export const optionOwner = (field: Field): Field => (field.isRow && !field.shape.form.options ? field.parent! : field);

/** The values to choose from, if only some are allowed. */
export function listOptions(field: Field): Option[] | undefined {
  const { schemas, types } = field.shape;
  const { shape } = optionOwner(field);
  const written = types[0] === "array" ? undefined : shape.form.options;
  const settings = written?.map((one) => (isObject(one) ? one : { value: one }) as OptionSetting);
  const values = allowedValues(schemas) ?? settings?.map(({ value }) => value);
  const byValue = new Map<string, OptionSetting & { name?: Json }>(
    values?.map((value) => [fingerprint(value), { value }]),
  );
  const add = (value: Json | undefined, more: object) => Object.assign(byValue.get(fingerprint(value)) ?? {}, more);
  for (const schema of schemas)
    toList(schema.source.enumNames).forEach((name, index) => add(schema.values?.[index], { name }));
  for (const setting of settings ?? []) add(setting.value, setting);
  return (
    values &&
    [...byValue.values()]
      .filter(({ show }) => shape.holds(show ?? true))
      .map(({ value, name, label, hint, disabled }) => ({
        value,
        label: shape.text(label) || toText(name || value),
        hint: shape.text(hint) || undefined,
        disabled: shape.holds(disabled),
      }))
  );
}
