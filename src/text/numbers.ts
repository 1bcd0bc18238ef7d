/** What was typed, as a number, or the reason that it cannot be taken as one. */
type NumberReading = { value: number } | { problem: "number" | "ambiguous" | "inexact" };

/** The default is known, because the first call of `toLocaleString` in a page takes longer than a small form. */
const samples: Record<string, string> = { en: "11,111.1" };

/** A number as the locale writes it, such as "11,111.1", which shows both of its marks. */
const sample = (locale: string) => (samples[locale] ??= (11111.1).toLocaleString(locale, { numberingSystem: "latn" }));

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
  const plain = text
    // Only full-width forms are normalised: doing it to everything would turn "2²" into 22.
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    // Arabic and Persian digits both start at a multiple of 16.
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/[\s'’\u066c]/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/\u066b/g, decimal);

  const groupsWithOther = marks.includes(other);
  const grouped = spell(plain, decimal, other);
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
