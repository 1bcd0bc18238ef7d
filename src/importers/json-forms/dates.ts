// Dates and times that JSON Forms stores in a spelling of its own, which is given in the tokens of Day.js.
import type { Json } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import type { Output } from "../output.js";
import { escapePattern, wallClock } from "../write.js";

interface Token {
  pattern: string;
  /** Where it is in a `Moment`. */
  part: number;
  write: (part: number) => string;
  read?: (text: string, part: number) => number;
}

/** The year, month, day, hour, minute, second and millisecond. */
type Moment = number[];

const HOUR = 3;
const pad = (part: number, length = 2) => `${part}`.padStart(length, "0");
const digits = (part: number, length = 2): Token => ({
  pattern: length > 1 ? `\\d{${length}}` : "\\d\\d?",
  part,
  write: (value) => pad(value, length),
});
const twelveHours = (length: number): Token => ({
  ...digits(HOUR, length),
  write: (hour) => pad(hour % 12 || 12, length),
  read: (text, hour) => (Number(text) % 12) + (hour < 12 ? 0 : 12),
});
const halfOfDay = (am: string, pm: string): Token => ({
  pattern: `${am}|${pm}`,
  part: HOUR,
  write: (hour) => (hour < 12 ? am : pm),
  read: (text, hour) => (hour % 12) + (text === am ? 0 : 12),
});

const TOKENS = new Map<string, Token>(
  Object.entries({
    YYYY: digits(0, 4),
    YY: { ...digits(0), write: (year) => pad(year % 100), read: (text) => +text + (+text > 68 ? 1900 : 2000) },
    ...{ MM: digits(1), M: digits(1, 1), DD: digits(2), D: digits(2, 1) },
    ...{ HH: digits(HOUR), H: digits(HOUR, 1), hh: twelveHours(2), h: twelveHours(1) },
    ...{ mm: digits(4), m: digits(4, 1), ss: digits(5), s: digits(5, 1), SSS: digits(6, 3) },
    ...{ a: halfOfDay("am", "pm"), A: halfOfDay("AM", "PM") },
  } satisfies Record<string, Token>),
);

/** Bracketed text, a run of a letter that Day.js reads, or any other character. */
const PIECE = /\[([^[\]]*)\]|([YMDdHhmsSaAZ])\2*|[^]/g;

/** The spellings that a widget stores by itself. */
const NATIVE = new Map<string, XForm>([
  ["YYYY-MM-DD", { widget: "date" }],
  ["YYYY-MM-DDTHH:mm:ssZ", { widget: "datetime" }],
  ["YYYY-MM-DDTHH:mm:ss.SSSZ", { widget: "datetime" }],
  ["HH:mm:ssZ", { widget: "time" }],
  ["YYYY-MM", { widget: "dateParts", props: { parts: ["month", "year"] } }],
  ["MM-DD", { widget: "dateParts", props: { parts: ["day", "month"] } }],
  ["YYYY", { widget: "dateParts", props: { parts: ["year"] } }],
]);

/** For each `format`: its widget, the option that says how it is stored, and that option's default. */
export const DATE_FORMATS = new Map([
  ["date", { widget: "date", option: "dateSaveFormat", standard: "YYYY-MM-DD" }],
  ["time", { widget: "time", option: "timeSaveFormat", standard: "HH:mm:ss" }],
  ["date-time", { widget: "datetime", option: "dateTimeSaveFormat", standard: "YYYY-MM-DDTHH:mm:ssZ" }],
]);

/** The settings of a control that stores this spelling. Undefined if it has a token that cannot be written. */
export function dateSettings(widget: string, spelling: string, output: Output): XForm | undefined {
  if (NATIVE.has(spelling)) return NATIVE.get(spelling);
  const pieces = [...spelling.matchAll(PIECE)].map(([all, text, letter]) => (letter ? TOKENS.get(all) : (text ?? all)));
  if (pieces.includes(undefined)) return;
  const tokens = pieces.filter((piece) => typeof piece === "object");
  const source = pieces.map((piece) => (typeof piece === "string" ? escapePattern(piece) : `(${piece!.pattern})`));
  const pattern = new RegExp(`^${source.join("")}$`);

  function read(stored: Json | undefined): Json | undefined {
    const match = typeof stored === "string" && pattern.exec(stored);
    if (!match) return stored;
    const moment: Moment = [2000, 1, 1, 0, 0, 0, 0];
    tokens.forEach(({ part, read = Number }, index) => (moment[part] = read(match[index + 1]!, moment[part]!)));
    const [year, ...others] = moment;
    const day = [pad(year!, 4), ...others.slice(0, 2).map((part) => pad(part))].join("-");
    const clock = others.slice(2, 5).map((part) => pad(part));
    return widget === "date" ? day : widget === "time" ? clock.join(":") : `${day}T${clock.join(":")}`;
  }

  function write(entered: Json | undefined): Json | undefined {
    if (typeof entered !== "string" || !entered) return entered;
    const whole = widget === "time" ? wallClock(new Date()).slice(0, 11) + entered : entered;
    const parts = whole.slice(0, 19).match(/\d+/g) ?? [];
    return pieces
      .map((piece) => (typeof piece === "string" ? piece : piece!.write(+(parts[piece!.part] ?? 0))))
      .join("");
  }

  const from = output.define("readDate", ({ value }) => read(value));
  return { widget, transform: { from, to: output.define("writeDate", ({ value }) => write(value)) } };
}
