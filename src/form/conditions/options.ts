// `x-form.options` and `optionOrder`: the values to choose from, with their labels, conditions and order.
import { fingerprint, isEqual, isObject, toText } from "../../json/value.js";
import type { Fault } from "../../schema/schema.js";
import type { ValueNode } from "../state/node.js";
import { fieldText } from "../texts/texts.js";
import type { Option, OptionSetting } from "../x-form.js";

/** The node whose `x-form` gives this one its options: itself, or the list that it is an item of. */
const ownerOf = (node: ValueNode): ValueNode => (node.isRow && !node.shape.settings.options ? node.parent! : node);

/** Labels and filters the schema's own options, or stands in for them where it has none. */
function offeredOptions(node: ValueNode): Option[] | undefined {
  const listed = node.shape.listedOptions;
  const owner = ownerOf(node);
  const { options: written, transform } = owner.shape.settings;
  if (!written) return listed;
  // A transform can show a lone value as a list, and then there are no items to hold the options.
  if (node.shape.types[0] === "array" && (!transform || node.shape.kind === "array")) return listed;
  const settings = written.map((one) => (isObject(one) ? one : { value: one }) as OptionSetting);
  const byValue = new Map(settings.map((setting) => [fingerprint(setting.value), setting]));
  const offered: Option[] = listed ?? [...byValue.values()].map(({ value }) => ({ value, label: toText(value) }));
  return offered.flatMap((option) => {
    const setting: OptionSetting = byValue.get(fingerprint(option.value)) ?? { value: option.value };
    const { label, hint, show = true, disabled, ...rest } = setting;
    if (!owner.shape.holds(show)) return [];
    const texts = { label: fieldText(owner, label) || option.label, hint: fieldText(owner, hint) || option.hint };
    return { ...rest, ...texts, disabled: owner.shape.holds(disabled) };
  });
}

/** A node's options as `x-form` has them offered, in the order that it asks for. */
export function refineOptions(node: ValueNode): Option[] | undefined {
  const options = offeredOptions(node);
  const order = node.shape.settings.optionOrder ?? (node.isRow ? node.parent!.shape.settings.optionOrder : undefined);
  if (!options || !order) return options;
  if (order === "label") {
    const { compare } = new Intl.Collator(node.model.wording.locale, { numeric: true });
    return [...options].sort((a, b) => compare(a.label, b.label));
  }
  const places = new Map(order.map((value, index) => [fingerprint(value), index]));
  const placeOfOthers = places.get(fingerprint("*")) ?? order.length;
  const placeOf = ({ value }: Option) => places.get(fingerprint(value)) ?? placeOfOthers;
  return [...options].sort((a, b) => placeOf(a) - placeOf(b));
}

/** `x-form` can offer fewer values than the schema allows. */
export function optionFaults(node: ValueNode): Fault[] {
  const { value, shape } = node;
  const { options, props } = ownerOf(node).shape.settings;
  // With `free`, the options are only offers.
  const values = options && !props?.free && shape.options?.map((option) => option.value);
  if (!values || !node.content.isFilled || values.some((one) => isEqual(one, value))) return [];
  // A value that the schema rejects has its error already.
  return value !== null && shape.accepts(value!) ? [{ keyword: "enum", params: { values } }] : [];
}
