/** What was typed, as a number, or the reason that it cannot be taken as one. */
type NumberReading = { value: number } | { problem: "number" | "ambiguous" | "inexact" };

/** The default is known, because the first call of `toLocaleString` in a page takes longer than a small form. */
const samples: Record<string, string> = { en: "11,111.1" };

/** A number as the locale writes it, such as "11,111.1", which shows both of its marks. */
const sample = (locale: string) => (samples[locale] ??= (11111.1).toLocaleString(locale, { numberingSystem: "latn" }));

/** Some locales, such as de-AT, group money with another mark than other numbers. People type either. */
const groupsMoneyWith = (mark: string, locale: string): boolean =>
  new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" })
    .formatToParts(11111)
    .some(({ type, value }) => type === "group" && value === mark);

/** Unicode has each script's digits in a row from zero to nine, though one such row may follow another. */
function valueOfDigit(digit: string): number {
  const point = digit.codePointAt(0)!;
  let first = point;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return (point - first) % 10;
}

/** Text with the decimal digits of any script as 0 to 9. */
const toPlainDigits = (text: string): string => text.replace(/(?!\d)\p{Nd}/gu, (digit) => `${valueOfDigit(digit)}`);

/** The text in JavaScript's spelling, if it is a number with this decimal mark. Spaces always may group. */
function spell(text: string, decimal: string, group = ""): string | undefined {
  // Groups are of three digits, or of two before the last three as in India, and all have the same separator.
  const whole = `\\d*|[1-9]\\d{0,2}([ ${group}])(?:\\d{3}\\3)*\\d{3}|[1-9]\\d?([ ${group}])(?:\\d\\d\\4)*\\d{3}`;
  const parts = new RegExp(`^([+-]?)(?=[${decimal}]?\\d)(${whole})(?:[${decimal}](\\d*))?(e[+-]?\\d+)?$`, "i").exec(
    text,
  );
  if (!parts) return undefined;
  const [, sign, digits = "", , , fraction = "", exponent = ""] = parts;
  return `${sign}${digits.replace(/\D/g, "")}.${fraction}${exponent}`;
}

const significantDigits = (text: string) => /[1-9](\d*[1-9])?/.exec(text.replace(/\.|e.*/gi, ""))?.[0];

/**
 * Reads a number as a person in the locale would type it. It never guesses: text that is a number only by another
 * locale's marks is `"ambiguous"`, and one that would come back with other digits is `"inexact"`.
 */
export function readNumber(text: string, locale: string): NumberReading {
  const marks = sample(locale);
  const decimal = marks.at(-2)!;
  const other = decimal === "." ? "," : ".";
  const plain = toPlainDigits(text)
    // Only full-width forms are normalised: doing it to everything would turn "2²" into 22.
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/[\s'’\u066c]/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/\u066b/g, decimal);

  const grouped = spell(plain, decimal, other);
  // Before the locale's own decimal mark, the other one can only be grouping.
  const groupsWithOther =
    marks.includes(other) ||
    (!!grouped && plain.includes(other) && (plain.includes(decimal) || groupsMoneyWith(other, locale)));
  // Where the dot has no job, as in French, it is a decimal point unless it looks like thousands.
  const spelled = groupsWithOther ? grouped : (spell(plain, decimal) ?? (grouped ? undefined : spell(plain, ".")));
  if (!spelled) return { problem: grouped || spell(plain, other, decimal) ? "ambiguous" : "number" };

  const value = +spelled;
  return significantDigits(spelled) === significantDigits(`${value}`) ? { value } : { problem: "inexact" };
}

/** Writes a number for an input: the locale's decimal mark and no grouping. `readNumber` gives the same number back. */
export function writeNumber(value: number, locale: string): string {
  return Object.is(value, -0) ? "-0" : `${value}`.replace(".", () => sample(locale).at(-2)!);
}
