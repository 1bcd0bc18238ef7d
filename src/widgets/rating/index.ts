import type { Option, Widget, WidgetField } from "../../dom/widget.js";
import { getOwn, isEqual, isNumber, toText, type Json } from "../../json/value.js";
import { drawClear } from "../shared/buttons.js";
import { inLanguage, prop } from "../shared/props.js";
import { drawScaleLabels, scaleOf, tidy, wordsAt } from "../shared/scale.js";
import { showText } from "../shared/show-text.js";
import { written } from "../shared/values.js";
import { texts } from "./texts.js";

/** Enough for a percentage. A schema's limits may be far wider than any row of buttons. */
const MAX_SCORES = 101;

interface Score extends Option {
  /** What is drawn in its place. A star has no text. */
  face?: string;
  caption?: string;
}

function steps(field: WidgetField): Option[] {
  const { min, max, step } = scaleOf(field, { min: 1, max: 5, step: () => 1 });
  const length = Math.min(Math.round((max - min) / step) + 1, MAX_SCORES);
  return Array.from({ length }, (_, index) => tidy(min + index * step)).map((value) => ({ value, label: `${value}` }));
}

function scoresOf(field: WidgetField): Score[] {
  const options = field.options?.filter(({ value }) => value !== null) ?? steps(field);
  const numbers = options.map(({ value }, index) => (isNumber(value) ? value : index + 1));
  const max = numbers.reduce((most, number) => Math.max(most, number), -Infinity);
  const isStars = prop(field, "look") !== "numbers";
  return options.map((option, index) => {
    const number = numbers[index]!;
    const own = isNumber(option.value) && option.label === `${number}` ? undefined : option.label;
    const caption =
      inLanguage(field, getOwn(prop(field, "captions"), toText(option.value))) ??
      own ??
      wordsAt(field, number, numbers[0], numbers.at(-1));
    const value = field.say("score", { value: number, max });
    const label = caption ? field.say("captioned", { value, caption }) : value;
    // One lit star would be a poor picture of zero.
    return { ...option, label, caption, face: isStars && number > 0 ? undefined : written(field, number) };
  });
}

const scoreOf = (scores: Score[], value: Json | undefined) => scores.find((score) => isEqual(score.value, value));

/** A score as stars or as a row of numbers. Underneath, it is a group of radios. */
export const rating: Widget = (field) => {
  const { element, id } = field;
  const caption = element("span", "rating-caption", { "aria-hidden": "true" });
  const labels = drawScaleLabels(field);
  const clear = drawClear(field, () => inputs.find((input) => !input.disabled)?.focus());
  const group = element("div", "rating");
  const side = element("div", "rating-side", {}, caption, clear.element);
  let inputs: HTMLInputElement[] = [];
  let drawnFor: string | undefined;
  /** A loaded value that is not on the scale. It stays on offer, so that choosing a score can be taken back. */
  let stray: Option | undefined;

  function drawRadio({ value }: Option, parts: string): HTMLInputElement {
    const input = element("input", parts, { type: "radio", id: `${id}-${inputs.length}`, name: id });
    input.value = toText(value);
    input.onchange = () => field.setValue(value);
    inputs.push(input);
    return input;
  }

  function drawScore(score: Score): HTMLElement {
    const { face, label, hint } = score;
    const input = drawRadio(score, "rating-input");
    const name = element("span", "unseen", {}, hint ? `${label}. ${hint}` : label);
    const picture = element("span", face ? "rating-number" : "rating-star", { "aria-hidden": "true" }, face);
    const parts = face ? "rating-option rating-cell" : "rating-option";
    return element("div", parts, {}, input, element("label", "rating-label", { for: input.id }, picture, name));
  }

  function drawStray(option: Option): HTMLElement {
    const input = drawRadio(option, "radio");
    const label = element("label", "radio-label", { for: input.id }, option.label);
    return element("div", "radio-option rating-stray", {}, input, label);
  }

  return {
    element: group,
    update() {
      const scores = scoresOf(field);
      const value = field.value ?? undefined;
      const chosen = scoreOf(scores, value);
      if (value !== undefined && !chosen)
        stray = { value: JSON.parse(JSON.stringify(value)), label: written(field, value) || field.say("empty") };
      else if (scoreOf(scores, stray?.value)) stray = undefined;
      const offered = stray ? [...scores, stray] : scores;
      const wanted = JSON.stringify(offered);
      if (wanted !== drawnFor) {
        drawnFor = wanted;
        inputs = [];
        group.replaceChildren(...scores.map(drawScore), labels.element, ...(stray ? [drawStray(stray)] : []), side);
      }
      offered.forEach((option, index) => {
        inputs[index]!.checked = isEqual(option.value, value);
        inputs[index]!.disabled = field.readOnly || !!option.disabled;
      });
      labels.update();
      labels.element.hidden ||= prop(field, "look") !== "numbers";
      showText(caption, [chosen?.caption, chosen?.hint].filter(Boolean).join(". "));
      clear.update();
    },
  };
};

rating.answer = (field) => scoreOf(scoresOf(field), field.value)?.label ?? written(field, field.value);

rating.texts = texts;
