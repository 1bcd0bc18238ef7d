import type { Widget, WidgetField } from "../../dom/widget.js";
import { isNumber } from "../../json/value.js";
import { number } from "../number/index.js";
import { drawInput } from "../shared/text-control.js";
import { holdsNumber } from "../shared/values.js";

const SIDES = ["prefix", "suffix"];

const affixesOf = ({ settings }: WidgetField) => SIDES.map((side) => `${settings.props?.[side] ?? ""}`);

/** Text or a number with a unit before or after it. The unit is not stored. */
export const affix: Widget = (field) => {
  const input = holdsNumber(field) ? number(field) : drawInput(field, "text");
  const sides = SIDES.map((side) => field.element("span", side, { id: `${field.id}-${side}` }));
  input.control!.dataset.describedby = sides.map(({ id }) => id).join(" ");
  return {
    element: field.element("div", "affix", {}, sides[0], input.element, sides[1]),
    control: input.control,
    update() {
      input.update!();
      affixesOf(field).forEach((text, index) => {
        const side = sides[index]!;
        side.textContent = text;
        side.hidden = !text;
      });
    },
  };
};

affix.answer = (field) => {
  const { value, locale, settings } = field;
  const [prefix, suffix] = affixesOf(field);
  const minimumFractionDigits = Number(settings.props?.decimals ?? 0);
  const text = isNumber(value)
    ? value.toLocaleString(locale, { minimumFractionDigits, maximumFractionDigits: 20 })
    : field.text;
  // A word stands apart from a number, and a sign does not.
  const gap = (word: RegExp, unit = "") => (isNumber(value) && word.test(unit) ? " " : "");
  return text && prefix + gap(/\p{L}$/u, prefix) + text + gap(/^[\p{L}\p{Sc}]/u, suffix) + suffix;
};
