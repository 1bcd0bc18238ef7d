// The controls that store one answer: their schemas and widgets.
import { getOwn, type JsonObject } from "../../json/value.js";
import type { OptionSetting, Width, XForm } from "../../library/types.js";
import { numberIn } from "../read.js";
import { showOf, toCondition } from "./conditions.js";
import { tidy } from "./members.js";
import { listOf, stringOf, type Instance } from "./service.js";
import { labelOf, markdownOf, plainOf, summaryLabelOf, type Setting } from "./texts.js";
import {
  DATE_KEYWORDS,
  dateRules,
  FILE_KEYWORDS,
  keywordsOf,
  messagesOf,
  requiredOf,
  validationOf,
} from "./validation.js";

/** A control in our terms. */
export interface Control {
  schema: JsonObject;
  form: XForm;
}

type Kind = (control: Instance, setting: Setting) => Control & { keywords?: string[] };

const WIDTH = /^(?:one-)?(2|3|4|5|10|20|30|quarter|third|half|two-thirds|three-quarters|full)$/;
const TRIMMED = { from: "untouched", to: "trim" };

/** The aliases of `accept`. A name that is not here is a media type, or else an extension. */
const FILE_TYPES: Record<string, string> = {
  image: "image/*",
  audio: "audio/*",
  video: "video/*",
  word: ".doc,.docx",
  excel: ".xls,.xlsx",
  powerpoint: ".ppt,.pptx",
  text: ".txt",
  jpeg: ".jpg,.jpeg",
  jpg: ".jpg,.jpeg",
};

const numberOf = (value: unknown) => numberIn(value) || undefined;

/** When a control or an option is disabled. Undefined for never. */
export const disabledOf = (instance: Instance, { service }: Setting) =>
  instance.disabled ? toCondition(instance.disabled, instance, service) : undefined;

const text: Kind = (control, setting) => ({
  schema: { type: "string", ...keywordsOf(control, setting) },
  form: { widget: "text", transform: TRIMMED },
});

const textarea: Kind = (control, setting) => {
  const { schema, form } = text(control, setting);
  const [words, rows = 5, threshold] = [control.maxwords, control.rows, control.threshold].map(numberOf);
  const limit = words ?? numberOf(schema.maxLength ?? control.maxlength ?? control.maxLength);
  const props = tidy({ rows, limit, threshold: limit && threshold, words: words ? true : undefined });
  return { schema, form: { ...form, widget: limit ? "count" : "textarea", props } };
};

const date: Kind = (control, setting) => {
  const type = /^(month-year|day-month|year)$/.exec(stringOf(control.dateType))?.[0];
  const rules = dateRules(control, setting);
  const example = setting.service.find(type ? `hint.date.${type}` : "hint.date");
  return {
    schema: { type: "string", ...(!type && { format: "date" }) },
    form: {
      widget: "dateParts",
      props: tidy({ parts: type?.split("-"), minYear: 1800 }),
      hint: control.hint === undefined ? markdownOf(example, "value", setting) : undefined,
      rules: rules[0] && rules,
    },
    keywords: DATE_KEYWORDS,
  };
};

function choice(control: Instance, setting: Setting, form: XForm): Control {
  const { service } = setting;
  const items = listOf(control.items);
  const textOf = (item: Instance) => plainOf(item, "text", setting) ?? plainOf(item, "label", setting);
  const options = new Map<string, OptionSetting>();
  for (const item of items) {
    const value = stringOf(item.value);
    if (options.has(value) || (!value && item !== items[0]))
      service.warn(item, "It is left out, because its value is empty or is that of an earlier option.");
    else if (value) {
      const conditions = { show: showOf(item, service), disabled: disabledOf(item, setting) };
      options.set(value, tidy({ value, label: textOf(item), hint: plainOf(item, "hint", setting), ...conditions }));
    }
    if (item.textSummary || item.labelSummary) service.warn(item, "The summary shows this option by its label.");
  }
  const placeholder = items[0] && !stringOf(items[0].value) ? textOf(items[0]) : undefined;
  return {
    schema: options.size ? { type: "string", enum: [...options.keys()] } : { type: "string" },
    form: { ...form, placeholder, options: [...options.values()] },
  };
}

/** The word before an option. It goes into `props`, which have no languages. */
function dividerOf(control: Instance, { service }: Setting): string {
  const divider = service.find("divider")!;
  const wordIn = (language: string) => stringOf(divider[`value:${language}`] ?? divider.value);
  const word = wordIn(service.language);
  const suffixes = [control, ...listOf(control.items)].flatMap(Object.keys).flatMap((key) => key.split(":")[1] ?? []);
  if ([...service.languages, ...suffixes].some((language) => wordIn(language) !== word))
    service.warn(control, `Its divider says "${word}" in every language.`);
  return word;
}

const radios: Kind = (control, setting) => {
  const items = listOf(control.items);
  const divided = items.filter((item) => item.hasDivider);
  const word = divided[0] && dividerOf(control, setting);
  const dividers = divided.map((item) => [stringOf(item.value), word]);
  // A revealed question needs the line below its option.
  const inline = /radios--inline/.test(stringOf(control.classes)) && !items.some((item) => item.conditionalComponent);
  const props = tidy({ inline: inline || undefined, dividers: dividers[0] && Object.fromEntries(dividers) });
  return choice(control, setting, { widget: "radios", props });
};

const upload: Kind = (control) => {
  const { accept = control.accept ?? [], maxSize = control.maxSize ?? "7Mb" } = validationOf(control);
  const types = [accept].flat().map((type) => getOwn<string>(FILE_TYPES, stringOf(type)) ?? stringOf(type));
  const minItems = Math.max(0, Math.round(numberOf(control.minFiles) ?? 1));
  const maxItems = Math.max(minItems, Math.round(numberOf(control.maxFiles) ?? 1));
  return {
    schema: { type: "array", items: { type: "object" }, minItems, maxItems },
    form: { widget: "upload", props: tidy({ send: "upload", accept: types.join() || undefined, maxSize }) },
    keywords: FILE_KEYWORDS,
  };
};

const KINDS: Record<string, Kind> = {
  text,
  textarea,
  date,
  radios,
  upload,
  fileupload: upload,
  email: (control, setting) => ({
    schema: { ...text(control, setting).schema, format: "email" },
    form: { widget: "email", transform: TRIMMED },
  }),
  number: (control, setting) => ({
    schema: { type: "number", ...keywordsOf(control, setting) },
    form: { widget: "number", width: 10, props: { asTyped: true } },
  }),
  select: (control, setting) => choice(control, setting, { widget: "select" }),
  autocomplete: (control, setting) => {
    const minLength = control.showAllValues ? 0 : numberOf(control.minLength);
    return choice(control, setting, { widget: "combobox", props: tidy({ minLength }) });
  },
  hidden: () => ({ schema: { type: "string" }, form: { widget: "hidden" } }),
};

/** Translates a control. Undefined if the instance is not one that stores a single answer. */
export function toControl(control: Instance, setting: Setting): Control | undefined {
  const kind = getOwn<Kind>(KINDS, stringOf(control._type));
  if (!kind) return;
  const { schema, form, keywords = [] } = kind(control, setting);
  const width = WIDTH.exec(stringOf(control.widthClassInput))?.[1];
  if (control.widthClassInput && !width) setting.service.warn(control, 'Its "widthClassInput" is unknown.');
  const settings: XForm = {
    label: labelOf(control, setting),
    summaryLabel: summaryLabelOf(control, setting),
    hideLabel: control.labelhide ? true : undefined,
    optionalText: control.optionalText === "" ? "" : plainOf(control, "optionalText", setting),
    hint: markdownOf(control, "hint", setting),
    width: width ? ((numberOf(width) ?? width) as Width) : undefined,
    autocomplete: stringOf(control.autocomplete) || undefined,
    required: requiredOf(control, setting) || undefined,
    disabled: disabledOf(control, setting),
    messages: messagesOf(control, ["required", ...Object.keys(schema), ...keywords], setting),
  };
  return { schema, form: { ...tidy(form), ...tidy(settings) } };
}
