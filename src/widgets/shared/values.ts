// Reading and writing the value of a field.
import type { WidgetField } from "../../dom/widget.js";
import { isNumber, toList, toText, type Json } from "../../json/value.js";

/** A value as a person reads it. */
export const written = ({ locale }: WidgetField, value: Json | undefined): string =>
  isNumber(value)
    ? value.toLocaleString(locale, { maximumSignificantDigits: 21, useGrouping: Math.abs(value) >= 10_000 })
    : toText(value ?? undefined);

export const holdsNumber = ({ type }: WidgetField): boolean => type === "number" || type === "integer";

/** The items of a list field. A loaded value that is no list counts as its only item. */
export const itemsOf = (field: WidgetField): Json[] => [...toList<Json>(field.value ?? undefined)];

/** What to store for these items: an optional list goes with its last one. */
export const listValue = (field: WidgetField, items: Json[]): Json[] | undefined =>
  items.length > 0 || field.required ? items : undefined;
