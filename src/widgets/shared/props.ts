// Reading `x-form.props`.
import type { WidgetField } from "../../dom/widget.js";
import { getOwn, isNumber, isObject, isString, type Json } from "../../json/value.js";

/** One of the widget's settings. */
export const prop = (field: WidgetField, name: string): Json | undefined => getOwn(field.settings.props, name);

/** The value if it is a number, so that a setting of another type falls back to its default. */
export const asNumber = (value: Json | undefined): number | undefined => (isNumber(value) ? value : undefined);

/** Words that are given as one string, or as one for each language tag. */
export function inLanguage({ locale }: WidgetField, words: Json | undefined): string | undefined {
  const text = isObject(words)
    ? (getOwn(words, locale) ?? getOwn(words, locale.split("-")[0]!) ?? Object.values(words)[0])
    : words;
  return isString(text) && text ? text : undefined;
}

/** A setting that is words for a person to read. */
export const textProp = (field: WidgetField, name: string): string | undefined => inLanguage(field, prop(field, name));
