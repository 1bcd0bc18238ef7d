// Dates are stored as instants, and edited on the person's own clock.
import type { FunctionContext } from "../../types.js";
import type { Control, Definition, Site } from "./definition.js";

/** Reads epoch milliseconds or a date as text. A day or a time by itself is local, so that it cannot shift. */
function readDate(value: unknown): Date | undefined {
  if (typeof value !== "number" && typeof value !== "string" && !(value instanceof Date)) return;
  const text = typeof value === "string" ? value : "";
  let date = new Date(/^-?\d{9,}$/.test(text) ? Number(text) : value);
  if (/^\d{4}-\d\d-\d\d$/.test(text)) date = new Date(`${text}T00:00`);
  if (/^\d\d:\d\d(:\d\d)?$/.test(text)) date = new Date(`${wallClock(new Date()).slice(0, 10)}T${text}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** The local time, as in "2020-03-04T05:06:07". */
function wallClock(date: Date): string {
  const [month, day, ...time] = [
    date.getMonth() + 1,
    date.getDate(),
    date.getHours(),
    date.getMinutes(),
    date.getSeconds(),
  ].map((part) => `${part}`.padStart(2, "0"));
  return `${`${date.getFullYear()}`.padStart(4, "0")}-${month}-${day}T${time.join(":")}`;
}

/** A stored date for reading, as "date", "time", "datetime", "iso" or "utc". Undefined if it is no date. */
export function writeDate(value: unknown, format: string, i18n: Definition): string | undefined {
  const date = readDate(value);
  if (!date) return;
  const locales = i18n.locales as string[] | undefined;
  const options = i18n.dateTimeOptions as Intl.DateTimeFormatOptions | undefined;
  if (format === "iso" || format === "utc") return format === "iso" ? date.toISOString() : date.toUTCString();
  if (format === "time") return date.toLocaleTimeString(locales, { timeStyle: "short" });
  return format === "date" && !options ? date.toLocaleDateString(locales) : date.toLocaleString(locales, options);
}

function limitCheck(type: string, { field, i18n, job }: Site): string | undefined {
  const [min, max] = [field.min, field.max].map(readDate);
  if (type === "time" || !(min ?? max)) return;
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
