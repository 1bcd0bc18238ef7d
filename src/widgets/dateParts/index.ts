import { setAttributes } from "../../dom/attributes.js";
import type { Widget, WidgetField } from "../../dom/widget.js";
import { FormloomError } from "../../json/error.js";
import { isNumber, toList, toText } from "../../json/value.js";
import { holdsNumber } from "../shared/values.js";
import { DATE_PARTS, readDate, splitDate, writeDate, type DatePart, type DateTexts } from "./dates.js";
import { texts } from "./texts.js";

function partsOf({ settings, path }: WidgetField): readonly DatePart[] {
  const parts = toList((settings.props?.parts ?? DATE_PARTS) as DatePart[]);
  if (parts.length > 0 && parts.every((part) => DATE_PARTS.includes(part))) return parts;
  throw new FormloomError('props.parts must be a list of "day", "month" and "year"', path);
}

/** The texts of the boxes, or nothing for a value that they cannot hold. A draft has one line for each box. */
function textsOf(field: WidgetField): DateTexts | undefined {
  const { text, value } = field;
  if (!text) return {};
  if (text !== toText(value)) {
    const lines = text.split("\n");
    return Object.fromEntries(DATE_PARTS.map((part, index) => [part, lines[index]]));
  }
  const parts = partsOf(field);
  // A number has lost its leading zeros.
  return isNumber(value) && parts.length === 1 ? { [parts[0]!]: text } : splitDate(text, parts);
}

/** A date that a person knows, typed as day, month and year. */
export const dateParts: Widget = (field) => {
  const { element, id } = field;
  const group = element("div", "date");
  const saved = element("p", "hint", { id: `${id}-saved` });
  const minYear = () => Number(field.settings.props?.minYear ?? 0);
  const read = (texts: DateTexts) => readDate(texts, partsOf(field), field.locale, minYear());
  const inputs = new Map<DatePart, HTMLInputElement>();

  const report = () => {
    const texts: DateTexts = Object.fromEntries([...inputs].map(([part, input]) => [part, input.value]));
    const { value, problem } = read(texts);
    const text = DATE_PARTS.map((part) => texts[part] ?? "").join("\n");
    const stored = value && holdsNumber(field) && /^\d+$/.test(value) ? Number(value) : value;
    if (text !== field.text) field.setDraft(text, stored, problem, { year: minYear() });
  };

  const drawPart = (part: DatePart) => {
    const input = element("input", "", { id: `${id}-${part}`, type: "text", inputmode: "numeric" });
    input.oninput = input.onchange = report;
    inputs.set(part, input);
    const label = element("label", "date-label", { for: input.id }, field.say(`date.${part}`));
    return element("div", "date-part", {}, label, input);
  };

  return {
    element: group,
    update() {
      const parts = partsOf(field);
      if (`${parts}` !== `${[...inputs.keys()]}`) {
        inputs.clear();
        group.replaceChildren(...parts.map(drawPart), saved);
      }
      const texts = textsOf(field);
      saved.hidden = !!texts;
      saved.textContent = texts ? "" : field.say("date.saved", { value: field.text });
      // An error about the date as a whole marks every part.
      const faulty = field.error ? (read(texts ?? {}).faulty ?? parts) : [];
      const { autocomplete = field.settings.props?.bday ? "bday" : undefined } = field.settings;
      for (const [part, input] of inputs) {
        const text = texts?.[part] ?? "";
        const isFaulty = faulty.includes(part);
        const classes = `input date-input width-${part === "year" ? 4 : 2}${isFaulty ? " input-invalid" : ""}`;
        if (input.value !== text) input.value = text;
        setAttributes(input, {
          class: element("input", classes).className,
          placeholder: splitDate(field.placeholder ?? "", parts)?.[part],
          readonly: field.readOnly,
          disabled: field.disabled,
          autocomplete: autocomplete?.replace(/(bday|cc-exp)$/, `$1-${part}`),
          "aria-invalid": isFaulty && "true",
          "aria-required": field.required && "true",
          "aria-describedby": !texts && saved.id,
        });
      }
    },
  };
};

dateParts.answer = (field) => writeDate(toText(field.value ?? undefined), partsOf(field), field.locale);

dateParts.texts = texts;
