import { setAttributes } from "../../dom/attributes.js";
import type { Widget } from "../../dom/widget.js";
import { isNumber } from "../../json/value.js";
import { number } from "../number/index.js";
import { drawButton } from "../shared/buttons.js";
import { limitOf, stepped, type Direction } from "./steps.js";
import { texts } from "./texts.js";

/** A number that can be typed, or stepped with two buttons and the arrow keys. */
export const stepper: Widget = (field) => {
  const input = number(field);
  const control = input.control!;
  const nextValue = (direction: Direction) => (field.readOnly ? undefined : stepped(field, direction));
  const step = (direction: Direction) => {
    const next = nextValue(direction);
    if (next !== undefined) field.setValue(next);
    return next !== undefined;
  };
  const drawStep = (direction: Direction, parts: string, text: string) => {
    // Focus stays out of the box, where it would bring up a phone's keyboard, so the new value has to be said.
    const { element, update } = drawButton(field, parts, () => step(direction) && field.announce(field.text));
    // The arrow keys do the same, without two more stops for each number.
    element.tabIndex = -1;
    return {
      element,
      update() {
        update(field.say(text));
        // A button that was disabled at a limit would drop focus.
        const isAtEnd = nextValue(direction) === undefined;
        setAttributes(element, { disabled: field.readOnly, "aria-disabled": isAtEnd && "true" });
      },
    };
  };
  const buttons = [
    drawStep(-1, "stepper-button", "stepperDown"),
    drawStep(1, "stepper-button stepper-up", "stepperUp"),
  ] as const;
  control.onkeydown = (event) => {
    const direction = event.key === "ArrowUp" ? 1 : event.key === "ArrowDown" && -1;
    if (!direction || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    step(direction);
  };
  return {
    element: field.element("div", "stepper", {}, buttons[0].element, input.element, buttons[1].element),
    control,
    update() {
      input.update!();
      for (const button of buttons) button.update();
      setAttributes(control, {
        role: "spinbutton",
        "aria-valuenow": isNumber(field.value) && `${field.value}`,
        "aria-valuemin": limitOf(field, -1)?.value.toString(),
        "aria-valuemax": limitOf(field, 1)?.value.toString(),
      });
    },
  };
};

stepper.readsNumbers = true;
stepper.texts = texts;
