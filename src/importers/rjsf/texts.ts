// Labels, descriptions and help.
import { isString, type JsonObject } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import { escapeMarkdown, toMarkdown } from "../markup.js";
import { stringIn } from "../read.js";
import { literal } from "../write.js";
import type { Job, Site } from "./job.js";
import type { Ui } from "./ui.js";

/** Tells HTML from a blank such as `<name>`, which is text. */
const HTML = /<\/[a-z]\w*>|<(?:br|hr|img)\b[^<>]*>/i;

/** A text is plain unless `flag` says otherwise, or it holds HTML, which only a host's template could have drawn. */
function markdownOf(text: string, place: string, flag: string, ui: Ui, { output, isBackstage }: Job): string {
  const isMarkdown = ui.get(flag) ?? isBackstage;
  if (!HTML.test(text)) return isMarkdown ? text : escapeMarkdown(text);
  return toMarkdown(text, (tag) => output.warn(place, `Markdown cannot say all of <${tag}>. Its text is kept.`)).trim();
}

/** Makes a subschema's own description show as it did. */
export function convertDescription(schema: JsonObject, ui: Ui, job: Job): void {
  const { description, markdownDescription } = schema;
  if (!isString(description) || markdownDescription) return;
  const place = `${job.document.placeOf(schema)}/description`;
  const markdown = markdownOf(description, place, "enableMarkdownInDescription", ui, job);
  if (markdown !== description) schema.markdownDescription = markdown;
}

export function textSettings({ ui, type }: Site, job: Job): XForm {
  const read = (name: string, convert: (text: string, place: string) => string = (text) => text) => {
    const { value, place } = ui.find(name) ?? {};
    const text = stringIn(value);
    if (place && value && text === undefined) job.output.warn(place, "It is not a text, so it is left out.");
    return text === undefined ? undefined : literal(convert(text, place!));
  };
  const readMarkdown = (name: string, flag: string) => {
    ui.get(flag);
    return read(name, (text, place) => markdownOf(text, place, flag, ui, job));
  };
  const label = read("title");
  const hint = readMarkdown("description", "enableMarkdownInDescription");
  const isUnlabelled = ui.get("label") === false;
  return {
    label: label?.trim() ? label : undefined,
    hideLabel: isUnlabelled || label?.trim() === "" || undefined,
    hint: isUnlabelled && type === "object" ? "" : hint,
    help: readMarkdown("help", "enableMarkdownInHelp") || undefined,
    placeholder: read("placeholder"),
  };
}
