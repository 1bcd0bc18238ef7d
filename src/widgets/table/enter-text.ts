// Entering the text of one pasted cell.
import type { WidgetField } from "../../dom/widget.js";
import { isContainerType, toText, type Json } from "../../json/value.js";
import { readNumber } from "../../text/numbers.js";
import { localOffset, spellingsOf } from "../shared/time-spellings.js";

/** The formats whose controls could not show a text that is wrong. */
const STRICT = ["date", "time", "date-time", "color"];

export const plain = (text: string): string => text.trim().toLowerCase();

function numberIn(text: string, { locale }: WidgetField): number | undefined {
  const reading = readNumber(text, locale);
  return "value" in reading ? reading.value : undefined;
}

function booleanIn(text: string, { say }: WidgetField): boolean | undefined {
  if (["true", "yes", "1", plain(say("yes"))].includes(plain(text))) return true;
  if (["false", "no", "0", plain(say("no"))].includes(plain(text))) return false;
}

/** The value of the option that a text names: by label, then by value, and only then whatever the case. */
function optionIn(text: string, cell: WidgetField): Json | undefined {
  const options = cell.options!.filter(({ disabled }) => !disabled);
  const [number, flag] = [numberIn(text, cell), booleanIn(text, cell)];
  const found =
    options.find(({ label }) => label === text) ??
    options.find(({ value }) => toText(value) === text) ??
    options.find(({ label, value }) => plain(label) === plain(text) || plain(toText(value)) === plain(text)) ??
    options.find(({ value }) => value === number || value === flag);
  return found?.value;
}

/** A date or time in a spelling that the schema takes. 03/04/2025 is two different days, so it is never guessed at. */
function strictIn(text: string, cell: WidgetField): string | undefined {
  if (cell.accepts(text)) return text;
  const parts = /^(?:(\d{4}-\d\d-\d\d)[ T])?(\d\d?)(:\d\d)(:\d\d)?$/.exec(text);
  if (!parts) return;
  const [, day, hours, minutes, seconds = ":00"] = parts;
  const clock = `${day ? `${day}T` : ""}${hours!.padStart(2, "0")}${minutes}${seconds}`;
  return spellingsOf({ clock, fraction: "", offset: localOffset(clock) }).find((one) => cell.accepts(one));
}

/** Enters text as typing or choosing would. False, with nothing changed, if the cell could neither take nor show it. */
export function enterText(cell: WidgetField, text: string, type = cell.type): boolean {
  const set = (value: Json | undefined) => {
    if (value !== undefined) cell.setValue(value);
    return value !== undefined;
  };
  if (isContainerType(cell.type)) return !text.trim();
  if (!text.trim()) cell.setValue(undefined);
  else if (cell.options) return set(optionIn(text, cell));
  else if (type === "boolean") return set(booleanIn(text, cell));
  else if (STRICT.includes(`${cell.keyword("format")}`)) return set(strictIn(text.trim(), cell));
  else if (type === cell.type) cell.setText(text);
  // The cell holds a value of another type than its column's, and would read the text as that.
  else return set(type === "string" ? text : (numberIn(text, cell) ?? (cell.accepts(text) ? text : undefined)));
  return true;
}
