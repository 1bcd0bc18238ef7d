// Labels, help, live titles, option titles and error texts.
import { getOwn, isObject, isString, toList, type Json } from "../../json/value.js";
import type { Text, XForm } from "../../library/types.js";
import { anyOf, isAnswered, not } from "../conditions.js";
import { escapeMarkdown, toMarkdown, toPlain } from "../markup.js";
import { spelt, stringIn } from "../read.js";
import { joinKeys, literal } from "../write.js";
import type { Field } from "./definition.js";
import { compile, hasLogic, PLACEHOLDER, readWatched } from "./templates.js";
import { watchedBy } from "./watch.js";

/** A text that may hold HTML, as Markdown. */
export function markdownOf(field: Field, keys: string[], written: Json | undefined): string | undefined {
  const onLoss = (tag: string) => field.warn(keys, `The look of <${tag}> is left out. Its text is kept.`);
  const text = field.definition.translate(written);
  return text && toMarkdown(text, onLoss).trim();
}

const withoutTags = (text: string) => (/<\/?[a-z]|&#?\w+;/i.test(text) ? toPlain(toMarkdown(text)) : text);

export const labelOf = (field: Field): string => literal(withoutTags(field.title ?? field.key ?? ""));

const ROW_NUMBERS = ["i", "i0", "i1", "key"];

/** A template as a text with placeholders. `fromInside` is for a row's title, whose paths start inside the row. */
function toLiveText(template: string, field: Field, fromInside = false): { text: string; paths: string[] } {
  const watched = watchedBy(field);
  const paths: string[] = [];
  const text = template.replace(PLACEHOLDER, (_, dotted: string) => {
    const [name = "", ...keys] = dotted.split(".");
    // The form itself puts a row's title and number before these words.
    if (ROW_NUMBERS.includes(name)) return fromInside ? "" : literal(field.key ?? "");
    if (name === "title") return fromInside ? "" : labelOf(field);
    const start = name === "self" || name === "properties" ? "." : watched.get(name);
    if (!start) return "";
    const rest = name === "properties" ? keys.slice(0, 1) : keys;
    const path = rest.length ? `${start.replace(/\/$/, "")}/${joinKeys(rest)}` : start;
    paths.push(fromInside && !/^(\/|\.(?!\.))/.test(path) ? `../${path}` : path);
    return `{{${paths.at(-1)}}}`;
  });
  return { text, paths };
}

const SEPARATORS = /^[\s:.,#|)–—-]+|[\s:,#|(–—-]+$/g;

/** A live text, and another for as long as none of its values is answered. */
function headerOf(field: Field, otherwise: string, fromInside = false): Text | undefined {
  const template = stringIn(field.get("headerTemplate"));
  if (!template) return;
  if (hasLogic(template)) {
    if (fromInside) field.warn(["headerTemplate"], "It does more than join values, so the row gets its usual title.");
    return;
  }
  const { text, paths } = toLiveText(withoutTags(template), field, fromInside);
  const words = fromInside ? text.replace(SEPARATORS, "") : text;
  if (!paths.length) return fromInside ? undefined : words || undefined;
  const when = anyOf(paths.map((path) => isAnswered(path)));
  return [{ when, text: words }, ...(otherwise ? [{ when: not(when), text: otherwise }] : [])];
}

/** A header with logic is the host's engine's to fill in. */
function computedHeader(field: Field): string | undefined {
  const source = field.get("headerTemplate");
  const template = isString(source) && hasLogic(source) && compile(source, field, ["headerTemplate"]);
  if (!template) return;
  const watched = watchedBy(field);
  const { key, title = key } = field;
  return field.definition.output.define("header", (context) => {
    const header = template({ ...readWatched(watched, context), self: context.value, key, i: key, title });
    return { label: literal(withoutTags(spelt(header ?? ""))) || title };
  });
}

function linksOf(field: Field): Text[] {
  return toList(field.get("links")).flatMap((link, index): Text[] => {
    const [href, rel] = ["href", "rel"].map((name) => stringIn(getOwn(link, name)));
    if (!href || hasLogic(href) || rel?.toLowerCase() === "describedby") {
      field.warn(["links", `${index}`], "It is left out. For a schema that depends on the data, use x-form.resolve.");
      return [];
    }
    if (getOwn(link, "mediaType")) field.warn(["links", `${index}`, "mediaType"], "It is linked to, not previewed.");
    const { text, paths } = toLiveText(href, field);
    const words = rel && !rel.includes("{{") ? escapeMarkdown(rel) : text;
    const when = paths.length ? anyOf(paths.map((path) => isAnswered(path))) : true;
    return [[{ when, text: `\n\n[${words}](${text.replaceAll(" ", "%20")})` }]];
  });
}

/** By json-editor's key without its "error_", the errors that a text is for. An empty field is a missing one here. */
const ERRORS: Record<string, string[]> = {
  notempty: ["minLength", "required"],
  notset: ["required"],
  type_union: ["type"],
  disallow: ["not"],
  disallow_union: ["not"],
  maximum_incl: ["maximum"],
  minimum_incl: ["minimum"],
  maximum_excl: ["exclusiveMaximum"],
  minimum_excl: ["exclusiveMinimum"],
  minContains: ["contains"],
  ...Object.fromEntries(["date", "time", "datetime_local"].map((key) => [key, ["format", "pattern"]])),
  ...Object.fromEntries(["ipv4", "ipv6", "hostname"].map((key) => [key, ["format"]])),
  ...Object.fromEntries(
    [
      ...["enum", "const", "anyOf", "oneOf", "not", "type", "multipleOf", "minLength", "maxLength", "pattern"],
      ...["contains", "maxContains", "minItems", "maxItems", "uniqueItems", "minProperties", "maxProperties"],
    ].map((keyword) => [keyword, [keyword]]),
  ),
};

function messagesOf(field: Field): XForm["messages"] {
  const { error_messages: languages, patternmessage } = field.options;
  const messages: Record<string, Map<string, string>> = {};
  for (const [language, texts] of Object.entries(isObject(languages) ? languages : {}))
    for (const [key, text] of Object.entries(isObject(texts) ? texts : {})) {
      const keywords = isString(text) ? getOwn<string[]>(ERRORS, key.replace(/^error_/, "")) : undefined;
      if (!keywords) field.warn(["options", "error_messages", language, key], "The form words this error itself.");
      for (const keyword of keywords ?? []) {
        const parameter = /^(m..|exclusive|multipleOf|contains)/.test(keyword) ? "{limit}" : undefined;
        const filled = `${text}`.replace(/\{\{\d\}\}/g, () => parameter ?? stringIn(field.get(keyword)) ?? "");
        (messages[keyword] ??= new Map()).set(language, literal(filled));
      }
    }
  return {
    ...Object.fromEntries(Object.entries(messages).map(([keyword, texts]) => [keyword, Object.fromEntries(texts)])),
    ...(isString(patternmessage) && { pattern: literal(patternmessage) }),
  };
}

function titledOptions(field: Field): XForm["options"] {
  const { enum_titles: titles, enum: details } = field.options;
  const values = field.get("enum") ?? (field.type === "boolean" ? [true, false] : undefined);
  if (!Array.isArray(values) || !(titles || details)) return;
  return values.map((value, index) => {
    const detail = getOwn(details, `${index}`);
    const label = field.definition.translate(getOwn(detail, "title") ?? getOwn(titles, `${index}`));
    const hint = field.definition.translate(getOwn(detail, "infoText"));
    return { value, ...(label && { label: literal(withoutTags(label)) }), ...(hint && { hint: literal(hint) }) };
  });
}

export function textsOf(field: Field): XForm {
  const { options, row, role, schema, title } = field;
  const description = markdownOf(field, ["description"], field.get("description"));
  // Written into the schema, where a validator's errors and a picker of branches find them too.
  if (title && withoutTags(title) !== field.get("title")) schema.title = withoutTags(title);
  if (description && description !== field.get("description")) schema.description = description;

  const infoName = options.infoText ? "infoText" : "tooltip";
  const info = markdownOf(field, ["options", infoName], options[infoName]);
  const links = linksOf(field);
  const help = info ? literal(info) : "";
  const placeholder = stringIn(getOwn(options.inputAttributes, "placeholder") ?? options.placeholder_option_text);
  const hasHeader = role === "root" || role === "member";
  return {
    label: hasHeader ? headerOf(field, labelOf(field)) : undefined,
    computeSettings: hasHeader ? computedHeader(field) : undefined,
    rowTitle: row && headerOf(row, "", true),
    hideLabel: (role === "member" && !!options.compact) || undefined,
    help: links.length ? [help, ...links] : help || undefined,
    helpDisplay: info && !links.length ? "request" : undefined,
    placeholder: placeholder && literal(placeholder),
    autocomplete: stringIn(getOwn(options.inputAttributes, "autocomplete")),
    options: titledOptions(field) ?? (row && field.get("uniqueItems") ? titledOptions(row) : undefined),
    messages: messagesOf(field),
  };
}
