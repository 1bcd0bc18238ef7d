// Dates and times in json-editor's spellings: local, with no offset, or as Unix seconds.
import { getOwn, isNumber, isString, toList, type Json } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import { wallClock } from "../write.js";
import type { Field } from "./definition.js";

const DAY = "\\d{4}\\D\\d\\d\\D\\d\\d";
const CLOCK = "\\d\\d:\\d\\d(:\\d\\d)?";

interface Kind {
  widget: string;
  pattern: string;
  /** The `dateFormat`s of flatpickr that write what the native control does. */
  usual: RegExp;
  show(seconds: number): string;
  /** A whole date and time for `Date.parse`, which takes a bare date as UTC and all else as local. */
  complete?(text: string): string;
}

const KINDS: Record<string, Kind> = {
  date: {
    widget: "date",
    pattern: DAY,
    usual: /^Y-m-d$/,
    show: (seconds) => new Date(seconds * 1000).toJSON()?.slice(0, 10) ?? "",
  },
  time: {
    widget: "time",
    pattern: CLOCK,
    usual: /^H:i(:S)?$/,
    show: (seconds) => wallClock(seconds * 1000).slice(11),
    complete: (text) => `1970-01-01T${text}`,
  },
  "datetime-local": {
    widget: "datetime",
    pattern: `${DAY}[ T]${CLOCK}`,
    usual: /^Y-m-d H:i(:S)?$/,
    show: (seconds) => wallClock(seconds * 1000),
  },
};

type Convert = (value: Json | undefined) => Json | undefined;

/** The control tries several spellings of a time, and takes the first that is stored validly: one with no offset. */
const hasOffset = (text: string) => /:.*(z|[+-]\d\d:\d\d)$/i.test(text);

function asSeconds({ show, complete = (text) => text }: Kind): [Convert, Convert] {
  return [
    (value) => (isNumber(value) ? show(value) : value),
    (text) => {
      const time = isString(text) && !hasOffset(text) ? Date.parse(complete(text)) : NaN;
      return isNaN(time) ? text : Math.trunc(time / 1000);
    },
  ];
}

/** flatpickr parts the date from the time with a space, and has seconds only if they are asked for. */
function asText(flatpickr: Json | undefined): [Convert, Convert] {
  const hasSeconds = getOwn(flatpickr, "enableSeconds") || `${getOwn(flatpickr, "dateFormat")}`.endsWith("S");
  const write = (text: string) =>
    (hasSeconds ? text : text.replace(/(\d\d:\d\d):00$/, "$1")).replace("T", flatpickr ? " " : "T");
  return [
    (value) => (isString(value) ? value.replace(" ", "T") : value),
    (text) => (isString(text) ? write(text) : text),
  ];
}

/** The control of a date or a time, if the field is one. */
export function dateControl(field: Field): XForm | undefined {
  const { type, format, schema, options, definition } = field;
  const kind = getOwn<Kind>(KINDS, format);
  if (!kind || (type !== "string" && type !== "integer")) return;
  const { flatpickr } = options;
  const [mode = "single", dateFormat] = ["mode", "dateFormat"].map((name) => getOwn(flatpickr, name));
  if (type === "string" && (mode !== "single" || (isString(dateFormat) && !kind.usual.test(dateFormat)))) {
    field.warn(["options", "flatpickr"], "No picker writes this spelling, so it is typed as text.");
    return {};
  }
  if (["minDate", "maxDate", "minTime", "maxTime", "disable", "enable"].some((name) => getOwn(flatpickr, name)))
    field.warn(["options", "flatpickr"], "Its limits are left out. Say them in x-form.rules.");
  if (type === "string") {
    const pattern = `^(${kind.pattern})?$`;
    if (schema.pattern) schema.allOf = [...toList(schema.allOf), { pattern }];
    else schema.pattern = pattern;
    if (format === "date") return { widget: kind.widget };
  }
  const [from, to] = type === "string" ? asText(flatpickr) : asSeconds(kind);
  const define = (purpose: string, convert: Convert) =>
    definition.output.define(purpose, ({ value }) => convert(value));
  return { widget: kind.widget, transform: { from: define("showTime", from), to: define("storeTime", to) } };
}
