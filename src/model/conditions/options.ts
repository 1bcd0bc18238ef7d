// `x-form.options`: the values to choose from, with their labels and conditions.
import { fingerprint, isEqual, isObject, toText } from "../../json/value.js";
import type { Fault } from "../../schema/schema.js";
import type { Field } from "../field.js";
import { holdsAt } from "./evaluate.js";
import type { Option, OptionSetting } from "../x-form.js";

/** The field whose `x-form` gives this one its options: itself, or the list that it is an item of. */
const ownerOf = (field: Field): Field => (field.isRow && !field.shape.form.options ? field.parent! : field);

/** Labels and filters the schema's own options, or stands in for them where it has none. */
export function refineOptions(field: Field, listed: Option[] | undefined): Option[] | undefined {
  const owner = ownerOf(field);
  const { shape } = owner;
  const written = shape.form.options;
  // A transform can show a lone value as a list, and then there are no items to hold the options.
  const isList = field.shape.types[0] === "array" && (!shape.form.transform || field.shape.kind === "array");
  if (!written || isList) return listed;
  const settings = written.map((one) => (isObject(one) ? one : { value: one }) as OptionSetting);
  const byValue = new Map(settings.map((setting) => [fingerprint(setting.value), setting]));
  const offered = listed ?? [...byValue.values()].map(({ value }) => ({ value, label: toText(value) }));
  return offered.flatMap((option) => {
    const {
      label,
      hint,
      show = true,
      disabled,
      ...rest
    } = byValue.get(fingerprint(option.value)) ?? (option as OptionSetting);
    if (!holdsAt(owner, show)) return [];
    const texts = { label: shape.text(label) || option.label, hint: shape.text(hint) || undefined };
    return { ...rest, ...texts, disabled: holdsAt(owner, disabled) };
  });
}

/** `x-form` can offer fewer values than the schema allows. */
export function optionFaults(field: Field): Fault[] {
  const { value, shape } = field;
  const { options, props } = ownerOf(field).shape.form;
  // With `free`, the options are only offers.
  const values = options && !props?.free && shape.options?.map((option) => option.value);
  if (!values || !field.hasContent.value || values.some((one) => isEqual(one, value))) return [];
  // A value that the schema rejects has its error already.
  return value !== null && shape.accepts(value!) ? [{ keyword: "enum", params: { values } }] : [];
}
