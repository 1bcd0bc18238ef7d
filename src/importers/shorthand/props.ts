// What the `$` keys of a spec, and the result of `$computedProps`, mean to a field.
import { isObject, type Json, type JsonObject } from "../../json/value.js";
import type { OptionSetting, XForm } from "../../library/types.js";
import { spelt } from "../read.js";
import { literal } from "../write.js";

/** The properties for an editor, without their `$`. */
export type Props = { [name: string]: unknown };

/** The limits that the built-in editors keep to, with the keyword for each. */
const LIMITS = { minLength: "minLength", maxLength: "maxLength", min: "minimum", max: "maximum" };

/** The properties that mean something without an editor of the host's. */
export const STANDARD_PROPS = ["label", "placeholder", "choices", "disabled", "computedProps", ...Object.keys(LIMITS)];

/** The shorthand has no placeholders, so braces must not be read as one. */
const wordsOf = (text: unknown): string => literal(spelt(text));

function optionOf(choice: Json): OptionSetting {
  if (!isObject(choice)) return { value: choice };
  return { value: choice.value ?? choice, ...(choice.label !== undefined && { label: wordsOf(choice.label) }) };
}

/** The parts of the properties that the form itself shows or stores. */
export const settingsShown = ({ label, placeholder, choices }: Props): Props => ({
  label,
  placeholder,
  choices:
    Array.isArray(choices) &&
    choices.map((choice) => (isObject(choice) && choice.value != null ? [choice.value, choice.label] : choice)),
});

/** The settings that properties come to. An editor finds all of them in `props`. */
export function settingsOf(props: Props, isBuiltIn: boolean): XForm {
  const { label, placeholder, choices, disabled } = props;
  return {
    ...(label != null && { label: wordsOf(label) }),
    ...(placeholder != null && { placeholder: wordsOf(placeholder) }),
    ...(Array.isArray(choices) && { options: choices.map(optionOf) }),
    ...(disabled !== undefined && { disabled: !!disabled }),
    // What an editor of the host's stores for a choice is its own affair.
    props: !isBuiltIn && Array.isArray(choices) ? { free: true, ...props } : props,
  };
}

/** The limits among the properties, as a schema's keywords. */
export const limitKeywords = (props: Props): JsonObject =>
  Object.fromEntries(
    Object.entries(LIMITS).flatMap(([name, keyword]) =>
      Number.isFinite(props[name]) ? [[keyword, props[name] as number]] : [],
    ),
  );

/** The error for a value beyond limits that were computed, and so cannot be in the schema. */
export function limitError(value: Json | undefined, props: Props): string | undefined {
  const isText = typeof value === "string";
  const size = isText ? [...value].length : Number(value);
  const [least, most] = (isText ? [props.minLength, props.maxLength] : [props.min, props.max]) as number[];
  const unit = isText ? " characters" : "";
  if (size < (least ?? -Infinity)) return `Enter ${least}${unit} or more`;
  if (size > (most ?? Infinity)) return `Enter ${most}${unit} or less`;
}
