// What each type of field comes to. Few declare a JSON type, since saved data holds "" and null under any of them.
import { isMultipleOf } from "../../json/decimal.js";
import { getOwn, toList, toText, type Json, type JsonObject } from "../../json/value.js";
import { numberIn, stringIn } from "../read.js";
import { serialised } from "../write.js";
import { dateControl, writeDate } from "./dates.js";
import { GROUP, type Control, type Definition, type Site } from "./definition.js";
import { toMarkdown } from "../markup.js";
import { entriesOf, optionSettings } from "./options.js";
import { splitPath } from "./scope.js";
import { plainOf } from "./texts.js";

const isBlank = (value: unknown) => value === "" || value === null;
const asText = (value: unknown) => (isBlank(value) ? undefined : toText(value as Json));
const asList = (value: unknown) => (isBlank(value) ? [] : toList(value));
const asNumber = (value: unknown) => numberIn(value) ?? asText(value);
const asBoolean = (value: unknown) => (value === "true" || value === "false" ? value === "true" : value);
const words = (source: unknown, site: Site) => plainOf(source, site) || undefined;

/** A whole number of at least one. */
export function countIn(value: unknown): number | undefined {
  const number = numberIn(value);
  return number !== undefined && number >= 1 ? Math.floor(number) : undefined;
}

/** The types, and null too where no answer is needed. A required field that took null would be cleared to it. */
export const orNull = ({ required }: Definition, ...types: string[]): string[] =>
  required ? types : [...types, "null"];

const text =
  (widget: string, format?: string) =>
  ({ field }: Site): Control => {
    const maxLength = countIn(field.maxLength ?? (widget === "text" ? field.max : undefined));
    const rules = serialised({ format, minLength: countIn(field.minLength) }) as JsonObject;
    const unlessEmpty = Object.keys(rules)[0] && { if: { const: "" }, else: rules };
    return { keywords: { maxLength, ...unlessEmpty } as JsonObject, form: { widget }, from: asText, start: stringIn };
  };

function number({ field, job, place }: Site): Control {
  const [minimum, maximum, step = 0] = [field.min, field.max, field.step].map(numberIn);
  // Steps count from the minimum, which `multipleOf` can say only if that is itself a step from zero.
  const multipleOf = step > 0 && isMultipleOf(minimum ?? 0, step) ? step : undefined;
  if (step > 0 && !multipleOf) job.warn(`${place}/step`, 'Steps are not checked, since "min" is not one of them');
  return {
    keywords: { minimum, maximum, multipleOf } as JsonObject,
    form: { widget: "number" },
    from: asNumber,
    start: numberIn,
  };
}

function scale(site: Site): Control {
  const { min, max, step, ratings, startLabel, middleLabel, endLabel, type } = site.field;
  const captions = Object.entries(ratings ?? {}).map(([score, caption]) => [score, plainOf(caption, site)]);
  const [low, high] = [numberIn(min) ?? 0, numberIn(max) ?? 5];
  const props = {
    min: low,
    max: high,
    step: numberIn(step),
    look: type === "likert" || captions[0] ? "numbers" : undefined,
    captions: captions[0] && Object.fromEntries(captions),
    startLabel: words(startLabel ?? getOwn(ratings, `${low}`), site),
    middleLabel: words(middleLabel, site),
    endLabel: words(endLabel ?? getOwn(ratings, `${high}`), site),
  };
  return { form: { widget: "rating", props }, from: numberIn, start: numberIn };
}

/** The id of the option that a value names, which may be a number where the value is its digits, or the reverse. */
function listedId(value: unknown, field: Definition): unknown {
  const ids = entriesOf(field).map(({ id }) => id);
  return ids.includes(value) ? value : (ids.find((id) => stringIn(id) && stringIn(id) === stringIn(value)) ?? value);
}

/** `free` everywhere, because a saved id whose option has gone is no error. */
function one(widget: string, site: Site): Control {
  const placeholder = stringIn(site.i18n.pickOne);
  return {
    form: { widget, placeholder, props: { free: true }, ...optionSettings(site) },
    from: (id) => (isBlank(id) ? undefined : id),
    start: (id) => listedId(id, site.field),
  };
}

function many(widget: string, site: Site, props: object = {}): Control {
  const placeholder = widget === "multiselect" ? stringIn(site.i18n.pickOneOrMore) : undefined;
  return {
    keywords: { type: orNull(site.field, "array", "string", "number") },
    form: { widget, placeholder, props: { free: true, ...props }, ...optionSettings(site, widget === "tags") },
    from: asList,
    start: (ids) => (widget === "tags" ? asList(ids) : asList(ids).map((id) => listedId(id, site.field))),
  };
}

function checkboxes(site: Site): Control {
  const { checkAllOptions, checkboxClass } = site.field;
  const [allLabel, noneLabel] = stringIn(checkAllOptions)?.split("|") ?? [];
  const inline = /\b[sml][1-6]\b/.test(stringIn(checkboxClass) ?? "") || undefined;
  return many(allLabel ? "checklist" : "checkboxes", site, { inline, allLabel, noneLabel });
}

const suggesting = ({ minLength, maxLength }: Definition) => ({
  free: true,
  minLength: numberIn(minLength),
  maxResults: countIn(maxLength),
});

function file(widget: string, { field, job, place }: Site): Control {
  const kinds = entriesOf(field).flatMap(({ id }) => stringIn(id) || []);
  const accept = kinds.map((kind) => (/[./]/.test(kind) ? kind : `.${kind}`)).join(",") || undefined;
  const url = widget === "upload" ? stringIn(field.url) : undefined;
  if (widget === "upload" && !url) job.warn(place, 'A file field needs a "url". Without one, nothing is sent');
  return { form: { widget, props: { accept, url } }, from: (value) => (isBlank(value) ? undefined : value) };
}

function tick(widget: string, site: Site): Control {
  const [off, on] = entriesOf(site.field).map(({ label }) => words(label, site));
  const props = widget === "switch" ? { off, on } : undefined;
  return { keywords: { type: orNull(site.field, "boolean") }, form: { widget, props }, start: asBoolean };
}

const CONTROLS: Record<string, (site: Site) => Control> = {
  text: text("text"),
  textarea: text("textarea"),
  email: text("email", "email"),
  url: text("url", "uri"),
  color: text("color"),
  colour: text("color"),
  number,
  checkbox: (site) => tick("checkbox", site),
  switch: (site) => tick("switch", site),
  radio: (site) => one("radios", site),
  select: (site) => (site.field.multiple ? many("multiselect", site) : one("select", site)),
  options: checkboxes,
  tags: (site) => many("tags", site, suggesting(site.field)),
  autocomplete: (site) => ({
    form: { widget: "combobox", props: suggesting(site.field), ...optionSettings(site, true) },
    from: asText,
  }),
  date: (site) => dateControl("date", site),
  time: (site) => dateControl("time", site),
  datetime: (site) => dateControl("datetime", site),
  likert: scale,
  rating: scale,
  file: (site) => file("upload", site),
  base64: (site) => file("file", site),
};

/** A field's type, worked out from its other properties if it names none. */
export function typeOf({ type, autogenerate, value, options }: Definition): string {
  if (type) return Array.isArray(type) ? GROUP : type === "markdown" ? "md" : (stringIn(type) ?? "?");
  if (autogenerate) return "none";
  if (value) return getOwn<string>({ string: "md", number: "number", boolean: "checkbox" }, typeof value) ?? "none";
  return (options as unknown[] | undefined)?.length ? "select" : "none";
}

/** Whether a field's value can be no source of options: it is a single value, or is picked from a list of its name. */
export function isMereAnswer({ field, job }: Site): boolean {
  const type = typeOf(field);
  if (typeof field.options === "string" && splitPath(field.options)[0] === field.id) return true;
  const holdsList = type === "options" || type === "tags" || !!field.multiple;
  return Object.hasOwn(CONTROLS, type) && !holdsList && !getOwn(job.host.plugins, type);
}

/** The name under which a plugin is among the widgets, where it must not replace a built-in of the same name. */
export const pluginName = (type: string): string => `plugin-${type}`;

/** The same value as text, with no control. */
function shownOnly(type: string, { keywords, form, from, start }: Control, site: Site): Control {
  const show = (as: string, convert = from) => ({
    keywords,
    form: { ...form, widget: "output", placeholder: undefined, props: { as, free: true } },
    from: convert,
    start,
  });
  if (/date|time/.test(type)) return show("text", (value) => writeDate(value, type, site.i18n) ?? asText(value));
  if (/^text/.test(type)) return show("markdown", (value) => toMarkdown(asText(value) ?? ""));
  return show(["url", "file"].includes(type) ? "link" : type === "base64" ? "image" : "text");
}

/** The control for a type of field. Undefined for one that draws nothing. */
export function controlOf(type: string, site: Site): Control | undefined {
  const { field, job, place, isReadOnly } = site;
  if (getOwn(job.host.plugins, type)) return { form: { widget: pluginName(type), props: serialised(field, place) } };
  const control = getOwn<(site: Site) => Control>(CONTROLS, type)?.(site);
  if (control) return isReadOnly ? shownOnly(type, control, site) : control;
  if (type !== "none")
    job.warn(place, `The type "${type}" needs a widget in "plugins". Its value is kept, but not shown`);
  else if (!field.type && !field.autogenerate) job.warn(place, "A field with no type is not shown");
}
