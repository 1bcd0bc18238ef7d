// Between a field and a plain HTML control.
import { isEqual, isString, toList, toText, type Json } from "../../json/value.js";
import type { Field } from "../../library/types.js";
import type { FieldOption, InputProps } from "./types.js";

/** The widgets that are one line of text and nothing more. */
export const TEXT_LIKE = ["text", "email", "url", "password", "number"];

export const isCheckbox = ({ kind, widget }: Field): boolean =>
  kind === "boolean" && widget !== "select" && widget !== "radios";

/** A loaded value that the schema does not list is on offer too, or the control could not show it. */
export function optionsOf(field: Field): FieldOption[] {
  const { kind, context } = field;
  const yesOrNo = () => [true, false].map((value) => ({ value, label: context.say(value ? "yes" : "no") }));
  const listed = field.options ?? (kind === "boolean" ? yesOrNo() : undefined);
  if (!listed) return [];
  const { value } = field;
  const held = value === undefined ? [] : kind === "array" ? toList<Json>(value ?? undefined) : [value];
  const unlisted = held.filter((one) => !listed.some((option) => isEqual(option.value, one)));
  const options = [...listed, ...unlisted.map((one) => ({ value: one, label: toText(one) }))];
  // Beside other types, a text keeps its quotes: 1 is not "1". And "" is the control's own blank.
  const areTexts = options.every((option) => isString(option.value) || option.value === null);
  const isBare = (one: Json): one is string => areTexts && isString(one) && !["", '""', "null"].includes(one);
  return options.map((option) => ({
    ...option,
    text: isBare(option.value) ? option.value : JSON.stringify(option.value),
    selected: held.some((one) => isEqual(one, option.value)),
  }));
}

const isTyped = (field: Field): boolean => TEXT_LIKE.includes(field.widget) || field.widget === "textarea";

/** As Formloom's own controls: `type="number"` hides what it cannot read, and `type="email"` rewrites domains. */
export function controlOf(field: Field, options: FieldOption[]): Partial<InputProps> {
  const { kind, widget } = field;
  if (isCheckbox(field)) return { type: "checkbox", value: "true", checked: field.value === true };
  if (kind === "object" || kind === "array") return {};
  if (options.length && !isTyped(field)) return { value: options.find(({ selected }) => selected)?.text ?? "" };
  const value = field.text;
  if (field.isSecret) return { value, type: "password" };
  if (widget === "textarea") return { value };
  if (widget === "url" || widget === "date") return { value, type: widget };
  if (kind !== "number" && kind !== "integer")
    return { value, type: "text", inputMode: widget === "email" ? "email" : undefined };
  // Some phone keypads have no minus key.
  const isUnsigned = Number(field.keyword("minimum") ?? field.keyword("exclusiveMinimum")) >= 0;
  return { value, type: "text", inputMode: !isUnsigned ? "text" : kind === "integer" ? "numeric" : "decimal" };
}

/** Component libraries make events of their own, which have only a target. */
function valueIn(field: Field, given: unknown): unknown {
  const target = (given as { target?: Partial<HTMLInputElement> } | null | undefined)?.target;
  const isEvent = typeof target === "object" && (field.kind !== "object" || "preventDefault" in (given as object));
  if (!isEvent || !target) return given;
  return "checked" in target && (target.type === "checkbox" || !("value" in target)) ? target.checked : target.value;
}

/** Takes what a control reports: an event, or a plain value. */
export function enter(field: Field, given: unknown): void {
  if (field.readOnly) return;
  const value = valueIn(field, given) as Json | undefined;
  // Many controls say null for "empty".
  if (value === null && !field.accepts(null)) return field.setValue(undefined);
  if (!isString(value)) return field.setValue(value);
  const option = isTyped(field) ? undefined : optionsOf(field).find(({ text }) => text === value);
  if (option && field.kind !== "array") return option.selected ? undefined : field.setValue(option.value);
  // A control reports every line ending as a line feed.
  const text = field.text.includes("\r\n") ? value.replace(/\r?\n/g, "\r\n") : value;
  if (text !== field.text || (!text && field.value !== undefined)) field.setText(text);
}
