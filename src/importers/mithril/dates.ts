// Dates are stored as instants, and edited on the person's own clock.
import type { FunctionContext } from "../../library/types.js";
import { wallClock } from "../write.js";
import type { Control, Definition, Job, Site } from "./definition.js";

/** Reads epoch milliseconds or a date as text. A day or a time by itself is local, so that it cannot shift. */
function readDate(value: unknown): Date | undefined {
  if (typeof value !== "number" && typeof value !== "string" && !(value instanceof Date)) return;
  const text = typeof value === "string" ? value : "";
  let date = new Date(/^-?\d{9,}$/.test(text) ? Number(text) : value);
  if (/^\d{4}-\d\d-\d\d$/.test(text)) date = new Date(`${text}T00:00`);
  if (/^\d\d:\d\d(:\d\d)?$/.test(text)) date = new Date(`${wallClock(new Date()).slice(0, 10)}T${text}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** An `i18n` without its date formats if `Intl` refuses them, as it otherwise would while the form runs. */
export function withUsableFormats(i18n: Definition, place: string, job: Job): Definition {
  try {
    if (i18n.locales !== undefined || i18n.dateTimeOptions !== undefined) writeDate(0, "datetime", i18n);
    return i18n;
  } catch {
    job.warn(place, '"locales" or "dateTimeOptions" is not valid, so both are left out');
    return { ...i18n, locales: undefined, dateTimeOptions: undefined };
  }
}

/** The formats that a placeholder can name. `dateTimeOptions` is for fields, and plays no part in them. */
const PLACEHOLDER_FORMATS: Record<string, (date: Date, locales?: string[]) => string> = {
  date: (date, locales) => date.toLocaleDateString(locales),
  time: (date, locales) => date.toLocaleTimeString(locales),
  iso: (date) => date.toISOString(),
  utc: (date) => date.toUTCString(),
};

/** A stored date in a placeholder. Undefined if it is no date, or the format is not one for dates. */
export function quoteDate(value: unknown, format: string, i18n: Definition): string | undefined {
  const date = readDate(value);
  if (!date || !Object.hasOwn(PLACEHOLDER_FORMATS, format)) return;
  return PLACEHOLDER_FORMATS[format]!(date, i18n.locales as string[] | undefined);
}

/** The value of a "date", "time" or "datetime" field, for reading. Undefined if it is no date. */
export function writeDate(value: unknown, format: string, i18n: Definition): string | undefined {
  const date = readDate(value);
  if (!date) return;
  const locales = i18n.locales as string[] | undefined;
  const options = i18n.dateTimeOptions as Intl.DateTimeFormatOptions | undefined;
  if (format === "time") return date.toLocaleTimeString(locales, { timeStyle: "short" });
  return format === "date" && !options ? date.toLocaleDateString(locales) : date.toLocaleString(locales, options);
}

function limitCheck(type: string, { field, i18n, job, place }: Site): string | undefined {
  if (type === "time") return;
  const [min, max] = ["min", "max"].map((key) => {
    const limit = readDate(field[key]);
    if (field[key] && !limit) job.warn(`${place}/${key}`, "This is not a date, so it is not checked");
    return limit;
  });
  if (!(min ?? max)) return;
  const rank = (date: Date) => wallClock(date).slice(0, type === "date" ? 10 : undefined);
  return job.define("limits", ({ value }) => {
    const date = readDate(value);
    if (date && min && rank(date) < rank(min)) return `Enter ${writeDate(min, type, i18n)} or later`;
    if (date && max && rank(date) > rank(max)) return `Enter ${writeDate(max, type, i18n)} or earlier`;
  });
}

/** The control of a `date`, `time` or `datetime` field. */
export function dateControl(type: string, site: Site): Control {
  const { dateTimeOutput, dateTimeSeconds } = site.field;
  const from = (stored: unknown) => {
    const date = readDate(stored);
    if (!date) return;
    const text = dateTimeSeconds ? wallClock(date) : `${wallClock(date).slice(0, 16)}:00`;
    return type === "date" ? text.slice(0, 10) : type === "time" ? text.slice(11) : text;
  };
  const to = (entered: unknown, { get }: FunctionContext) => {
    const text = `${entered}`;
    if (type === "date") return readDate(text)?.getTime();
    // An edited time stays on the day that it had.
    const day = wallClock(readDate(get(".")) ?? new Date()).slice(0, 11);
    const date = readDate(type === "time" ? day + text.slice(0, 8) : text.slice(0, 19));
    if (type === "time" || dateTimeOutput === "ISO") return date?.toISOString();
    return dateTimeOutput === "MSEC" ? date?.getTime() : date?.toUTCString();
  };
  return { form: { widget: type, check: limitCheck(type, site) }, from, to };
}
