// `ui:widget`, `ui:field` and `ui:inputType`, and the options that only a widget reads.
import { getOwn, isString, toList } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import { isPlainContainer } from "../bounds.js";
import { numberIn, stringIn } from "../read.js";
import type { Job, Site } from "./job.js";

/** A choice has listed values, and a set is a list of them. */
type Kind = "string" | "number" | "boolean" | "object" | "array" | "choice" | "set" | "files" | "any";

/** Formloom's widget for each kind of value that a name can serve. "" leaves the choice to the schema. */
type Widgets = Partial<Record<Kind, string>>;

const TEXT: Widgets = { choice: "", string: "text", number: "" };

/** By the short name, or by a component's name without "Widget", in lower case and with no hyphens. */
const WIDGETS: Record<string, Widgets> = {
  text: TEXT,
  hostname: TEXT,
  ipv4: TEXT,
  ipv6: TEXT,
  textarea: { string: "textarea" },
  password: { string: "password" },
  email: { string: "email" },
  uri: { string: "url" },
  url: { string: "url" },
  tel: { string: "phone" },
  color: { string: "color" },
  date: { string: "date" },
  time: { string: "time" },
  datetime: { string: "datetime" },
  datetimelocal: { string: "datetime" },
  altdate: { string: "dateParts" },
  altdatetime: { string: "datetime" },
  file: { string: "file", files: "file" },
  files: { files: "file" },
  dataurl: { string: "file" },
  number: { number: "" },
  updown: { number: "stepper" },
  range: { number: "range" },
  rating: { number: "rating" },
  checkbox: { boolean: "checkbox" },
  checkboxes: { set: "checkboxes" },
  radio: { choice: "radios", boolean: "radios" },
  select: { choice: "select", boolean: "select", set: "multiselect" },
  hidden: { any: "hidden" },
};

/** The best stand-ins for names that hosts often give their own components. Backstage's `Secret` must stay masked. */
const STAND_INS: Record<string, Widgets> = {
  secret: { string: "password" },
  switch: { boolean: "switch" },
  toggle: { boolean: "switch" },
  markdown: { string: "markdown" },
  table: { array: "table" },
};

/** The fields that react-jsonschema-form has itself, and would choose for the schema anyway. */
const OWN_FIELD =
  /^(Schema|String|Number|Boolean|Null|Object|Array|AnyOf|OneOf|LayoutGrid|LayoutHeader|LayoutMultiSchema)Field$/;

function kindsOf({ type, values, itemKeyword }: Site): string[] {
  if (type !== "array") return [...(values ? ["choice"] : []), ...toList(type), "any"];
  return [values ? "set" : itemKeyword("type") === "string" ? "files" : "array", "array", "any"];
}

const rowIn = (table: Record<string, Widgets>, name: string) =>
  getOwn<Widgets>(table, name.replace(/Widget$|-/g, "").toLowerCase());

const fitting = (widgets: Widgets | undefined, site: Site) =>
  kindsOf(site)
    .map((kind) => getOwn<string>(widgets, kind))
    .find(isString);

/** The widget that the uiSchema names, and whether it is the host's. */
function namedWidget(site: Site, { widgets, output }: Job): { widget: string; isHosts?: boolean } | undefined {
  let standIn: string | undefined;
  for (const key of ["field", "widget", "inputType"]) {
    const { value: name, place } = site.ui.find(key) ?? {};
    if (!name || !place) continue;
    if (!isString(name)) {
      output.warn(place, "A component cannot be run. Write a name here, and give a widget for it in host.widgets.");
      continue;
    }
    const hosts = key === "inputType" ? undefined : widgets.find(name);
    if (hosts) return { widget: hosts, isHosts: true };
    if (OWN_FIELD.test(name)) continue;
    const known = key === "field" ? undefined : rowIn(WIDGETS, name);
    const widget = fitting(known, site);
    if (widget !== undefined) return { widget: standIn ?? widget };
    if (known || key === "inputType")
      output.warn(place, `There is no "${name}" for this value, so its schema chooses.`);
    else {
      widgets.choose(name, place);
      standIn ??= fitting(rowIn(STAND_INS, name), site);
    }
  }
  return standIn ? { widget: standIn } : undefined;
}

/** A format that is a widget's name chooses it. Formloom reads the standard formats itself. */
function widgetByFormat(site: Site, { widgets }: Job): string | undefined {
  if (site.type === "array") return site.itemKeyword("format") === "data-url" && !site.values ? "file" : undefined;
  const format = site.keyword("format");
  if (site.type !== "string" || site.values || !isString(format)) return;
  const isLeftToForm = ["email", "uri", "url", "color", "date", "date-time", "password"].includes(format);
  return widgets.find(format) ?? (isLeftToForm ? undefined : fitting(getOwn(WIDGETS, format.replace("-", "")), site));
}

const wholeIn = (value: unknown) => {
  const number = numberIn(value);
  return Number.isInteger(number) && number! > 0 ? number : undefined;
};

function propsOf(widget: string | undefined, { ui, values, keyword }: Site): XForm["props"] {
  if (widget === "textarea" || widget === "markdown") return { rows: wholeIn(ui.get("rows")) };
  if (widget === "rating") return { max: keyword("maximum") === undefined ? wholeIn(ui.get("stars")) : undefined };
  if (widget === "radios" || widget === "checkboxes" || (!widget && values))
    return { inline: ui.get("inline") ? true : undefined };
  if (widget === "dateParts" || widget === "datetime") {
    // These controls have no such buttons to hide.
    for (const name of ["hideNowButton", "hideClearButton"]) ui.find(name);
    const years = toList(ui.peek("yearsRange")).map(wholeIn);
    const isAbsolute = widget === "dateParts" && years.length === 2 && years.every(Boolean);
    return { minYear: isAbsolute ? Math.min(...(years as number[])) : undefined };
  }
  if (widget !== "file") return;
  // Images always have a preview.
  ui.find("filePreview");
  return { accept: stringIn(ui.get("accept")), keepName: true };
}

const isJson = (value: unknown): boolean =>
  isPlainContainer(value)
    ? Object.values(value).every(isJson)
    : value === null || ["string", "number", "boolean"].includes(typeof value);

/** A host's widget gets every option, as its component did. */
function hostProps({ ui }: Site): XForm["props"] {
  const names = ui.names.filter((name) => !["widget", "field"].includes(name) && !name.startsWith("/"));
  const usable = names.filter((name) => isJson(ui.peek(name)));
  return Object.fromEntries(usable.map((name) => [name, structuredClone(ui.get(name))]));
}

export function widgetSettings(site: Site, job: Job): Pick<XForm, "widget" | "props"> {
  const named = namedWidget(site, job);
  if (named?.isHosts) return { widget: named.widget, props: hostProps(site) };
  const widget = (named?.widget ?? widgetByFormat(site, job)) || undefined;
  return { widget, props: propsOf(widget, site) };
}
