import { setAttributes } from "../../dom/attributes.js";
import type { Option as Choice, Widget } from "../../dom/widget.js";
import { isEqual, toText } from "../../json/value.js";
import { trackChoices } from "../shared/choices.js";

/** One value from a drop-down list. */
export const select: Widget = (field) => {
  const control = field.element("select", "select");
  const changedChoices = trackChoices(field);
  const blank = new Option("", "");
  let choices: Choice[] = [];
  let shown: number | undefined;
  // A person's pick fires both events, and autofill may fire either alone.
  control.oninput = control.onchange = () => {
    if (control.selectedIndex === shown) return;
    shown = control.selectedIndex;
    field.setValue(choices[shown - 1]?.value);
  };
  return {
    element: control,
    control,
    update() {
      const changed = changedChoices();
      if (changed) {
        choices = changed;
        control.replaceChildren(blank);
        for (const { label, value, disabled } of choices)
          control.append(field.element("option", "", { value: toText(value), disabled }, label || field.say("empty")));
      }
      const { value } = field;
      const usual = field.keyword("default");
      const standard = choices.find((choice) => isEqual(choice.value, usual));
      blank.text = field.placeholder ?? field.say(standard ? "default" : "choose", { value: standard?.label });
      shown = 1 + choices.findIndex((choice) => isEqual(choice.value, value));
      control.selectedIndex = shown;
      setAttributes(control, { disabled: field.readOnly, autocomplete: field.settings.autocomplete });
    },
  };
};

select.needsAnswer = true;
