// A date as separately typed day, month and year.
import { readNumber } from "../../text/numbers.js";

export type DatePart = "day" | "month" | "year";
export type DateTexts = Partial<Record<DatePart, string>>;

/** The stored text, or a message key with the parts at fault. Both are missing when nothing was typed. */
interface DateReading {
  value?: string;
  problem?: string;
  faulty?: DatePart[];
}

/** In the order that message keys name them. */
export const DATE_PARTS: readonly DatePart[] = ["day", "month", "year"];

/** A leap year, so that 29 February is real where no year is asked for. */
const ANY_YEAR = 2000;

const storedOrder = (parts: readonly DatePart[]) => DATE_PARTS.filter((part) => parts.includes(part)).reverse();

function toDate(year: number, month: number, day: number): Date | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}

const format = (date: Date, locale: string, options: Intl.DateTimeFormatOptions) =>
  date.toLocaleDateString(locale, { ...options, timeZone: "UTC", calendar: "gregory" });

function readDigits(text: string): number {
  const reading = /^\p{Nd}+$/u.test(text) && readNumber(text, "en");
  return reading && "value" in reading ? reading.value : NaN;
}

/** The month that alone starts with these letters, in the form's language or else in English. */
function readMonthName(text: string, locale: string): number {
  const simplify = (name: string) =>
    name
      .normalize("NFD")
      .replace(/[\p{M}.]/gu, "")
      .toLowerCase();
  const wanted = simplify(text);
  const months = Array.from({ length: 12 }, (_, index) => index + 1);
  for (const language of [locale, "en"]) {
    const nameOf = (month: number, style: "long" | "short") =>
      simplify(format(toDate(ANY_YEAR, month, 1)!, language, { month: style }));
    const found = months.filter(
      (month) => nameOf(month, "short") === wanted || (wanted.length > 2 && nameOf(month, "long").startsWith(wanted)),
    );
    if (found.length === 1) return found[0]!;
  }
  return NaN;
}

/** Reads what was typed. The value is year first: "2020-03-04", "2020-03", "03-04" or "2020". */
export function readDate(texts: DateTexts, parts: readonly DatePart[], locale: string, minYear = 0): DateReading {
  const asked = storedOrder(parts).reverse();
  const textOf = (part: DatePart) => texts[part]?.trim() ?? "";
  const missing = asked.filter((part) => !textOf(part));
  if (missing.length === asked.length) return {};
  if (missing.length > 0) return { problem: `date.missing.${missing.join(".")}`, faulty: missing };

  const numbers = { day: 1, month: 1, year: ANY_YEAR };
  for (const part of asked) numbers[part] = readDigits(textOf(part));
  if (Number.isNaN(numbers.month)) numbers.month = readMonthName(textOf("month"), locale);
  const { day, month, year } = numbers;
  const isInRange = { day: day >= 1 && day <= 31, month: month >= 1 && month <= 12, year: year <= 9999 };
  const faulty = asked.filter((part) => !isInRange[part]);
  if (faulty.length > 0) return { problem: "date.invalid", faulty };
  if (asked.includes("year")) {
    if (textOf("year").length < 4) return { problem: "date.shortYear", faulty: ["year"] };
    if (year < minYear) return { problem: "date.minYear", faulty: ["year"] };
  }
  if (!toDate(year, month, day)) return { problem: "date.invalid", faulty: ["day"] };
  const padded = storedOrder(parts).map((part) => `${numbers[part]}`.padStart(part === "year" ? 4 : 2, "0"));
  return { value: padded.join("-") };
}

/** The parts of a stored value, if it has exactly these. */
export function splitDate(value: string, parts: readonly DatePart[]): DateTexts | undefined {
  const groups = storedOrder(parts).map((part) => `(?<${part}>\\d{${part === "year" ? 4 : 2}})`);
  return new RegExp(`^${groups.join("-")}$`).exec(value)?.groups;
}

/** A stored value in words, such as "4 March 2020". One that is no real date is given as it is. */
export function writeDate(value: string, parts: readonly DatePart[], locale: string): string {
  const texts = splitDate(value, parts);
  const date = texts && toDate(Number(texts.year ?? ANY_YEAR), Number(texts.month ?? 1), Number(texts.day ?? 1));
  const styles = parts.map((part) => [part, part === "month" ? "long" : "numeric"]);
  return date ? format(date, locale, Object.fromEntries(styles)) : value;
}
