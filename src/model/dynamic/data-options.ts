import { isContainer } from "../../json/value.js";
import { holds } from "../conditions/evaluate.js";
import type { Field } from "../field.js";
import { snapshot } from "../live-value.js";
import { beside, fieldsAt, inside } from "../paths.js";
import { answerText } from "../texts.js";
import type { DataOptions, OptionSetting } from "../x-form.js";

/** Keeps a text that comes from the data from being read as a placeholder. */
export const literal = (text: string): string => text.replaceAll("{{", "{\u2060{");

/** The options that a list elsewhere in the data gives a field now. */
export function dataOptions(
  { path, value = ".", label = value, where = true }: DataOptions,
  field: Field,
): OptionSetting[] {
  const items = fieldsAt(path, beside(field)).flatMap((found) => (found.contentType === "array" ? found.rows : found));
  return items.flatMap((item) => {
    const [source] = fieldsAt(value, inside(item));
    const [name] = fieldsAt(label, inside(item));
    const chosen = source?.hasContent.value ? snapshot(source) : undefined;
    if (chosen === undefined || !holds(where, inside(item), beside(field))) return [];
    const text = (name && answerText(name)) || (isContainer(chosen) ? answerText(source!) : "");
    return { value: chosen, label: literal(text) };
  });
}
