// The ways to write a time, or a date and a time.

/** An RFC 3339 date, time or date-time, in parts. */
export interface Moment {
  /** What a native control shows. */
  clock: string;
  /** Of a second, with its point, or "". */
  fraction: string;
  /** "Z", one such as "+01:00", or "". */
  offset: string;
}

export function splitMoment(text: string): Moment {
  const [, clock = "", fraction = "", offset = ""] = /^(.*?)(\.\d+)?(z|[+-]\d\d:\d\d)?$/i.exec(text) ?? [];
  return { clock, fraction, offset };
}

/** The offset of the person's own time zone at a wall-clock time, or now. */
export function localOffset(clock: string): string {
  const minutes = -(clock.includes("T") ? new Date(clock) : new Date()).getTimezoneOffset();
  return (minutes < 0 ? "-" : "+") + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
}

/** What a clock in UTC shows at the same instant. */
function inUtc({ clock, offset }: Moment): string {
  const instant = new Date(`${clock.includes("T") ? "" : "2000-01-01T"}${clock}${offset.toUpperCase()}`);
  return isNaN(instant.getTime()) ? clock : instant.toISOString().slice(0, -5).slice(-clock.length);
}

/** The spellings of a moment that has seconds and an offset, the most faithful first. The last ones have no offset. */
export function spellingsOf(moment: Moment): string[] {
  const { clock, fraction, offset } = moment;
  const utc = inUtc(moment);
  const write = (time: string, zone: string) => {
    const withSeconds = [fraction, "", ".000", ".000000"].map((digits) => time + digits);
    return [...withSeconds, time.replace(/:00$/, "")].map((start) => start + zone);
  };
  return [...new Set([...write(clock, offset), ...write(utc, "Z"), ...write(utc, "+00:00"), ...write(clock, "")])];
}
