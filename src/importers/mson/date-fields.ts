// MSON stores milliseconds since 1970, and shows them in the person's own time zone.
import { isNumber, isString, toText, type Json } from "../../json/value.js";
import { wallClock } from "../write.js";
import type { Component } from "./component.js";
import type { Control, Controls, Rule } from "./control.js";

/** A day without a time is a day where the person is, and not in Greenwich. */
export function toTimestamp(value: Json | undefined): number | undefined {
  if (!isNumber(value) && !isString(value)) return;
  const text = `${value}`;
  const date = new Date(/^-?\d+$/.test(text) ? +text : /^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T00:00` : value);
  return Number.isNaN(+date) ? undefined : +date;
}

function limit(field: Component, key: "minDate" | "maxDate", hasTime: boolean): Rule | undefined {
  const timestamp = toTimestamp(field.get(key));
  if (timestamp === undefined)
    return field.get(key) === undefined ? undefined : void field.warn(key, `"${key}" is left out: it is not a date`);
  const date = new Date(timestamp);
  const written = date.toLocaleString("en", { dateStyle: "long", timeStyle: hasTime ? "short" : undefined });
  // Where only a day can be chosen, all of the limit's day is allowed.
  return key === "minDate"
    ? { when: { lessThan: hasTime ? timestamp : date.setHours(0, 0, 0, 0) }, message: `must be after ${written}` }
    : {
        when: { greaterThan: hasTime ? timestamp : date.setHours(24, 0, 0, -1) },
        message: `must be before ${written}`,
      };
}

function moment(field: Component, widget: "date" | "datetime" | "time"): Control {
  const length = widget === "date" ? 10 : field.get("showSeconds") ? 19 : 16;
  const transform = field.output.transform(
    widget,
    ({ value }) => {
      const timestamp = toTimestamp(value);
      return timestamp === undefined ? undefined : wallClock(timestamp).slice(widget === "time" ? 11 : 0, length);
    },
    ({ value, get }) => {
      // The widget's offset is that of today, which may not be that of the stored day.
      const entered = toText(value).replace(/(Z|[+-]\d\d:\d\d)$/, "");
      const day = widget === "time" ? wallClock(toTimestamp(get(".")) ?? Date.now()).slice(0, 11) : "";
      return toTimestamp(day + entered);
    },
  );
  return {
    types: ["number", "string"],
    settings: { widget, transform, generate: field.get("now") ? "timestamp" : undefined },
    rules: [limit(field, "minDate", widget !== "date"), limit(field, "maxDate", widget !== "date")],
    store: toTimestamp,
  };
}

/** The components that store a point in time. */
export const dateFields: Controls = {
  DateField: (field) => moment(field, field.get("includeTime") ? "datetime" : "date"),
  TimeField: (field) => moment(field, "time"),
};
