// The functions that an imported schema names.
import { fromToday, type DateUnit } from "../../json/today.js";
import { toList, toText, type Json } from "../../json/value.js";
import type { FunctionContext } from "../../library/types.js";
import type { Functions } from "../output.js";

/** A stored date, whole or partial, in words. */
export function dateInWords(value: Json, language: string): string {
  const text = toText(value);
  const [isParsed, year, month, day] = /^(?:(\d{4})-)?(\d\d)(?:-(\d\d))?$/.exec(text) ?? [];
  // 2000 has a 29 February.
  const date = new Date(`${year ?? 2000}-${month}-${day ?? "01"}`);
  // A day that its month lacks would be moved into the next.
  if (!isParsed || date.getUTCMonth() + 1 !== Number(month)) return text;
  const parts = { year: year ? "numeric" : undefined, month: "long", day: day ? "numeric" : undefined } as const;
  return date.toLocaleDateString(language === "en" ? "en-GB" : language, { ...parts, timeZone: "UTC" });
}

function sizeInWords(value: Json): string {
  const power = [1, 2, 3].filter((one) => Number(value) >= 1024 ** one).length;
  return `${Number((Number(value) / 1024 ** power).toFixed(2))}${["B", "KB", "MB", "GB"][power]}`;
}

const listing = (type: Intl.ListFormatType) => (value: Json, language: string) =>
  new Intl.ListFormat(language === "en" ? "en-GB" : language, { type }).format(toList(value).map(toText));

const FORMATTERS: Record<string, (value: Json, language: string) => string> = {
  date: dateInWords,
  and: listing("conjunction"),
  or: listing("disjunction"),
  bytes: sizeInWords,
  redact: (value) => toText(value).replace(/./g, "•"),
};

/** The names of MessageFormat's formatters. */
export const FORMATS = Object.keys(FORMATTERS);

/** Describes a file as Form Builder does, and sends nothing. */
function upload({ input, path }: FunctionContext): Json {
  const { name, type, size } = (input as { file: { name: string; type: string; size: number } }).file;
  const fieldname = path.slice(1).replaceAll("/", ".");
  // Browsers offer `randomUUID` only to secure pages.
  const uuid = "randomUUID" in crypto && { uuid: crypto.randomUUID() };
  return { originalname: name, mimetype: type, size, ...uuid, fieldname };
}

/**
 * The functions for a finished schema. A placeholder takes no arguments, so `date:cy` and `today:cy:-6:months` carry
 * theirs in their names.
 */
export function functionsFor(schema: Json): Functions {
  const functions: Functions = {
    upload,
    trim: ({ value }) => toText(value).trim() || undefined,
    digits: ({ value }) => toList(value).map(toText).join(", "),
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
