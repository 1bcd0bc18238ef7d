// Labels, descriptions and Markdown, with their `{{path:format}}` placeholders.
import { toList, toText, type Json } from "../../json/value.js";
import type { Condition, FunctionContext } from "../../library/types.js";
import { allOf, anyOf } from "../conditions.js";
import { stringIn } from "../read.js";
import { literal } from "../write.js";
import { quoteDate } from "./dates.js";
import { type Site } from "./definition.js";
import { toMarkdown, toPlain } from "../markup.js";
import { lookUp, read, splitPath } from "./scope.js";

interface Placeholder {
  keys: string[];
  format: string[];
}

/** The words and placeholders of a text, in order. */
const parse = (text: string): (string | Placeholder)[] =>
  text.split(/\{\{([^{}]*)\}\}/).map((part, index) => {
    if (index % 2 === 0) return part;
    const [path = "", ...format] = part.trim().split(":");
    const keys = splitPath(path.trim());
    return keys[0] ? { keys, format } : `{{${part}}}`;
  });

function fill({ keys, format }: Placeholder, site: Site, context: FunctionContext): string {
  const value = read(site, keys, context);
  if (format.length > 1) return format[value ? 0 : 1]!;
  return (
    quoteDate(value, format[0] ?? "", site.i18n) ??
    toList((value ?? undefined) as Json | undefined)
      .map(toText)
      .join(", ")
  );
}

export const hasPlaceholder = (text: unknown): text is string => typeof text === "string" && parse(text).length > 1;

/** A text with the present values in place of its placeholders. */
export const filledIn = (text: string, site: Site, context: FunctionContext): string =>
  parse(text)
    .map((part) => (typeof part === "string" ? part : fill(part, site, context)))
    .join("");

/** A text in the terms of `x-form`. Values go through a function, since they are written as stored. */
export function withPlaceholders(text: string, site: Site): string {
  const convert = (part: Placeholder) => `{{|${site.job.define("placeholder", (now) => fill(part, site, now))}}}`;
  return parse(text)
    .map((part) => (typeof part === "string" ? literal(part).replace(/\{$/, "{\u2060") : convert(part)))
    .join("");
}

/** One of a field's texts as Markdown, with its placeholders still as they were written. */
export function markdownOf(source: unknown, { job, place }: Site): string {
  const onLoss = (tag: string) => job.warn(place, `The text of <${tag}> is kept, but not its look`);
  return toMarkdown(stringIn(source) ?? "", onLoss);
}

export const plainOf = (source: unknown, site: Site): string => toPlain(markdownOf(source, site));

/** A field is shown only while each placeholder in its texts has a value. */
export function whilePlaceholdersResolve(site: Site): Condition {
  const { label, value, description } = site.field;
  const resolves = ({ keys }: Placeholder) => {
    const { paths, given } = lookUp(site, keys);
    return anyOf([...paths.map((path) => ({ path, present: true })), given !== undefined]);
  };
  const parts = [label, value, description].filter(hasPlaceholder).flatMap(parse);
  return allOf(parts.filter((part) => typeof part !== "string").map(resolves));
}
