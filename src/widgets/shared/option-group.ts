import type { Option, WidgetField, WidgetView } from "../../dom/widget.js";
import { fingerprint, getOwn, isEqual, toText, type Json } from "../../json/value.js";
import { trackChoices } from "./choices.js";
import { itemsOf, listValue } from "./values.js";

/** Radios for one value, or checkboxes for a list of values. It reads `props.inline` and `props.dividers`. */
export function drawOptionGroup(field: WidgetField, type: "radio" | "checkbox"): WidgetView {
  const { element, id } = field;
  const { props } = field.settings;
  const isMany = type === "checkbox";
  const part = isMany ? "checkboxes" : "radios";
  const group = element("div", props?.inline ? `${part} ${part}-inline` : part);
  const changedChoices = trackChoices(field, isMany);
  let inputs: [HTMLInputElement, Option][] = [];

  function toggle(value: Json, isOn: boolean): void {
    const others = itemsOf(field).filter((other) => !isEqual(other, value));
    field.setValue(listValue(field, isOn ? [...others, value] : others));
  }

  function drawOption(choice: Option, index: number): HTMLElement {
    const { value, label, hint } = choice;
    const hintId = hint && `${id}-${index}-hint`;
    const input = element("input", type, {
      type,
      id: `${id}-${index}`,
      name: isMany ? undefined : id,
      value: toText(value),
      "aria-describedby": hintId,
    });
    input.onchange = () => (isMany ? toggle(value, input.checked) : field.setValue(value));
    inputs.push([input, choice]);
    return element(
      "div",
      `${type}-option`,
      {},
      input,
      element("label", `${type}-label`, { for: input.id }, label || field.say("empty")),
      hint && element("div", `hint ${type}-hint`, { id: hintId }, hint),
    );
  }

  function drawWithDivider(choice: Option, index: number): HTMLElement[] {
    const words = getOwn<string>(props?.dividers, toText(choice.value));
    const option = drawOption(choice, index);
    return words ? [element("div", "divider", {}, words), option] : [option];
  }

  return {
    element: group,
    update() {
      const changed = changedChoices();
      if (changed) {
        inputs = [];
        group.replaceChildren(...changed.flatMap(drawWithDivider));
      }
      const held = new Set((isMany ? itemsOf(field) : [field.value]).map(fingerprint));
      for (const [input, { value, disabled }] of inputs) {
        input.checked = held.has(fingerprint(value));
        input.disabled = field.readOnly || !!disabled;
      }
    },
  };
}
