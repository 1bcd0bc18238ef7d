// The small things that the choice widgets share.
import { getOwn, isNumber, isObject, isString, toList, toText, type Json } from "../../json/value.js";
import type { WidgetField } from "../widget.js";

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

/** A value as a person reads it. */
export const written = ({ locale }: WidgetField, value: Json | undefined): string =>
  isNumber(value)
    ? value.toLocaleString(locale, { maximumSignificantDigits: 21, useGrouping: Math.abs(value) >= 10_000 })
    : toText(value ?? undefined);

/** Leaves unchanged text alone, so that a screen reader keeps its place. */
export function showText(node: Node, text = ""): void {
  if (node.textContent !== text) node.textContent = text;
}

/** The items of a list field. A loaded value that is no list counts as its only item. */
export const itemsOf = (field: WidgetField): Json[] => [...toList<Json>(field.value ?? undefined)];

/** What to store for these items: an optional list goes with its last one. */
export const listValue = (field: WidgetField, items: Json[]): Json[] | undefined =>
  items.length || field.required ? items : undefined;

/** A button whose name ends with the field's label, unless `update` is told that the caption is its whole name. */
export function drawButton(field: WidgetField, parts: string, onClick: () => void) {
  const caption = field.element("span", "caption");
  const subject = field.element("span", "unseen");
  const element = field.element("button", parts, { type: "button" }, caption, subject);
  element.onclick = onClick;
  const update = (text: string, isOffered = true, isWholeName = false) => {
    showText(caption, text);
    showText(subject, isWholeName ? "" : ` ${field.label}`);
    element.hidden = !isOffered;
  };
  return { element, update };
}

/** The way back to no value, for a control that has none of its own. `refocus` takes focus from the button as it goes. */
export function drawClear(field: WidgetField, refocus: () => void) {
  const { element, update } = drawButton(field, "link clear", () => {
    field.setValue(undefined);
    refocus();
  });
  const isOffered = () => field.value !== undefined && !field.required && !field.readOnly;
  return { element, update: () => update(field.say("clear"), isOffered()) };
}
