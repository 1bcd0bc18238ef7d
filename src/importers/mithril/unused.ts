// Says which of a field's properties have no effect.
import { appendKey } from "../../json/pointer.js";
import { getOwn } from "../../json/value.js";
import type { Site } from "./definition.js";

const COMMON =
  "id type label description placeholder value required show disabled readonly autogenerate className i18n";
const TEXT = "minLength maxLength";
const SCALE = "min max step ratings startLabel middleLabel endLabel";

/** What is carried over, by type, besides the common properties. */
const USED = {
  text: `${TEXT} max`,
  textarea: TEXT,
  email: TEXT,
  url: TEXT,
  number: "min max step",
  switch: "options",
  radio: "options",
  select: "options multiple",
  options: "options multiple checkboxClass checkAllOptions",
  tags: `${TEXT} options`,
  autocomplete: `${TEXT} options`,
  date: "min max",
  datetime: "min max dateTimeOutput dateTimeSeconds",
  likert: SCALE,
  rating: SCALE,
  file: "url options",
  base64: "options",
  group: "repeat min max pageSize propertyFilter filterLabel repeatItemClass onNewItem",
};

const REASONS = {
  sortProperty: "Rows keep the order that they were saved in, and a person can move them",
  twelveHour: "The browser chooses between a 12-hour and a 24-hour clock",
  dateFormat: "The browser chooses how a date is written",
};

export function reportUnused(type: string, { field, job, place }: Site): void {
  // A plugin is given every property.
  if (getOwn(job.host.plugins, type)) return;
  const used = `${COMMON} effect ${type === "group" ? "" : "transform"} ${getOwn(USED, type) ?? ""}`.split(" ");
  for (const [name, value] of Object.entries(field))
    if (!used.includes(name) && value !== undefined && value !== false)
      job.warn(appendKey(place, name), getOwn<string>(REASONS, name) ?? `"${name}" is not carried over`);
  if (/\b(offset|push|pull)-/.test(`${field.className}`)) job.warn(`${place}/className`, "Columns are not offset");
}
