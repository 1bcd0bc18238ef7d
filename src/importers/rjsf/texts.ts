// Labels, descriptions and help.
import { isString, type JsonObject } from "../../json/value.js";
import type { XForm } from "../../library/types.js";
import { escapeMarkdown, toMarkdown } from "../markup.js";
import { stringIn } from "../read.js";
import { addSettings, partsOf, settingsOf } from "../settings.js";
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

/** A subschema's own description, as Markdown that shows as it did. */
function descriptionOf(schema: JsonObject, ui: Ui, job: Job): string | undefined {
  const { description, markdownDescription } = schema;
  if (markdownDescription || !isString(description)) return stringIn(markdownDescription);
  const place = `${job.document.placeOf(schema)}/description`;
  return markdownOf(description, place, "enableMarkdownInDescription", ui, job);
}

export function convertDescription(schema: JsonObject, ui: Ui, job: Job): void {
  const markdown = descriptionOf(schema, ui, job);
  if (markdown !== undefined && markdown !== schema.description) schema.markdownDescription = markdown;
}

/** A form draws no hint on a row or an entry, so what describes one goes in front of its help. */
export function describeRow({ schema, ui }: Site, job: Job): void {
  const { hint, help } = settingsOf(schema);
  const described = partsOf(job.document, schema, ["allOf"]).find((part) => isString(part.description));
  const text = hint ?? literal((described && descriptionOf(described, ui, job)) ?? "");
  if (text) addSettings(schema, { hint: "", help: [text, help].filter(Boolean).join("\n\n") });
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
