// The functions that an imported schema names.
import { toList, toText, type Json } from "../../json/value.js";
import { fromToday } from "../../model/conditions/today.js";
import { generators } from "../../model/dynamic/generate.js";
import type { FunctionContext, ModelOptions } from "../../model/options.js";
import type { DateUnit } from "../../model/x-form.js";
import { writeDate, type DatePart } from "../../text/date-parts.js";
import { writeSize } from "../../text/files.js";

/** A stored date, whole or partial, in words. */
export function dateInWords(value: Json, language: string): string {
  const text = toText(value);
  const parts = /^\d\d-/.test(text) ? "day month" : text.length < 8 ? "month year" : "day month year";
  return writeDate(text, parts.split(" ") as DatePart[], language === "en" ? "en-GB" : language);
}

const listing = (type: Intl.ListFormatType) => (value: Json, language: string) =>
  new Intl.ListFormat(language === "en" ? "en-GB" : language, { type }).format(toList(value).map(toText));

const FORMATTERS: Record<string, (value: Json, language: string) => string> = {
  date: dateInWords,
  and: listing("conjunction"),
  or: listing("disjunction"),
  bytes: (value, language) => writeSize(Number(value), language),
  redact: (value) => toText(value).replace(/./g, "•"),
};

/** The names of MessageFormat's formatters. */
export const FORMATS = Object.keys(FORMATTERS);

/** Describes a file as Form Builder does, and sends nothing. */
function upload({ input, path }: FunctionContext): Json {
  const { name, type, size } = (input as { file: File }).file;
  const fieldname = path.slice(1).replaceAll("/", ".");
  return { originalname: name, mimetype: type, size, uuid: generators.uuid!(), fieldname };
}

/**
 * The functions for a finished schema. A placeholder takes no arguments, so `date:cy` and `today:cy:-6:months` carry
 * theirs in their names.
 */
export function functionsFor(schema: Json): ModelOptions["functions"] {
  const functions: NonNullable<ModelOptions["functions"]> = {
    upload,
    trim: ({ value }) => toText(value).trim() || undefined,
    untouched: ({ value }) => value,
    rowNumber: ({ path }) => Number(path.match(/(?<=\/)\d+(?=\/|$)/g)?.pop() ?? 0) + 1,
  };
  for (const [name] of JSON.stringify(schema).matchAll(/(?<=\|)\w+:[\w:.-]+(?=\}\})/g)) {
    const [format = "", language = "", amount, unit] = name.split(":");
    if (format === "today") functions[name] = () => dateInWords(fromToday(Number(amount), unit as DateUnit), language);
    else if (FORMATS.includes(format))
      functions[name] = ({ value }) => (value === undefined ? "" : FORMATTERS[format]!(value, language));
  }
  return functions;
}
