// The texts of `x-form`: their language, their conditional parts and their placeholders.
import { getOwn, isEqual, isNumber, isString, toText } from "../json/value.js";
import { holds } from "./conditions/evaluate.js";
import { ask } from "./consult.js";
import type { Field } from "./field.js";
import { fieldsAt, type Context } from "./paths.js";
import { optionsToQuote } from "./quoting.js";
import type { ConditionalText, Text } from "./x-form.js";

/** The text in the form's language, with its placeholders still in it. */
function chooseText(text: Text | ConditionalText | undefined, context: Context): string {
  if (!text || isString(text)) return text ?? "";
  if (Array.isArray(text)) return text.map((part: Text) => chooseText(part, context)).join("");
  const { when, text: part } = text as ConditionalText;
  if (when !== undefined) return holds(when, context) ? chooseText(part, context) : "";
  const { locale } = context.field.model.wording;
  const languages = [locale, locale.split("-")[0]!, Object.keys(text)[0]!];
  return chooseText(
    languages.map((language) => getOwn<Text>(text, language)).find((one) => one !== undefined),
    context,
  );
}

/** A field's value as a person would say it. */
export function answerText(field: Field): string {
  const { value, shape, model, contentType } = field;
  const { locale, say } = model.wording;
  const option = optionsToQuote(field)?.find((one) => isEqual(one.value, value));
  if (option) return option.label;
  if (contentType === "array" || contentType === "object")
    return (contentType === "array" ? field.rows : field.members).map(answerText).filter(Boolean).join(", ");
  if (isNumber(value))
    return value.toLocaleString(locale, { maximumSignificantDigits: 21, useGrouping: Math.abs(value) >= 10_000 });
  if (contentType === "boolean") return say(value ? "yes" : "no");
  // A date-only string is read as UTC, so it has to be written as UTC.
  const date = shape.keyword("format") === "date" && isString(value) && shape.accepts(value) && new Date(value);
  return date ? date.toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" }) : toText(value ?? undefined);
}

/** The finished text, with the answers in place of `{{path}}`. `escape` is applied to each. */
export const textOf = (text: Text | undefined, context: Context, escape = (answer: string) => answer): string =>
  chooseText(text, context).replace(/\{\{([^{}]+)\}\}/g, (_, padded: string) => {
    const inner = padded.trim() || padded;
    const special = ask(context.field.model, (hooks) => hooks.placeholder?.(inner, context));
    return escape(special ?? fieldsAt(inner, context).map(answerText).join(", "));
  });
