// The texts of `x-form`: their language, their conditional pieces and their placeholders.
import { getOwn, isEqual, isNumber, isString, toText } from "../../json/value.js";
import { encodeInAddress, fillMarkdown, PLACEHOLDER, type Answer } from "../../text/markdown-answers.js";
import { holds } from "../conditions/evaluate.js";
import { beside, nodesAt, type Context } from "../conditions/paths.js";
import type { ValueNode } from "../state/node.js";
import type { ConditionalText, Text } from "../x-form.js";
import { optionsToQuote } from "./quoting.js";

/** Makes an answer safe for the kind of text that it goes into. */
export type Escape = (answer: string) => string;

/** The text in the form's language, with its placeholders still in it. */
function chooseText(text: Text | ConditionalText | undefined, context: Context): string {
  if (!text || isString(text)) return text ?? "";
  if (Array.isArray(text)) return text.map((piece: Text) => chooseText(piece, context)).join("");
  const { when, text: piece } = text as ConditionalText;
  if (when !== undefined) return holds(when, context) ? chooseText(piece, context) : "";
  const { locale } = context.node.model.wording;
  const inLanguage = getOwn<Text>(text, locale) ?? getOwn<Text>(text, locale.split("-")[0]!) ?? Object.values(text)[0];
  return chooseText(inLanguage, context);
}

/** A node's value as a person would say it. */
export function answerText(node: ValueNode): string {
  const { value, shape, model } = node;
  const { type } = node.content;
  const { locale, say } = model.wording;
  const option = optionsToQuote(node)?.find((one) => isEqual(one.value, value));
  if (option && !shape.isConsent) return option.label;
  if (type === "array" || type === "object")
    return (type === "array" ? node.rows : node.members.inData).map(answerText).filter(Boolean).join(", ");
  if (isNumber(value))
    return value.toLocaleString(locale, { maximumSignificantDigits: 21, useGrouping: Math.abs(value) >= 10_000 });
  if (type === "boolean") return say(value ? "yes" : "no");
  // A date-only string is read as UTC, so it has to be written as UTC.
  const date = shape.keyword("format") === "date" && isString(value) && shape.accepts(value) && new Date(value);
  return date ? date.toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" }) : toText(value ?? undefined);
}

/** A node's value as the data has it. A list or an object gives its values, with commas between them. */
function storedText(node: ValueNode): string {
  const { type } = node.content;
  if (type !== "array" && type !== "object") return toText(node.value ?? undefined);
  return (type === "array" ? node.rows : node.members.inData).map(storedText).join(",");
}

function answerFor(written: string, context: Context): Answer {
  const inner = written.trim() || written;
  for (const feature of context.node.model.features) {
    const text = feature.placeholder?.(inner, context);
    if (text !== undefined) return { said: text, stored: text };
  }
  const nodes = nodesAt(inner, context);
  return {
    get said() {
      return nodes.map(answerText).join(", ");
    },
    get stored() {
      return nodes.map(storedText).join(",");
    },
  };
}

const fill = (text: Text | undefined, context: Context, spell: (answer: Answer) => string): string =>
  chooseText(text, context).replace(PLACEHOLDER, (_, inner: string) => spell(answerFor(inner, context)));

/** The finished text, with the answers in place of `{{path}}`. */
export const textOf = (text: Text | undefined, context: Context, escape: Escape = (answer) => answer): string =>
  fill(text, context, ({ said }) => escape(said));

/** The same for a URL, which takes stored values. */
export const addressOf = (text: Text | undefined, context: Context): string =>
  fill(text, context, ({ stored }) => encodeInAddress(stored));

/** The same for Markdown, which may hold addresses and code. */
export const markdownOf = (text: Text | undefined, context: Context): string =>
  fillMarkdown(chooseText(text, context), (inner) => answerFor(inner, context));

/** One of the texts in a node's own settings, finished. */
export const fieldText = (node: ValueNode, text: Text | undefined): string => (text ? textOf(text, beside(node)) : "");
