// The numbers that a slider or a rating offers, and the words along them.
import type { WidgetField } from "../../dom/widget.js";
import { asNumber, prop, textProp } from "./props.js";
import { showText } from "./show-text.js";

interface Scale {
  min: number;
  max: number;
  step: number;
}

/** Drops the noise of binary fractions, so that three steps of 0.1 are 0.3. */
export const tidy = (value: number): number => Number(value.toPrecision(15));

/** The scale from `props`, else from the schema, else from `standard`, which is told the length of the scale. */
export function scaleOf(field: WidgetField, standard: { min: number; max: number; step(span: number): number }): Scale {
  const keyword = (name: string) => asNumber(field.keyword(name));
  const setting = (name: string) => asNumber(prop(field, name));
  const above = keyword("exclusiveMinimum");
  const below = keyword("exclusiveMaximum");
  const unit = keyword("multipleOf");
  const length = standard.max - standard.min;
  const ceiling = setting("max") ?? keyword("maximum") ?? below;
  const floor = setting("min") ?? keyword("minimum") ?? above;
  const low = floor ?? (ceiling !== undefined && ceiling <= standard.min ? ceiling - length : standard.min);
  const high = ceiling ?? (low < standard.max ? standard.max : low + length);
  const step = [setting("step"), unit, standard.step(high - low)].find((one) => one! > 0) ?? 1;
  const grid = unit ?? (field.type === "integer" ? 1 : undefined);
  const first = grid ? tidy(Math.ceil(tidy(low / grid)) * grid) : low;
  const min = first === above ? tidy(first + step) : first;
  const last = tidy(min + Math.floor(tidy((high - min) / step)) * step);
  return { min, max: Math.max(min, last === below ? tidy(last - step) : last), step };
}

/** The words for a place on the scale: its start, its exact middle or its end. */
export function wordsAt(field: WidgetField, value: unknown, min: unknown, max: unknown): string | undefined {
  const isMiddle = value === tidy((Number(min) + Number(max)) / 2);
  const name = value === min ? "startLabel" : value === max ? "endLabel" : isMiddle && "middleLabel";
  return name ? textProp(field, name) : undefined;
}

/** The words under a scale. `update` takes what to show at an end that has none. */
export function drawScaleLabels(field: WidgetField) {
  const labels = ["startLabel", "middleLabel", "endLabel"].map((name) => [name, field.element("span")] as const);
  const element = field.element("div", "scale-labels", {}, ...labels.map(([, node]) => node));
  const update = (start?: string, end?: string) => {
    labels.forEach(([name, node], index) => showText(node, textProp(field, name) ?? [start, "", end][index]));
    element.hidden = !element.textContent;
  };
  return { element, update };
}
