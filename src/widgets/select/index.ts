import { setAttributes } from "../../dom/attributes.js";
import type { Option as Choice, Widget } from "../../dom/widget.js";
import { isEqual, toText } from "../../json/value.js";
import { trackChoices } from "../shared/choices.js";

/** One value from a drop-down list, with the hint of the chosen option below it. */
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
  let note: HTMLElement | undefined;
  function addNote(): HTMLElement {
    const id = `${field.id}-chosen`;
    const described = `${control.getAttribute("aria-describedby") ?? ""} ${id}`.trim();
    setAttributes(control, { "data-describedby": id, "aria-describedby": described });
    return (note = field.element("div", "hint", { id, dir: "auto" }));
  }
  return {
    // Most lists have no hints, and need no wrapper.
    element: field.options?.some(({ hint }) => hint) ? field.element("div", "", {}, control, addNote()) : control,
    control,
    destroy: () => note?.remove(),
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
      const hint = choices[shown - 1]?.hint ?? "";
      // Options may get their hints later.
      if (hint && !note) control.after(addNote());
      if (note) Object.assign(note, { textContent: hint, hidden: !hint });
      setAttributes(control, { disabled: field.readOnly, autocomplete: field.settings.autocomplete });
    },
  };
};

select.needsAnswer = true;
