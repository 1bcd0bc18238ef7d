import { setAttributes } from "../../dom/attributes.js";
import type { Widget, WidgetField } from "../../dom/widget.js";
import { isNumber } from "../../json/value.js";
import { drawClear } from "../shared/buttons.js";
import { drawScaleLabels, scaleOf, wordsAt } from "../shared/scale.js";
import { showText } from "../shared/show-text.js";
import { scaleTexts, unsetTexts } from "../shared/texts.js";
import { written } from "../shared/values.js";

const CHOOSING_KEYS = new Set([
  "ArrowUp",
  "ArrowDown",
  "ArrowLeft",
  "ArrowRight",
  "PageUp",
  "PageDown",
  "Home",
  "End",
  " ",
]);

const sliderScale = (field: WidgetField) =>
  scaleOf(field, {
    min: 0,
    max: 100,
    // Whole steps, unless that leaves fewer than ten and fractions are allowed.
    step: (span) => (field.type === "integer" ? 1 : Math.min(1, Number(`1e${Math.floor(Math.log10(span)) - 1}`))),
  });

function inWords(field: WidgetField): string {
  const { min, max } = sliderScale(field);
  const value = written(field, field.value);
  const caption = wordsAt(field, field.value, min, max);
  return caption ? field.say("captioned", { value, caption }) : value || field.say("notSet");
}

/** A slider. The native control always has a position, so the text beside it says what the value really is. */
export const range: Widget = (field) => {
  const { element } = field;
  const control = element("input", "range", { type: "range" });
  const output = element("span", "range-value", { "aria-hidden": "true" });
  const labels = drawScaleLabels(field);
  const clear = drawClear(field, () => control.focus());
  const take = () => field.setValue(control.valueAsNumber);
  // Choosing the very place where an unset thumb rests moves nothing, and so fires no input event.
  const takeIfUnset = () => {
    if (!isNumber(field.value)) take();
  };
  control.oninput = take;
  // A press that began elsewhere, as when text is selected, chooses nothing by ending here.
  let isPressed = false;
  control.onpointerdown = ({ button }) => {
    isPressed = button === 0;
  };
  control.onpointerup = () => {
    if (isPressed && !field.readOnly) takeIfUnset();
    isPressed = false;
  };
  control.onpointercancel = () => {
    isPressed = false;
  };
  control.onkeyup = ({ key }) => {
    if (CHOOSING_KEYS.has(key)) takeIfUnset();
  };
  const track = element("div", "range-track", {}, control, labels.element);
  return {
    element: element("div", "range-box", {}, track, element("div", "range-side", {}, output, clear.element)),
    control,
    update() {
      const { value } = field;
      const { min, max, step } = sliderScale(field);
      const isSet = isNumber(value);
      setAttributes(control, { min, max, step, "data-unset": !isSet, "aria-valuetext": inWords(field) });
      control.value = `${isSet ? value : (min + max) / 2}`;
      setAttributes(control, { disabled: field.readOnly, autocomplete: field.settings.autocomplete });
      showText(output, written(field, value) || field.say("notSet"));
      labels.update(written(field, min), written(field, max));
      clear.update();
    },
  };
};

range.answer = (field) => (field.value === null ? "" : inWords(field));

range.texts = { ...scaleTexts, ...unsetTexts };
