// Says which of a field's properties have no effect.
import { appendKey } from "../../json/pointer.js";
import { getOwn } from "../../json/value.js";
import { spelt } from "../read.js";
import { GROUP, type Site } from "./definition.js";

const COMMON =
  "id type label description placeholder value required show disabled readonly autogenerate className i18n";
/** Dividers and Markdown take no answer, and so use few of those. */
const WITHOUT_ANSWER = { section: "id type label show", md: "id type label value show className i18n" };
/** The names in `i18n` that mean something on a field. */
export const FIELD_TEXTS = ["pickOne", "pickOneOrMore", "createRepeat", "locales", "dateTimeOptions"];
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
  datetime: "min max dateTimeOutput",
  likert: SCALE,
  rating: SCALE,
  file: "url options",
  base64: "options",
  [GROUP]: "repeat min max pageSize propertyFilter filterLabel repeatItemClass onNewItem",
};

const REASONS = {
  sortProperty: "Rows keep the order that they were saved in, and a person can move them",
  twelveHour: "The browser chooses between a 12-hour and a 24-hour clock",
  dateTimeSeconds: "Seconds are asked for only where a saved value has some",
  dateFormat: "The browser chooses how a date is written",
};

/** Warns of each property that a field of this type does not use. */
export function reportUnused(type: string, { field, job, place }: Site): void {
  // A plugin is given every property.
  if (getOwn(job.host.plugins, type)) return;
  const used = (
    getOwn<string>(WITHOUT_ANSWER, type) ??
    `${COMMON} effect ${type === GROUP ? "" : "transform"} ${getOwn(USED, type) ?? ""}`
  ).split(" ");
  job.warnOfUnused(field, place, (name) => used.includes(name), REASONS);
  for (const name of Object.keys(field.i18n ?? {}))
    if (!FIELD_TEXTS.includes(name)) job.warn(appendKey(`${place}/i18n`, name), "A field has no such text of its own");
  if (/\b(offset|push|pull)-/.test(spelt(field.className))) job.warn(`${place}/className`, "Columns are not offset");
}
