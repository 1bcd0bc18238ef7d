// The texts of one field, under the keys by which JSON Forms asks for them.
import { isString, toList, toText, type JsonObject } from "../../json/value.js";
import type { OptionSetting, XForm } from "../../library/types.js";
import { stringIn } from "../read.js";
import { keywordOf, partsOf } from "../settings.js";
import { compact, literal } from "../write.js";
import { optionsOf, type Job, type Located, type Site } from "./job.js";
import { choicesOf, itemsOf } from "./kinds.js";
import { hidesLabel, labelOf, markdownIn } from "./texts.js";

const ERROR_KEYWORDS = [
  ...["type", "enum", "const", "format", "pattern", "minLength", "maxLength", "not", "oneOf", "anyOf"],
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
  ...["minItems", "maxItems", "uniqueItems", "contains", "minProperties", "maxProperties"],
];

const asHint = (text: string) => literal(markdownIn(text));

/** An option that holds a text, or its lines. */
export const proseIn = (value: unknown): string | undefined => toList(value).filter(isString).join("\n\n") || undefined;

function optionLabels(schemas: JsonObject[], prefix: string, { document, texts }: Job): OptionSetting[] | undefined {
  const choices = choicesOf(document, schemas) ?? choicesOf(document, itemsOf(document, schemas)) ?? [];
  const options = choices.map(({ const: value = null, title, i18n }) => {
    const key = isString(i18n) ? i18n : `${prefix}.${stringIn(title) ?? toText(value)}`;
    return { value, ...compact({ label: texts.text([key]) }) };
  });
  return options.some((option) => "label" in option) ? options : undefined;
}

function errorTexts(schemas: JsonObject[], prefix: string, { document, texts }: Job): XForm["messages"] {
  const parts = partsOf(document, schemas);
  const keywords = ["required", ...ERROR_KEYWORDS.filter((keyword) => parts.some((part) => keyword in part))];
  const keysFor = (keyword: string) => [`${prefix}.error.custom`, `${prefix}.error.${keyword}`, `error.${keyword}`];
  const found = compact(Object.fromEntries(keywords.map((keyword) => [keyword, texts.text(keysFor(keyword))])));
  return Object.keys(found).length ? (found as XForm["messages"]) : undefined;
}

/** A Control's label, hint and help, and with translations its errors and the labels of its options. */
export function textSettings({ element, place }: Located, { schemas, keys }: Site, job: Job): XForm {
  const { texts, document } = job;
  const options = optionsOf(element);
  const prefix = [element.i18n, keywordOf(document, schemas, "i18n")].find(isString) ?? (keys.join(".") || "root");
  const label = labelOf(element) ?? stringIn(options.label) ?? stringIn(options.title);
  texts.expectKeys(element, place);
  return {
    label: texts.text([`${prefix}.label`], label) || undefined,
    hideLabel: hidesLabel(element) || label === "" || undefined,
    hint: texts.text([`${prefix}.description`], proseIn(options.description), asHint),
    help: texts.text([], proseIn(options.help), asHint),
    placeholder: texts.text([], stringIn(options.placeholder ?? job.config.placeholder)),
    ...(texts.isActive && {
      options: optionLabels(schemas, prefix, job),
      messages: errorTexts(schemas, prefix, job),
      addLabel: texts.text([`${prefix}.addTooltip`]),
      removeLabel: texts.text([`${prefix}.removeTooltip`]),
    }),
  };
}
